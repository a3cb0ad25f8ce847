"""The solids that elements add to a level: boxes, and moving parts of any shape."""

from __future__ import annotations

import numpy as np
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry import polygons
from game.geometry.polygon_merging import merged
from game.geometry.pose import Box, Pose, spin_between
from game.level.materials import Surface
from game.level.spec import Solids
from game.sim.collision.mesh import Mesh
from game.sim.collision.physics import Collider, Hit, Physics, Role, box_shape, make_collider, mesh_shape
from game.sim.command import TICK
from game.sim.elements.element_context import Stops

SOLID_ROUNDING = 0.01
NEAR = 0.2  # Metres. What is farther from a part cannot be in the way of a portal on it.

_STOPS = {Surface.GLASS: Stops.ALL & ~Stops.LASERS, Surface.GRATE: Stops.BODIES | Stops.BRIDGES}


class BoxSolid:
    """A box that an element adds to the level."""

    fills_box = True
    moves = False  # It has moved, or tried to.

    def __init__(self, key: str, box: Box, stops: Stops) -> None:
        self.key = key
        self.stops = stops
        self.stops_bodies = bool(stops & Stops.BODIES)
        self.velocity = vec3()
        self.part = make_collider(Role.SOLID, box_shape(glm.max(box.half, 1e-3), SOLID_ROUNDING), stops, self)
        self.place(box)

    def place(self, box: Box) -> None:
        self.box = self.part.box = box
        self.bound = glm.length(box.half)
        self.part.place(box.centre, box.rotation)

    @property
    def is_barrier(self) -> bool:
        """Whether it stops shots and lets bodies through."""
        return not self.stops_bodies and Stops.SHOTS in self.stops

    def may_be_near(self, point: vec3, reach: float) -> bool:
        return self.moves or self.box.contains(point, reach)

    def velocity_at(self, point: vec3) -> vec3:
        return self.velocity


class PartShape:
    """The geometry of a moving part, which every run of a level shares."""

    def __init__(self, solids: Solids, pose: Pose, fills_box: bool) -> None:
        """`solids` are in the world, as the part stands at `pose`."""
        real = polygons.has_area(solids.triangles)
        local = polygons.transformed(solids.triangles[real], pose.inverse())
        self.mesh = mesh = Mesh(*merged(local, solids.surfaces[real]))
        self.bounds = polygons.box_round(mesh.triangles.reshape(-1, 3), quat())
        self.fills_box = fills_box
        # Bullet's shapes are about the centre of the bounds.
        centred = polygons.transformed(mesh.triangles, Pose(-self.bounds.centre))
        self.whole = box_shape(self.bounds.half, SOLID_ROUNDING) if fills_box else mesh_shape(centred)
        surfaces = map(Surface, np.unique(mesh.surfaces).tolist())
        self.by_surface = {surface: mesh_shape(centred[mesh.surfaces == surface]) for surface in surfaces}


class MovingPart(BoxSolid):
    """Triangles that slide and turn as one. Those of plaster take portals, and carry them.

    `mesh` is in the space of `pose`, whose origin is what it turns about. `box` is its bounds.
    """

    moves = True

    def __init__(self, key: str, shape: PartShape, pose: Pose) -> None:
        self.key, self.stops, self.stops_bodies, self.fills_box = key, Stops.ALL, True, shape.fills_box
        self.name = key  # `Space` makes it unique, if the element has several parts.
        self.mesh, self._centre, self._half = shape.mesh, shape.bounds.centre, shape.bounds.half
        self.bound = glm.length(self._half)
        # Bullet moves a kinematic body only as it steps. So that one meets the props alone, and rays
        # meet static copies, one for each surface.
        self.part = make_collider(Role.SOLID, shape.whole, 0, self)
        self._ray_targets: list[Collider] = []
        for surface, form in shape.by_surface.items():
            self._ray_targets.append(make_collider(Role.SOLID, form, _STOPS.get(surface, Stops.ALL), self))
            self._ray_targets[-1].surface = surface
        self._in_level: tuple[Pose, Mesh] | None = None
        self.set_pose(pose, pose)

    def set_pose(self, pose: Pose, was: Pose) -> None:
        """It came from `was` in one tick. Bullet does not know until `place_colliders`."""
        self.pose, self.pose_was = pose, was
        self.box = Box(pose.point(self._centre), pose.rotation, self._half)
        self.velocity = (pose.position - was.position) / TICK
        self.spin = spin_between(was.rotation, pose.rotation) / TICK

    def velocity_at(self, point: vec3) -> vec3:
        return self.velocity + glm.cross(self.spin, point - self.pose.position)

    def touches(self, point: vec3, reach: float) -> bool:
        if not self.box.contains(point, reach):
            return False
        local = self.pose.local(point)
        near = () if self.fills_box else self.mesh.facets(local - reach, local + reach)
        return self.fills_box or any(triangle.touch(local, local, reach, 0.0) for triangle in near)

    def mesh_in(self, level: Mesh) -> Mesh:
        """Its triangles where it now is, among the level's near it, as glass, which takes no portal."""
        if self._in_level is None or self._in_level[0] != self.pose:
            centre, half = self.box.centre, vec3(self.bound + NEAR)
            near = level.triangles[level.within(centre - half, centre + half)]
            triangles = polygons.joined([polygons.transformed(self.mesh.triangles, self.pose), near])
            surfaces = np.concatenate([self.mesh.surfaces, np.full(len(near), Surface.GLASS, np.uint8)])
            self._in_level = self.pose, Mesh(triangles, surfaces)
        return self._in_level[1]

    def place_colliders(self, physics: Physics, afresh: bool = False) -> None:
        box, was = self.box, self.pose_was
        self.part.box = box
        if afresh:
            physics.attach_kinematic(self.part, was.point(self._centre), was.rotation)
        self.part.place(box.centre, box.rotation)
        for target in self._ray_targets:
            target.place_like(self.part)
            physics.attach(target)  # Or its bounds would be stale until the next step.


def part_struck(hit: Hit) -> MovingPart | None:
    return hit.part.owner if hit.part and isinstance(hit.part.owner, MovingPart) else None
