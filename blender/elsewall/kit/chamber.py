"""A chamber in the making."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import bpy

from ..elements import element_name, element_type, set_properties
from ..lights import WARM, add_lamp, add_sun
from ..mesh import Mesh, Point, add_object, placement
from .shell import Grid, Paint, Shell, Volume, extent
from .spaces import Space
from .trim import add_trim

CORNICE_HEADROOM = 4.5  # A lower room is a passage, and has no cornice unless it is asked for.


class Chamber:
    """Adds to the current scene. `finish` makes the meshes, once everything has been told."""

    def __init__(
        self,
        title: str,
        *,
        sky: str = "day",
        sun: float = 135,
        elevation: float | None = None,
        walls: str = "metal",
        floor: str = "metal_floor",
        ceiling: str = "metal_green",
        fill: float = 1.0,
        **settings: Any,
    ) -> None:
        """`sun` is its bearing; `fill` scales the bake's ambient light; `settings` are `@chamber`'s."""
        self.shell = Shell()
        self.solid = Mesh()
        self.decor = Mesh()  # Drawn, but not collided with.
        self.fill = fill
        self._materials = walls, floor, ceiling
        self._sun = sky, sun, elevation
        self._settings: dict[str, Any] = {"title": title, "sky": sky, **settings}

    def room(
        self,
        low: Point,
        high: Point,
        walls: str | None = None,
        floor: str | None = None,
        ceiling: str | None = None,
        *,
        trim: bool = True,
        cornice: bool | None = None,
        courses: tuple[float, ...] = (),
    ) -> Space:
        """A box of air. Rooms that touch or overlap are one space. `courses` are heights of brass bands."""
        if cornice is None:
            cornice = trim and abs(high[2] - low[2]) >= CORNICE_HEADROOM
        materials = self._or_usual(walls, floor, ceiling)
        return self._add(Volume(extent(low, high), True, *materials, trim, cornice, tuple(courses)))

    def block(
        self,
        low: Point,
        high: Point,
        walls: str | None = None,
        top: str | None = None,
        under: str | None = None,
        *,
        trim: bool = True,
    ) -> Space:
        """A box of mass, put back into the air: a ledge, a pier, a balcony, a dividing wall."""
        return self._add(Volume(extent(low, high), False, *self._or_usual(walls, top, under), trim))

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

    def finish(self) -> None:
        self.element("chamber", (0, 0, -1), **self._settings)
        add_sun(*self._sun)
        self.make_shell("Rooms")
        self.make_parts("Fittings", "Trim")

    def make_shell(self, name: str, tile: float | None = None) -> bpy.types.Object:
        """In faces as large as can be, or `tile` metres square for editing. Its trim joins the parts."""
        grid, walls = Grid(self.shell, tile), Mesh()
        (grid.build_tiles if tile else grid.build)(walls)
        add_trim(grid, self.solid, self.decor)
        return walls.to_object(name)

    def make_parts(self, solid_name: str, decor_name: str) -> None:
        if self.solid.faces:
            self.solid.to_object(solid_name)
        if self.decor.faces:
            self.decor.to_object(decor_name)["solid"] = False

    def _or_usual(self, walls: str | None, floor: str | None, ceiling: str | None) -> tuple[str, str, str]:
        return walls or self._materials[0], floor or self._materials[1], ceiling or self._materials[2]

    def _add(self, volume: Volume) -> Space:
        if any(low == high for low, high in zip(volume.extent.low, volume.extent.high, strict=True)):
            raise ValueError(f"The box from {volume.extent.low} to {volume.extent.high} is flat.")
        self.shell.volumes.append(volume)
        return Space(self, volume)
