"""The base of `Chamber`: what the kit's parts add their faces, elements and lights to."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import bpy

from ..elements import element_name, element_type, set_properties
from ..lights import WARM, add_lamp
from ..mesh import Mesh, Point, add_object, placement
from .shell import Paint, Shell, extent


class Builder:
    def __init__(self, walls: str, floor: str, ceiling: str) -> None:
        self.shell = Shell()
        self.solid = Mesh()
        self.decor = Mesh()  # Drawn, but not collided with.
        self._defaults = walls, floor, ceiling

    def materials(self, walls: str | None, floor: str | None, ceiling: str | None) -> tuple[str, str, str]:
        """The chamber's default stands in for any that is None."""
        return walls or self._defaults[0], floor or self._defaults[1], ceiling or self._defaults[2]

    def paint(self, low: Point, high: Point, material: str) -> None:
        """Changes the material of every face of a room or block that lies in this box."""
        self.shell.paints.append(Paint(extent(low, high), material))

    def element(
        self,
        name: str,
        at: Point,
        yaw: float = 0,
        pitch: float = 0,
        roll: float = 0,
        *,
        scale: float | Point = 1,
        box: Point | None = None,
        **properties: Any,
    ) -> bpy.types.Object:
        """`name` is "TYPE" or "TYPE WORD". `box` is a size in metres, in place of `scale`."""
        type_name, _, word = name.removeprefix("@").partition(" ")
        kind = element_type(type_name)
        added = add_object(element_name(kind.name, word), None, placement(at, yaw, pitch, roll))
        if box:
            scale = [size / (high - low) for size, low, high in zip(box, *kind.box, strict=True)]
        added.scale = (scale,) * 3 if isinstance(scale, int | float) else scale
        set_properties(added, kind, properties)
        return added

    def cell(self, name: str, low: Point, high: Point) -> None:
        """Faces are cut at its sides, so that each lies in one cell."""
        box = extent(low, high)
        self.shell.cells.append(box)
        ends = list(zip(box.low, box.high, strict=True))
        self.element(f"cell {name}", [(a + b) / 2 for a, b in ends], box=[b - a for a, b in ends])

    def light(self, at: Point, brightness: float = 8, colour: Point = WARM) -> None:
        """A light with no fitting. It adds `brightness` / metres² to a face; daytime sun is about 4."""
        add_lamp(at, brightness, colour)

    @contextmanager
    def placed(
        self, at: Point, yaw: float = 0, pitch: float = 0, roll: float = 0, scale: float = 1
    ) -> Iterator[None]:
        """Moves what is added to `solid` and `decor` inside the `with`."""
        with self.solid.placed(at, yaw, pitch, roll, scale), self.decor.placed(at, yaw, pitch, roll, scale):
            yield
