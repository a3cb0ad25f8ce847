"""What a level of the soak is built on."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field

from pyglm.glm import quat, vec3

from game.geometry import polygons
from game.geometry.pose import Box, turned
from game.level.level_builder import LevelBuilder, Point
from game.level.spec import LevelSpec
from game.sim.script import Script
from game.sim.world import World


@dataclass
class Arena:
    """A soak level. Its rooms and blocks are also kept as boxes, to check the collision code against."""

    name: str
    builder: LevelBuilder = field(default_factory=LevelBuilder)
    rooms: list[Box] = field(default_factory=list)
    blocks: list[Box] = field(default_factory=list)
    _level: LevelSpec | None = None
    solution: Script | None = None
    rule: Callable[[Arena, World], str | None] | None = None  # Its elements' own, checked on every tick.

    @property
    def level(self) -> LevelSpec:
        self._level = self._level or self.builder.level()
        return self._level

    def room(self, low: Point, high: Point, tiles: int = 1, omit: tuple[str, ...] = ()) -> None:
        self.builder.room(low, high, tiles=tiles, omit=omit)
        self.rooms.append(Box((vec3(*low) + vec3(*high)) / 2, quat(), (vec3(*high) - vec3(*low)) / 2))

    def block(self, centre: Point, size: Point, yaw: float = 0, pitch: float = 0) -> None:
        self.blocks.append(Box(vec3(*centre), turned(yaw, pitch), vec3(*size) / 2))
        self.builder.triangles(polygons.from_box(self.blocks[-1]))

    def props(self, *places: Point) -> None:
        for number, place in enumerate(places):
            self.builder.element(("@cube", "@ball", "@prism")[number % 3], place, yaw=number * 25)

    def room_of(self, point: vec3) -> int | None:
        """None if the point is outside the level or inside a block."""
        if any(block.contains(point, -0.002) for block in self.blocks):
            return None
        inside = (
            number
            for margin in (0, 0.002)
            for number, r in enumerate(self.rooms)
            if r.contains(point, margin)
        )
        return next(inside, None)
