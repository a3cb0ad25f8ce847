"""All that is solid in one running level: its triangles, its portals, and the boxes that elements add."""

from __future__ import annotations

import math
from collections.abc import Collection, Hashable
from dataclasses import dataclass, field
from typing import Any
from weakref import WeakKeyDictionary

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.polygon_merging import merged
from game.geometry.pose import UP, Box, Pose
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim.collision.collar import Rim, build_collar, collar_key, round_corners, sill
from game.sim.collision.gate_frames import frame_bars
from game.sim.collision.mesh import Mesh
from game.sim.collision.moving_collar import MovingCollar
from game.sim.collision.physics import (
    BODIES,
    LEVEL,
    Collider,
    Physics,
    Role,
    box_shape,
    make_collider,
    mesh_shape,
)
from game.sim.collision.rays import Path, follow
from game.sim.collision.solids import BoxSolid, MovingPart
from game.sim.elements.element_context import Stops
from game.sim.grid import Grid
from game.sim.lru_cache import LruCache
from game.sim.portals import PortalFace, Portals
from game.sim.size_limits import within_limits

COLLAR_REACH = 2.6  # For a body of the usual size: itself, its offset from the opening, a tick's travel.
LOST_BELOW = 10.0  # Metres under the lowest thing in the level.
MOST_DERIVED = 160


@dataclass(frozen=True, eq=False)
class Statics:
    """The static collision geometry, shared by every run of a level."""

    mesh: Mesh
    shapes: list[tuple[Any, Stops]]
    # What runs build from it as they go, such as collars. Nothing in here may refer to a run or the level.
    derived: LruCache = field(default_factory=lambda: LruCache(MOST_DERIVED))


_STATICS: WeakKeyDictionary[LevelSpec, Statics] = WeakKeyDictionary()


def statics_of(level: LevelSpec) -> Statics:
    if level not in _STATICS:
        bars = polygons.joined(polygons.from_box(bar) for bar in frame_bars(level))
        surfaces = np.concatenate([level.solids.surfaces, np.full(len(bars), Surface.METAL, np.uint8)])
        triangles = polygons.joined([level.solids.triangles, bars])
        real = polygons.has_area(triangles)
        # Merged, because props catch on seams and contact tests cost per triangle.
        mesh = Mesh(*merged(triangles[real], surfaces[real]))
        clear = np.isin(mesh.surfaces, (Surface.GLASS, Surface.GRATE))
        solid = Stops.BODIES | Stops.BRIDGES
        kinds = ((~clear, solid | Stops.LASERS), (clear, solid))
        shapes = [(mesh_shape(mesh.triangles[chosen]), stops) for chosen, stops in kinds if chosen.any()]
        _STATICS[level] = Statics(mesh, shapes)
    return _STATICS[level]


