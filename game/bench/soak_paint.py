"""The soak's arena for paint, and the rules that paint keeps."""

from __future__ import annotations

from itertools import product

import numpy as np
from pyglm.glm import vec3

from game.bench.arena import Arena
from game.elements.paint.paintwork import KEY, PaintworkState
from game.elements.paint.rules import NozzleState
from game.elements.paint.tiles import CENTRES, decode, frame_of
from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.pose import Box, turned
from game.level.materials import Surface
from game.sim.collision.physics import Hit
from game.sim.gun.gun import COLOURS
from game.sim.portals import PortalFace
from game.sim.world import World

CHECK_TICKS = 12
INSET = 0.04  # From a portal's outline.


def paint_shop() -> Arena:
    """Every nozzle, gates that resize drops, metal to limewash, and a sealed room behind a single face."""
    arena = Arena("paint_shop")
    arena.room((-7, -7, 0), (7.04, 7, 8))
    arena.room((7.04, -7, 0), (10, 7, 8), omit=("-x",))
    arena.block((-4, 5, 1), (4, 4.5, 0.3), pitch=30)
    for centre, size in (((0, -6.5, 2.5), (8, 1, 5)), ((3.5, 2, 0.1), (5, 6, 0.2))):
        arena.blocks.append(Box(vec3(centre), turned(0), vec3(size) / 2))
        arena.builder.triangles(polygons.from_box(arena.blocks[-1]), "metal")
    place = arena.builder.element
    place("@not tick", (0, 0, 7), inputs="tock")
    place("@delay tock", (1, 0, 7), inputs="tick", seconds=5.0)
    place("@nozzle", (-3, -2, 8), pitch=-90, paint="resin", spread=1.2)
    place("@nozzle", (-7, -4, 5), yaw=-90, paint="quicksilver", speed=16.0, spread=1.5)
    place("@nozzle tick", (3, 2, 8), pitch=-90, paint="limewash", spread=1.0)
    place("@nozzle tock", (4, 7, 6), yaw=180, paint="water", speed=6.0, spread=2.0)
    place("@gate size", (-3.5, -2, 0), pitch=90)
    place("@gate size", (-1, 7, 5), yaw=180, scale=(2, 2, 2))
    place("@paint", (0, -6, 2), pitch=-90, scale=(3, 2, 1), paint="limewash")
    place("@paint", (-7, 1, 2), yaw=90, pitch=90, scale=(3, 2, 1), paint="resin")
    place("@paint", (-3, 1, 0), scale=(3.9, 1, 1), paint="quicksilver")
    place("@paint", (-4, 5, 1.2), pitch=30, scale=(2, 2, 1), paint="resin")
    arena.props((-2, -1, 0.3), (-2, -3, 0.25), (5, -4, 0.3), (3, 2, 0.5))
    place("@spawn", (0, -2, 0))
    return arena


class PaintRule:
    """No drop or coat gets into a room that paint has no way to, and no shot portal is on bare metal."""

    def __init__(self, arena: Arena, world: World) -> None:
        self.arena, self.world = arena, world
        self.painted = bool(world.level.of_type("nozzle", "paint"))
        sources = world.level.of_type("nozzle", "paint", "spawn", "gate")
        open_rooms = {arena.room_of(source.pose.point(vec3(0, 0.05, 0.05))) for source in sources}
        self.sealed = [room for number, room in enumerate(arena.rooms) if number not in open_rooms]
        self.seen: set[str] = set()
        self.metal: dict[PortalFace, list[Hit]] = {}  # Under each shot portal.

    def fault(self) -> str | None:
        world = self.world
        if not self.painted or world.ticks % CHECK_TICKS:
            return None
        states = world.elements.states()
        for state in states.values():
            for drop in state.drops if isinstance(state, NozzleState) else ():
                if self.arena.room_of(drop.position) is None:
                    return f"a drop is outside the level or in a solid at {tuple(drop.position)}"
        shared = states[KEY]
        assert isinstance(shared, PaintworkState)
        fresh, self.seen = {*shared.coats} - self.seen, {*shared.coats}
        if any(map(self._has_bled, fresh)):
            return "paint got into a sealed room"
        gun = world.gun
        faces = [face for colour in COLOURS if colour not in gun.placed and (face := gun.face(colour))]
        self.metal = {f: self.metal[f] if f in self.metal else self._metal_under(f.opening) for f in faces}
        bare = (face for face, hits in self.metal.items() if not all(map(gun.holds_portals, hits)))
        return next((f"portal {face.name} is on bare metal at {tuple(face.centre)}" for face in bare), None)

    def _has_bled(self, text: str) -> bool:
        tile, cells = decode(text)
        frame = frame_of(tile)
        points = frame.lifted(CENTRES[cells > 0]) + (frame.normal * 0.01).to_tuple()
        inside = (np.abs(points - room.centre.to_tuple()) < room.half.to_tuple() for room in self.sealed)
        return not tile.part and any(each.all(axis=1).any() for each in inside)

    def _metal_under(self, opening: Opening) -> list[Hit]:
        wide, tall, depth = opening.half_width - INSET, opening.half_height - INSET, opening.normal * 0.03
        spots = (opening.at(x * wide, z * tall) for x, z in product((-1, -0.5, 0, 0.5, 1), repeat=2))
        hits = (self.world.gun.cast(at + depth, at - depth) for at in spots if opening.covers(at, -INSET / 2))
        return [hit for hit in hits if hit and hit.surface is Surface.METAL and hit.part is None]
