"""A chamber's rooms and blocks, and their walls, on which parts are placed."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Any

import bpy

from ..mesh import Pair, Point
from .builder import Builder
from .shell import DOWN, UP, Extent, Facing, Paint, Volume, extent

Places = float | Iterable[float]


def each(places: Places) -> list[float]:
    return list(places) if isinstance(places, Iterable) else [places]


def spaced(start: float, end: float, gap: float) -> list[float]:
    """Even steps of about `gap`, with both ends."""
    steps = max(1, round(abs(end - start) / gap))
    return [start + (end - start) * step / steps for step in range(steps + 1)]


@dataclass(frozen=True)
class Wall:
    """`along` is the world's x on a north or south wall and its y on the others; `z` is the world's too."""

    chamber: Builder
    facing: Facing
    level: float
    span: Pair
    bottom: float
    top: float

    @property
    def yaw(self) -> float:
        """The yaw of something with its back to the wall."""
        return -90 * self.facing.sign if self.facing.axis == 0 else 90 - 90 * self.facing.sign

    def point(self, along: float, z: float, out: float = 0) -> Point:
        level = self.level + self.facing.sign * out
        return (level, along, z) if self.facing.axis == 0 else (along, level, z)

    def extent(self, along: float, z: float, width: float, height: float, out: float = 0) -> Extent:
        return extent(self.point(along - width / 2, z), self.point(along + width / 2, z + height, out))

    def frame(self, along: float, z: float) -> AbstractContextManager[None]:
        """For someone facing the wall, X is then rightward, Y upward, and Z toward them."""
        return self.chamber.placed(self.point(along, z), self.yaw + 180, 90)

    def panel(
        self, along: Places, z: float, width: float = 2, height: float = 3, material: str = "plaster"
    ) -> None:
        """Changes a patch's material. `along` is its middle and `z` its foot."""
        for middle in each(along):
            patch = self.extent(middle, z, width, height)
            self.chamber.shell.paints.append(Paint(patch, material, self.facing))

    def mount(self, name: str, along: float, z: float, out: float = 0, **properties: Any) -> bpy.types.Object:
        """An element with its back to the wall."""
        return self.chamber.element(name, self.point(along, z, out), self.yaw, **properties)

    def recess(
        self, along: float, z: float, size: Pair, depth: float, lining: str, floor: str | None = None
    ) -> Space:
        """A box of air, with no trim, cut into the wall. `along` is its middle and `z` its foot."""
        materials = self.chamber.materials(lining, floor, lining)
        return add_space(self.chamber, Volume(self.extent(along, z, *size, -depth), True, *materials, False))


@dataclass(frozen=True)
class Space:
    """A room, whose walls face inward, or a block, whose walls face outward. North is +Y and east +X."""

    chamber: Builder
    volume: Volume

    @property
    def low(self) -> Point:
        return self.volume.extent.low

    @property
    def high(self) -> Point:
        return self.volume.extent.high

    @property
    def middle(self) -> Pair:
        return (self.low[0] + self.high[0]) / 2, (self.low[1] + self.high[1]) / 2

    @property
    def west(self) -> Wall:
        return self._wall(0, -1)

    @property
    def east(self) -> Wall:
        return self._wall(0, 1)

    @property
    def south(self) -> Wall:
        return self._wall(1, -1)

    @property
    def north(self) -> Wall:
        return self._wall(1, 1)

    @property
    def walls(self) -> tuple[Wall, ...]:
        return self.west, self.east, self.south, self.north

    def floor_panel(self, x: float, y: float, size: Pair = (4, 4), material: str = "plaster_floor") -> None:
        """On a room's floor, or on top of a block."""
        self._level_panel(UP, x, y, size, material)

    def ceiling_panel(self, x: float, y: float, size: Pair = (4, 4), material: str = "plaster") -> None:
        """On a room's ceiling, or under a block."""
        self._level_panel(DOWN, x, y, size, material)

    def band(self, bottom: float, top: float, material: str) -> None:
        """Changes the material of all four walls between two heights."""
        for wall in self.walls:
            wall.panel(sum(wall.span) / 2, bottom, wall.span[1] - wall.span[0], top - bottom, material)

    def _level_panel(self, facing: Facing, x: float, y: float, size: Pair, material: str) -> None:
        z = self.low[2] if (facing == UP) == self.volume.air else self.high[2]
        self.chamber.shell.paints.append(Paint(flat_extent((x, y, z), size), material, facing))

    def _wall(self, axis: int, side: int) -> Wall:
        facing = Facing(axis, -side if self.volume.air else side)
        level = (self.high if side > 0 else self.low)[axis]
        span = self.low[1 - axis], self.high[1 - axis]
        return Wall(self.chamber, facing, level, span, self.low[2], self.high[2])


def add_space(chamber: Builder, volume: Volume) -> Space:
    if any(low == high for low, high in zip(volume.extent.low, volume.extent.high, strict=True)):
        raise ValueError(f"The box from {volume.extent.low} to {volume.extent.high} is flat.")
    chamber.shell.volumes.append(volume)
    return Space(chamber, volume)


def flat_extent(middle: Point, size: Pair) -> Extent:
    x, y, z = middle
    return extent((x - size[0] / 2, y - size[1] / 2, z), (x + size[0] / 2, y + size[1] / 2, z))
