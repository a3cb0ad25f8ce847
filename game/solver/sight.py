"""Which points a shot can reach from where: past grates, through gates, and not past what elements put up."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from panda3d import bullet, core
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Box, Pose
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim.collision.physics import mesh_shape
from game.sim.collision.space import statics_of
from game.solver.heightfield import Flags, Numbers
from game.solver.plaster import Site

OFF_WALL = 0.04
GRAZING = 0.03  # The least cosine of a shot at a wall.

Gate = tuple[Opening, Pose]  # Its entry, and what passing it does.


class LevelRays:
    """The level's own triangles alone, which never change. The answers for listed sites are kept."""

    def __init__(self, level: LevelSpec) -> None:
        mesh = statics_of(level).mesh
        self._world = bullet.BulletWorld()
        if len(triangles := mesh.triangles[mesh.surfaces != Surface.GRATE]):
            node = bullet.BulletRigidBodyNode("level")
            node.add_shape(mesh_shape(triangles))
            self._world.attach(node)
        self.known: dict[tuple[vec3, float, int], Flags] = {}

    def are_clear(self, starts: Numbers, ends: Numbers) -> Flags:
        cast, point = self._world.ray_test_closest, core.Point3
        pairs = zip(starts.tolist(), ends.tolist(), strict=True)
        return np.array([not cast(point(*a), point(*b)).has_hit() for a, b in pairs], bool)


class Aims:
    """The points to shoot at for some sites, as arrays."""

    def __init__(self, sites: Sequence[Site], size: float | None = None) -> None:
        """`size` is given if these are all the level's sites of that size."""
        self.sites, self.size = sites, size
        rows = [(*aim, *site.normal, n) for n, site in enumerate(sites) for aim in (site.centre, *site.aims)]
        table = np.array(rows).reshape(-1, 7)
        self.points, self.normals, self.owners = table[:, :3], table[:, 3:6], table[:, 6].astype(np.intp)


