"""Which cells a camera can see into, and through what part of the screen."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.geometry.projection import Rect, bounds, plane_through, sides
from game.level.cells import cell_at, groups_shown
from game.level.spec import OUTSIDE, LevelSpec
from game.sim.element_state import State

_BORDER = 0.05  # An eye this little past a doorway may still be looking through it.
_DOOR_DEPTH = 0.6  # An eye nearer than this to a doorway may be inside its door, and see past it.


class _Doorway(NamedTuple):
    to: int
    plane: vec4  # Its front is the side that one looks from.
    corners: tuple[vec4, ...]
    door: str | None


class CellMap:
    def __init__(self, level: LevelSpec) -> None:
        self._level = level
        self._boxes = [cell.box for cell in level.cells]
        corners = [[(*corner, 1) for corner in box.corners()] for box in self._boxes]
        self._corners = np.reshape(corners, (-1, 8, 4)).transpose(1, 0, 2).astype(np.float32)
        self._doorways: dict[int, list[_Doorway]] = defaultdict(list)
        for doorway in level.doorways:
            start, end = doorway.cells
            outline = tuple(vec4(corner, 1) for corner in doorway.corners)
            plane = plane_through(doorway.corners[0], -doorway.normal)
            self._doorways[start].append(_Doorway(end, plane, outline, doorway.door))

    @property
    def everywhere(self) -> list[int]:
        return [OUTSIDE, *range(len(self._boxes))]

    def holding(self, points: Iterable[vec3]) -> frozenset[int]:
        return frozenset(cell_at(self._level, point) for point in points)

    def all_holding(self, points: Sequence[vec3]) -> frozenset[int]:
        """Neighbours overlap round a doorway, and what lies in the overlap can be seen from either."""
        first = self.holding(points)
        others = {doorway.to for cell in first for doorway in self._doorways[cell]} - first - {OUTSIDE}
        return first | {cell for cell in others if any(map(self._level.cells[cell].reach.contains, points))}

    def visible(
        self, starts: Collection[int], eye: vec3, to_pixels: mat4, rect: Rect, states: Mapping[str, State]
    ) -> dict[int, Rect]:
        """Walks through doorways, narrowing the rectangle. A cell is revisited if its rectangle grows."""
        seen = dict.fromkeys(starts, rect)
        waiting, origin = list(starts), vec4(eye, 1)
        while waiting:
            cell = waiting.pop(0)
            for to, plane, corners, door in self._doorways[cell]:
                distance = glm.dot(plane, origin)
                if distance < -_BORDER or seen.get(to) == rect:
                    continue
                if distance > _DOOR_DEPTH and _shut(door, states):
                    continue
                through = bounds(to_pixels, corners, seen[cell])
                if through and _widen(seen, to, through) and to not in waiting:
                    waiting.append(to)
        if OUTSIDE in seen and self._boxes:  # From out of doors, any cell in that direction may show.
            for cell in self._in_frustum(to_pixels, seen[OUTSIDE]):
                _widen(seen, cell, seen[OUTSIDE])
        return seen

    def groups(self, cells: Collection[int]) -> list[int]:
        """The scene's cell roots to draw: those cells, and what they share with their neighbours."""
        return sorted(groups_shown(self._level, cells))

    def farthest(self, cells: Collection[int], eye: vec3, forward: vec3) -> float | None:
        """How far ahead those cells reach; None if they have no end."""
        if OUTSIDE in cells:
            return None
        boxes = (self._boxes[cell] for cell in cells)
        return max(
            glm.dot(box.centre - eye, forward) + glm.dot(box.half, abs(glm.conjugate(box.rotation) * forward))
            for box in boxes
        )

    def _in_frustum(self, to_pixels: mat4, rect: Rect) -> list[int]:
        planes = np.array([(side * to_pixels).to_tuple() for side in sides(rect)], np.float32)
        return np.flatnonzero((self._corners @ planes.T).max(axis=0).min(axis=1) >= 0).tolist()


def _widen(seen: dict[int, Rect], cell: int, rect: Rect) -> bool:
    """Adds `rect` to the cell's rectangle, and returns whether that grew."""
    before = seen.get(cell)
    seen[cell] = rect.union(before) if before else rect
    return seen[cell] != before


def _shut(door: str | None, states: Mapping[str, State]) -> bool:
    return door is not None and door in states and states[door].blocks_view
