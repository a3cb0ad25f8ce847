"""What a script builds: rooms and blocks, and the Blender objects that they become."""

from typing import Any

import bpy

from ..lights import add_sun
from ..mesh import Mesh, Point
from .builder import Builder
from .shell import Grid, Volume, extent
from .spaces import Space, add_space
from .trim import add_trim

CORNICE_HEADROOM = 4.5  # A lower room has no cornice unless it is asked for.


class Chamber(Builder):
    """Adds to the current scene. `finish` makes the meshes, once everything has been added."""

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
        super().__init__(walls, floor, ceiling)
        self.fill = fill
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
        materials = self.materials(walls, floor, ceiling)
        return add_space(self, Volume(extent(low, high), True, *materials, trim, cornice, tuple(courses)))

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
        """A solid box inside a room: a ledge, a pier, a balcony, a dividing wall."""
        return add_space(self, Volume(extent(low, high), False, *self.materials(walls, top, under), trim))

    def finish(self) -> None:
        self.element("chamber", (0, 0, -1), **self._settings)
        add_sun(*self._sun)
        self.make_shell("Rooms")
        self.make_parts("Fittings", "Trim")

    def make_shell(self, name: str, tile: float | None = None) -> bpy.types.Object:
        """Makes the walls, from merged faces or `tile` metre squares. Their trim is added to the parts."""
        grid, walls = Grid(self.shell, tile), Mesh()
        (grid.build_tiles if tile else grid.build)(walls)
        add_trim(grid, self.solid, self.decor)
        return walls.to_object(name)

    def make_parts(self, solid_name: str, decor_name: str) -> None:
        if self.solid.faces:
            self.solid.to_object(solid_name)
        if self.decor.faces:
            self.decor.to_object(decor_name)["solid"] = False
