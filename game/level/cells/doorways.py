"""Turns each cell's exits into doorways, by finding what lies just beyond them."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3

from game.level.cell_voxels import SLACK, CellVoxels, axes_of, to_local, to_world
from game.level.cells.survey import Survey
from game.level.cells.walls import others
from game.level.spec import OUTSIDE, Doorway, ElementSpec

_MOST_NEIGHBOURS = 32
_DOOR_FIT = 0.02  # Metres. A door's frame hides this much.
_STEP = 4 * SLACK


def find_doorways(surveys: list[Survey], doors: list[ElementSpec]) -> list[Doorway]:
    reaches = [each.reach for each in surveys]
    lows, highs = np.array([reach.low for reach in reaches]), np.array([reach.high for reach in reaches])
    doorways = []
    for index, (reach, exits) in enumerate((each.reach, each.exits) for each in surveys):
        near = np.flatnonzero(((lows <= reach.high + _STEP) & (highs >= reach.low - _STEP)).all(axis=1))
        neighbours = {int(other): reaches[other] for other in near[:_MOST_NEIGHBOURS] if other != index}
        for (axis, rising), squares in exits.items():
            if not squares.any():
                continue
            normal = vec3(axes_of(reach.box)[axis].tolist()) * (1 if rising else -1)
            beyond = _beyond(reach, axis, rising, squares, neighbours)
            for target in np.unique(beyond[squares]).tolist():
                for patch in _patches(squares & (beyond == target), 0, 0):
                    outline = _rectangles(reach, axis, rising, *np.array(patch)[:, None], inset=0)[0]
                    corners = tuple(vec3(corner) for corner in outline.tolist())
                    doorways.append(Doorway((index, target), corners, normal, _door_filling(corners, doors)))
    return doorways


def _beyond(
    reach: CellVoxels, axis: int, rising: bool, squares: NDArray, neighbours: dict[int, CellVoxels]
) -> NDArray:
    """For each square, a cell that holds all the space just past it, or else OUTSIDE."""
    u, v = np.nonzero(squares)
    corners = _rectangles(reach, axis, rising, u, u + 1, v, v + 1, inset=_STEP)
    beyond = np.full(squares.shape, OUTSIDE)
    for index, neighbour in neighbours.items():
        local = to_local(neighbour.box, corners)
        held = neighbour.holds(local.min(axis=1), local.max(axis=1))
        beyond[u[held], v[held]] = index
    return beyond


def _rectangles(reach: CellVoxels, axis: int, rising: bool, *bounds: NDArray, inset: float) -> NDArray:
    """(n, 4, 3) in the world, from the numbers of their lines. `inset` shrinks them and moves them out."""
    local = np.empty((len(bounds[0]), 4, 3))
    local[:, :, axis] = reach.lines[axis][-1] + inset if rising else reach.lines[axis][0] - inset
    for other, start, stop, order in zip(
        others(axis), bounds[::2], bounds[1::2], ([0, 1, 1, 0], [0, 0, 1, 1]), strict=True
    ):
        line = reach.lines[other]
        local[:, :, other] = np.stack([line[start] + inset, line[stop] - inset], axis=1)[:, order]
    return to_world(reach.box, local)


def _patches(squares: NDArray, u: int, v: int) -> Iterator[tuple[int, int, int, int]]:
    """Rectangles that cover the squares, parted wherever a whole row or column is empty."""
    rows, columns = _stretches(squares), _stretches(squares.T)
    for u0, u1 in rows:
        for v0, v1 in columns:
            if len(rows) == len(columns) == 1:
                yield u + u0, u + u1, v + v0, v + v1
            else:
                yield from _patches(squares[u0:u1, v0:v1], u + u0, v + v0)


def _stretches(squares: NDArray) -> list[list[int]]:
    """The start and stop of each run of rows that are not empty."""
    return np.flatnonzero(np.diff(squares.any(axis=1), prepend=False, append=False)).reshape(-1, 2).tolist()


def _door_filling(corners: tuple[vec3, ...], doors: list[ElementSpec]) -> str | None:
    filling = (door for door in doors if all(door.box.contains(corner, _DOOR_FIT) for corner in corners))
    return next((door.key for door in filling), None)
