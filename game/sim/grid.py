"""A broad phase: the things that are near each cell of space, found when the cell is first asked about."""

from collections.abc import Callable
from typing import Generic, TypeVar

from pyglm import glm
from pyglm.glm import vec3

Thing = TypeVar("Thing")

CELL = 2.0
REACH = 1.6  # Enough for a player of the usual size. A longer query gets everything.
CELL_REACH = 0.87 * CELL + REACH  # From the cell's centre.
MOST_CELLS = 4096


class Grid(Generic[Thing]):
    def __init__(self, is_near: Callable[[Thing, vec3, float], bool]) -> None:
        """`is_near` tells whether a thing is within a distance of a point. One that moves always is."""
        self._is_near = is_near
        self._things: list[Thing] = []
        self._cells: dict[vec3, list[Thing]] = {}

    def fill(self, things: list[Thing]) -> None:
        """Call whenever they change."""
        self._things = things
        self._cells.clear()

    def near(self, point: vec3, reach: float) -> list[Thing]:
        """Those within reach and maybe some more, in their order."""
        if reach > REACH or not self._things:
            return self._things
        cell = glm.floor(point / CELL)
        found = self._cells.get(cell)
        if found is None:
            if len(self._cells) > MOST_CELLS:
                self._cells.clear()
            found = self._cells[cell] = self._gather((cell + 0.5) * CELL)
        return found

    def _gather(self, centre: vec3) -> list[Thing]:
        return [thing for thing in self._things if self._is_near(thing, centre, CELL_REACH)]
