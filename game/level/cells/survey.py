"""Flood-fills a cell from its middle, to find the space that belongs to it and its exits.

The box is cut into voxels along its walls. The flood crosses any voxel face that is not wholly covered, so
a line of sight that starts in the flood stays in it until it leaves by one of the exits.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from game.geometry.pose import Box
from game.level.cell_voxels import CellVoxels, to_local
from game.level.cells.walls import Wall, find_walls, others, snapped

LEEWAY = 1.1  # Metres that a side of the box may move, to lie in the narrowest part of its openings.

_MOST_EDGE_LINES = 12
_MOST_DOORS = 8
_SEEDS = np.array(list(product((-0.37, 0.39), repeat=3)))  # In half sizes. Some may be inside furniture.
_MIN_VOTES = 3

Sides = dict[tuple[int, bool], NDArray[np.bool_]]  # By axis, and whether sight travels up it.


@dataclass(frozen=True, eq=False)
class Survey:
    reach: CellVoxels
    exits: Sides  # For each side, the squares through which sight leaves.


def survey(box: Box, corners: NDArray, two_sided: NDArray[np.bool_], doors: list[Box]) -> Survey:
    """`corners` are the opaque triangles near the box, in its own space."""
    half = np.array(box.half, np.float64)
    limit = half + LEEWAY
    doors = doors[:_MOST_DOORS]
    marks = np.array([[door.centre, door.corners()[0], door.corners()[-1]] for door in doors]).reshape(
        -1, 3, 3
    )
    points = np.concatenate([to_local(box, marks), corners]).reshape(-1, 3)
    shapes = np.stack([snapped(column) for column in points.T], axis=1).reshape(-1, 3, 3)
    marks, corners = shapes[: len(doors)], shapes[len(doors) :]

    walls = find_walls(corners, two_sided, limit)
    lines = [_lines(axis, walls, marks[:, :, axis].ravel(), limit[axis]) for axis in range(3)]
    clear, seeds = _clear_faces(lines, walls), _SEEDS * half

    whole = [(0, len(line) - 1) for line in lines]
    grid = _Grid(lines, clear, whole, seeds)
    rough = [grid.narrowest(axis, half[axis], marks[:, 0, axis]) for axis in range(3)]
    # That flood may have run out of a window and round the walls. With the other sides cut, it cannot.
    spans = []
    for axis in range(3):
        grid = _Grid(lines, clear, [*rough[:axis], whole[axis], *rough[axis + 1 :]], seeds)
        spans.append(grid.narrowest(axis, half[axis], marks[:, 0, axis]))
    grid = _Grid(lines, clear, spans, seeds)
    return Survey(CellVoxels(box, grid.lines, grid.flooded), grid.exits)


class _Grid:
    """The voxels between two lines on each axis, flooded."""

    def __init__(
        self, lines: list[NDArray], clear: Sides, spans: list[tuple[int, int]], seeds: NDArray
    ) -> None:
        self.lines = [line[start : stop + 1] for line, (start, stop) in zip(lines, spans, strict=True)]
        self._clear: Sides = {}
        for (axis, rising), faces in clear.items():
            across = (slice(*spans[other]) for other in others(axis))
            self._clear[axis, rising] = faces[spans[axis][0] : spans[axis][1] + 1, *across]
        self.flooded = _flood(self.lines, self._clear, seeds)
        self.exits: Sides = {
            (axis, rising): _layers(self.flooded, axis)[-rising] & faces[-rising]
            for (axis, rising), faces in self._clear.items()
        }

    def narrowest(self, axis: int, half: float, doors: NDArray) -> tuple[int, int]:
        """The two grid lines to end at: those with the least open area. Ties go to a door, then outward."""
        line, areas, sideways = self.lines[axis], self._areas(axis), self._sideways_leaks(axis)
        ends = []
        for rising in (False, True):
            index = np.arange(1, len(line)) if rising else np.arange(len(line) - 1)
            leak = ((_layers(self.flooded, axis) & self._clear[axis, rising][index]) * areas).sum(axis=(1, 2))
            leak += np.cumsum(sideways) if rising else np.cumsum(sideways[::-1])[::-1]
            outward = line[index] if rising else -line[index]
            leak[outward < max(half - LEEWAY, half / 2)] = np.inf
            at_door = (line[index, None] == doors).any(axis=1)
            ends.append(int(index[np.lexsort((outward, at_door, leak <= leak.min() + 1e-6))[-1]]))
        return ends[0], ends[1]

    def _areas(self, axis: int) -> NDArray:
        return np.outer(*(np.diff(self.lines[other]) for other in others(axis)))

    def _sideways_leaks(self, axis: int) -> NDArray:
        """For each layer of voxels on the axis, the area of its exits along the other two."""
        leaks = np.zeros(len(self.lines[axis]) - 1)
        for side in others(axis):
            open_sides = self.exits[side, False].astype(int) + self.exits[side, True]
            leaks += (open_sides * self._areas(side)).sum(axis=1 - others(side).index(axis))
        return leaks


def _layers(voxels: NDArray, axis: int) -> NDArray:
    """A view with that axis first."""
    return voxels.transpose(axis, *others(axis))


def _lines(axis: int, walls: list[Wall], marks: NDArray, limit: float) -> NDArray:
    """Where to cut one axis: at its walls and doors, and along the longest edges of the other walls."""
    certain = np.concatenate([[wall.at for wall in walls if wall.axis == axis], marks])
    places, lengths = [np.zeros(0)], [np.zeros(0)]
    for wall in walls:
        if wall.axis != axis:
            column = others(wall.axis).index(axis)
            length = np.abs(wall.outline[:, 1 - column] - wall.outline[:, 3 - column])
            places += [wall.outline[:, column], wall.outline[:, column + 2]]
            lengths += [length, length]
    candidates, index = np.unique(np.concatenate(places), return_inverse=True)
    worth = np.bincount(index, np.concatenate(lengths))
    worth[np.isin(candidates, certain) | (np.abs(candidates) >= limit)] = 0
    chosen = np.concatenate([certain, candidates[np.argsort(-worth, kind="stable")[:_MOST_EDGE_LINES]]])
    return np.unique(np.clip([-limit, limit, *chosen], -limit, limit))


def _clear_faces(lines: list[NDArray], walls: list[Wall]) -> Sides:
    """The voxel faces that sight can cross, as a layer of squares for each line on the axis."""
    clear = {
        (axis, rising): np.ones([len(lines[axis]), *(len(lines[other]) - 1 for other in others(axis))], bool)
        for axis, rising in product(range(3), (False, True))
    }
    for wall in walls:
        covered = wall.covered(*(lines[other] for other in others(wall.axis)))
        clear[wall.axis, wall.stops_rising][np.searchsorted(lines[wall.axis], wall.at)] = ~covered
    return clear


def _flood(lines: list[NDArray], clear: Sides, seeds: NDArray) -> NDArray[np.bool_]:
    """The voxels that most of the seeds can reach. Each seed floods one bit."""
    bits = np.zeros([len(line) - 1 for line in lines], np.uint8)
    starts = [np.searchsorted(line[1:-1], along) for line, along in zip(lines, seeds.T, strict=True)]
    np.bitwise_or.at(bits, tuple(starts), (1 << np.arange(len(seeds))).astype(np.uint8))
    moves = []
    for (axis, rising), faces in clear.items():
        layers, passes = _layers(bits, axis), faces[1:-1] * np.uint8(255)
        moves.append((layers[:-1], layers[1:], passes) if rising else (layers[1:], layers[:-1], passes))
    before = b""
    while before != (before := bits.tobytes()):
        for source, target, passes in moves:
            target |= source & passes
    votes = np.bitwise_count(bits)
    return votes >= min(_MIN_VOTES, votes.max())