class Space:
    def __init__(self, level: LevelSpec) -> None:
        statics = statics_of(level)
        self.mesh, self.derived = statics.mesh, statics.derived
        self.floor = level.low.z - LOST_BELOW
        self.physics = Physics()
        self.portals = Portals()
        self.solids: list[BoxSolid] = []
        self.barriers: list[BoxSolid] = []  # Those of the solids that are.
        self._grid = Grid(BoxSolid.may_be_near)
        self._moving: list[BoxSolid] = []
        self.parts: dict[str, MovingPart] = {}  # Those of the solids that are moving parts, by name.
        self.moved_parts: list[MovingPart] = []  # In this tick so far.
        self._collars: dict[Hashable, Mesh | MovingCollar] = {}
        self._moving_collars: list[MovingCollar] = []  # Those that props are in.
        self._collar_parts: dict[Mesh, Collider] = {}
        for shape, stops in statics.shapes:
            self.physics.attach(make_collider(Role.LEVEL, shape, int(stops) | LEVEL))

    def collar(self, face: PortalFace, scale: float, rim: Rim = sill) -> Mesh | MovingCollar:
        """What a body of that scale collides with while it is in the face's mouth."""
        size = 2.0 ** math.ceil(math.log2(max(scale, 1.0)) - 1e-3)
        # A portal that refuses a body for its size is no hole to it.
        refusing = tuple([other for other in self.portals.open if not within_limits(scale, other)])
        key = face, size, rim, refusing
        if key not in self._collars:
            others = [other for other in self.portals.open if other not in refusing]
            self._collars[key] = self._new_collar(face, others, COLLAR_REACH * size, rim)
        return self._collars[key]

    def _new_collar(
        self, face: PortalFace, others: list[PortalFace], reach: float, rim: Rim
    ) -> Mesh | MovingCollar:
        site = face, others, reach, rim
        if face.can_move:
            return MovingCollar(self.mesh, *site)
        return self.derived.get(collar_key(*site), lambda: build_collar(self.mesh, *site, self.derived))

    def collar_part(self, face: PortalFace, scale: float) -> Collider:
        """The collar for a prop, as a Bullet body."""
        mesh = self.collar(face, scale, round_corners)
        if isinstance(mesh, MovingCollar):
            if mesh not in self._moving_collars:
                self._moving_collars.append(mesh)
                mesh.place_colliders(self.physics)
            return mesh.collider
        if mesh not in self._collar_parts:
            empty = not len(mesh.triangles)  # Bullet cannot make an empty mesh shape.
            part = make_collider(
                Role.COLLAR, box_shape(vec3(1), 0) if empty else mesh_shape(mesh.triangles), 0
            )
            if not empty:
                self.physics.attach(part)
            self._collar_parts[mesh] = part
        return self._collar_parts[mesh]

    def move_collars(self, used: Collection[Collider | None]) -> None:
        """Call before Bullet steps. The collars that props are in catch up with their portals."""
        for collar in list(self._moving_collars):
            if collar.collider in used:
                collar.place_colliders(self.physics)
            else:
                collar.detach(self.physics)
                self._moving_collars.remove(collar)

    def forget_collars(self) -> None:
        self.move_collars(())
        for part in self._collar_parts.values():
            self.physics.detach(part)
        self._collars.clear()
        self._collar_parts.clear()

    def add_solid(self, solid: BoxSolid) -> None:
        self.solids.append(solid)
        self._solids_changed()
        self.physics.attach(solid.part)

    def remove_solid(self, solid: BoxSolid) -> None:
        self.solids.remove(solid)
        self._solids_changed()
        self.physics.detach(solid.part)

    def mark_moving(self, solid: BoxSolid) -> None:
        """Call before changing its box."""
        if not solid.moves:
            solid.moves = True
            self._solids_changed()

    def move_solid(self, solid: BoxSolid, box: Box, velocity: vec3) -> None:
        self.mark_moving(solid)
        node = solid.part.node
        if not node.kinematic:
            # Only then does Bullet carry props along with it.
            self.physics.detach(solid.part)
            node.kinematic, node.deactivation_enabled = True, False
            self.physics.attach(solid.part)
        solid.place(box)
        solid.velocity = velocity
        self._moving.append(solid)

    def halt_solids(self) -> None:
        """Call before the elements step: a solid that they do not move again is at rest."""
        while self._moving:
            self._moving.pop().velocity = vec3()

    def add_part(self, part: MovingPart) -> None:
        self.solids.append(part)
        self._solids_changed()
        if earlier := sum(other.key == part.key for other in self.parts.values()):
            part.name = f"{part.key} {earlier + 1}"
        self.parts[part.name] = part
        part.place_colliders(self.physics, afresh=True)

    def pose_part(self, part: MovingPart, pose: Pose, was: Pose) -> None:
        """Moves it and its portals, as far as the player can tell. `part_moved` makes that final."""
        part.set_pose(pose, was)
        for face in self.portals.on(part):
            face.move_to(face.between_ticks(1.0))

    def part_moved(self, part: MovingPart) -> None:
        part.place_colliders(self.physics)
        self.moved_parts.append(part)

    def halt_parts(self) -> None:
        """Call after the elements' step. Until then a part keeps its velocity, which the other end needs."""
        for part in self.parts.values():
            if part.pose_was is not part.pose and part not in self.moved_parts:
                self.pose_part(part, part.pose, part.pose)
        self.moved_parts.clear()

    def solids_near(self, point: vec3, reach: float) -> list[BoxSolid]:
        near = []
        for solid in self._grid.near(point, reach):
            box = solid.box
            if glm.distance(point, box.centre) < solid.bound + reach and box.contains(point, reach):
                near.append(solid)
        return near

    def may_touch_a_solid(self, centre: vec3, spine: float, radius: float) -> bool:
        """False only if an upright capsule is clear of all that stop bodies. `spine` is half its axis."""
        for solid in self._grid.near(centre, spine + radius):
            box = solid.box
            if solid.stops_bodies and glm.distance(centre, box.centre) < solid.bound + spine + radius:
                back = glm.conjugate(box.rotation)
                x, y, z = glm.abs(back * (centre - box.centre)) - glm.abs(back * UP) * spine - box.half
                if x < radius and y < radius and z < radius:
                    return True
        return False

    def trace(self, start: Pose, length: float, mask: int = BODIES) -> Path:
        return follow(start, length, self.portals.open, lambda a, b: self.physics.ray(a, b, mask))

    def _solids_changed(self) -> None:
        self.barriers = [solid for solid in self.solids if solid.is_barrier]
        self._grid.fill(self.solids)