class Sight:
    def __init__(self, rays: LevelRays, blockers: Sequence[Box], gates: Sequence[Gate]) -> None:
        self._rays, self._blockers, self._gates = rays, blockers, gates

    def shootable(self, eyes: Sequence[vec3], aims: Aims) -> list[Site]:
        seen = np.zeros(len(aims.sites), bool)
        for eye in eyes:
            for reached, _ in self._reached(eye, aims, ~seen[aims.owners]):
                seen[aims.owners[reached]] = True
        return [aims.sites[number] for number in np.flatnonzero(seen).tolist()]

    def viewpoints_of(self, eyes: Numbers, aims: Aims) -> Flags:
        """Which eyes may see any of the points. It is quick, and `aim_at` is exact."""
        seen = np.zeros(len(eyes), bool)
        for point, normal in zip(aims.points, aims.normals, strict=True):
            end = point + normal * OFF_WALL
            clear = ~seen & ((eyes - point) @ normal > 0)
            for box in self._blockers:
                clear[clear] = ~_crosses(box, vec3(*end), eyes[clear])
            clear[clear] = self._rays.are_clear(eyes[clear], np.broadcast_to(end, (clear.sum(), 3)))
            seen |= clear
            for gate in self._gates:
                seen |= self._through_gate(eyes, vec3(*end), gate, ~seen)
        return seen

    def _through_gate(self, eyes: Numbers, end: vec3, gate: Gate, wanted: Flags) -> Flags:
        opening, through = gate
        apparent = through.local(end)
        if opening.distance(apparent) >= 0:
            return np.zeros(len(eyes), bool)
        clear, along = _enters(opening.flipped(), apparent, eyes)
        clear &= wanted
        ways = eyes - tuple(apparent)
        at, margin = (
            tuple(apparent) + ways * along[:, None],
            OFF_WALL * ways / np.linalg.norm(ways, axis=1)[:, None],
        )
        clear[clear] = self._rays.are_clear(eyes[clear], (at + margin)[clear])
        beyond = _moved(at - margin, through)[clear]
        clear[clear] = self._rays.are_clear(beyond, np.broadcast_to(tuple(end), beyond.shape))
        return clear

    def aim_at(self, eye: vec3, aims: Aims) -> vec3 | None:
        """Where to look, to hit the first of the points that can be hit."""
        for reached, apparent in self._reached(eye, aims, np.ones(len(aims.points), bool)):
            if reached.any():
                return vec3(*apparent[reached.argmax()])
        return None

    def _reached(self, eye: vec3, aims: Aims, wanted: Flags) -> Iterator[tuple[Flags, Numbers]]:
        """Directly, and then through each gate: which points are hit, and where they seem to be."""
        ends = aims.points + aims.normals * OFF_WALL
        yield self._unblocked(eye, ends, wanted & self._in_level(eye, eye, aims, None)), aims.points
        for gate in self._gates:
            opening, through = gate
            if opening.distance(eye) > 0:
                reached = wanted & self._in_level(eye, through.point(eye), aims, gate)
                apparent = _moved(aims.points, through.inverse())
                for one in np.flatnonzero(reached):
                    at = glm.mix(eye, vec3(*apparent[one]), opening.entered(eye, vec3(*apparent[one])) or 0.0)
                    legs = (eye, at), (through.point(at), vec3(*ends[one]))
                    reached[one] = all(box.entered(*leg) is None for box in self._blockers for leg in legs)
                yield reached, apparent

    def _in_level(self, eye: vec3, seeming_eye: vec3, aims: Aims, gate: Gate | None) -> Flags:
        key = eye, aims.size or 0.0, hash(gate[0].centre) ^ hash(gate[0].normal) if gate else 0
        if aims.size and key in self._rays.known:
            return self._rays.known[key]
        ends, back = aims.points + aims.normals * OFF_WALL, tuple(seeming_eye) - aims.points
        clear = (back * aims.normals).sum(axis=1) > GRAZING * np.linalg.norm(back, axis=1)
        starts = np.broadcast_to(tuple(eye), ends.shape)
        if gate:
            opening, through = gate
            apparent = _moved(ends, through.inverse())
            entering, along = _enters(opening, eye, apparent)
            clear &= entering
            ways = apparent - starts
            margin = (OFF_WALL / np.linalg.norm(ways, axis=1))[:, None]
            clear[clear] = self._rays.are_clear(
                starts[clear], (starts + ways * (along[:, None] - margin))[clear]
            )
            starts = _moved(starts + ways * (along[:, None] + margin), through)
        clear[clear] = self._rays.are_clear(starts[clear], ends[clear])
        if aims.size:
            self._rays.known[key] = clear
        return clear

    def _unblocked(self, eye: vec3, ends: Numbers, clear: Flags) -> Flags:
        for box in self._blockers:
            if clear.any():
                clear[clear] = ~_crosses(box, eye, ends[clear])
        for opening, _ in self._gates:
            if clear.any() and opening.distance(eye) > 0:
                clear[clear] = ~_enters(opening, eye, ends[clear])[0]
        return clear


def _axes(rotation: glm.quat) -> Numbers:
    return np.array(glm.mat3_cast(rotation).to_list())


def _moved(points: Numbers, pose: Pose) -> Numbers:
    return points @ _axes(pose.rotation) * pose.scale + tuple(pose.position)


def _enters(opening: Opening, start: vec3, ends: Numbers) -> tuple[Flags, Numbers]:
    """Whether each segment goes in at the front, and how far along it."""
    a, b = (
        np.array(tuple(opening.offset(start))),
        (ends - tuple(opening.centre)) @ _axes(opening.pose.rotation).T,
    )
    along = a[1] / np.maximum(a[1] - b[:, 1], 1e-9)
    at = np.abs(a + (b - a) * along[:, None])
    return (b[:, 1] < 0) & (at[:, 0] < opening.half_width) & (at[:, 2] < opening.half_height), along


def _crosses(box: Box, start: vec3, ends: Numbers) -> Flags:
    a, half = np.array(tuple(box.local(start))), np.array(tuple(box.half))
    ways = (ends - tuple(start)) @ _axes(box.rotation).T + 1e-12
    one, other = (-half - a) / ways, (half - a) / ways
    enter, leave = np.minimum(one, other).max(axis=1), np.maximum(one, other).min(axis=1)
    return (enter <= leave) & (leave >= 0) & (enter <= 1)
