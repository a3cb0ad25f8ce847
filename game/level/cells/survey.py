"""Floods a cell from its middle, to find the space that belongs to it and the ways out.

The box is cut into voxels along its walls. The flood crosses any voxel face that is not wholly covered, so
a line of sight that starts in the flood stays in it until it leaves by one of the exits.
"""

from dataclasses import dataclass
from itertools import product

import numpy as np
from numpy.typing import NDArray

from game.geometry.pose import Box
from game.level.cells.walls import Wall, find_walls, others, snapped
from game.level.reach import Reach, to_local

LEEWAY = 1.0  # Metres that a side of the box may move, to lie in the narrowest part of its openings.

_MOST_EDGE_LINES = 12
_MOST_DOORS = 8
_SEEDS = np.array(list(product((-0.37, 0.39), repeat=3)))  # In half sizes. Some may be inside furniture.
_QUORUM = 3

Sides = dict[tuple[int, bool], NDArray[np.bool_]]  # By axis, and whether sight travels up it.


@dataclass(frozen=True, eq=False)
class Survey:
    reach: Reach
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
    clear = _clear_faces(lines, walls)
    seeds = _SEEDS * half
    flooded = _flood(lines, clear, seeds)

    for _ in range(2):  # Until the first cut, the flood runs round the outside of an open room's walls.
        sideways = _sideways_leaks(lines, _exits(clear, flooded))
        spans = [
            _narrowest(axis, lines, clear, flooded, sideways[axis], half[axis], marks[:, 0, axis])
            for axis in range(3)
        ]
        lines = [line[start : stop + 1] for line, (start, stop) in zip(lines, spans, strict=True)]
        for (axis, rising), faces in clear.items():
            cuts = (slice(start, stop + (each == axis)) for each, (start, stop) in enumerate(spans))
            clear[axis, rising] = faces[tuple(cuts)]
        flooded = _flood(lines, clear, seeds)
    return Survey(Reach(box, lines, flooded), _exits(clear, flooded))


def _exits(clear: Sides, flooded: NDArray) -> Sides:
    return {
        (axis, rising): np.moveaxis(flooded, axis, 0)[-rising] & np.moveaxis(faces, axis, 0)[-rising]
        for (axis, rising), faces in clear.items()
    }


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
    """The voxel faces that sight can cross. Each array has one more layer along its own axis."""
    clear = {
        (axis, rising): np.ones([len(line) - (each != axis) for each, line in enumerate(lines)], bool)
        for axis, rising in product(range(3), (False, True))
    }
    for wall in walls:
        layers = np.moveaxis(clear[wall.axis, wall.stops_rising], wall.axis, 0)
        covered = wall.covered(*(lines[other] for other in others(wall.axis)))
        layers[np.searchsorted(lines[wall.axis], wall.at)] = ~covered
    return clear


def _flood(lines: list[NDArray], clear: Sides, seeds: NDArray) -> NDArray[np.bool_]:
    """The voxels that most of the seeds can reach. Each seed floods one bit."""
    bits = np.zeros([len(line) - 1 for line in lines], np.uint8)
    starts = [np.searchsorted(line[1:-1], along) for line, along in zip(lines, seeds.T, strict=True)]
    np.bitwise_or.at(bits, tuple(starts), (1 << np.arange(len(seeds))).astype(np.uint8))
    moves = []
    for (axis, rising), faces in clear.items():
        layers, passes = np.moveaxis(bits, axis, 0), np.moveaxis(faces, axis, 0)[1:-1] * np.uint8(255)
        moves.append((layers[:-1], layers[1:], passes) if rising else (layers[1:], layers[:-1], passes))
    before = b""
    while before != (before := bits.tobytes()):
        for source, target, passes in moves:
            target |= source & passes
    votes = np.bitwise_count(bits)
    return votes >= min(_QUORUM, votes.max())


def _sideways_leaks(lines: list[NDArray], exits: Sides) -> list[NDArray]:
    """For each layer of voxels on each axis, the area of its exits along the other two."""
    leaks = [np.zeros(len(line) - 1) for line in lines]
    for (axis, _), squares in exits.items():
        u, v = others(axis)
        areas = squares * np.outer(np.diff(lines[u]), np.diff(lines[v]))
        leaks[u] += areas.sum(axis=1)
        leaks[v] += areas.sum(axis=0)
    return leaks


def _narrowest(
    axis: int,
    lines: list[NDArray],
    clear: Sides,
    flooded: NDArray,
    sideways: NDArray,
    half: float,
    doors: NDArray,
) -> tuple[int, int]:
    """The lines at which to end the cell: where least sight gets out; of those a door's, or the furthest."""
    line = lines[axis]
    areas = np.outer(*(np.diff(lines[other]) for other in others(axis)))
    ends = []
    for rising in (False, True):
        faces = np.moveaxis(clear[axis, rising], axis, 0)
        index = np.arange(1, len(line)) if rising else np.arange(len(line) - 1)
        leak = ((np.moveaxis(flooded, axis, 0) & faces[index]) * areas).sum(axis=(1, 2))
        leak += np.cumsum(sideways) if rising else np.cumsum(sideways[::-1])[::-1]
        outward = line[index] if rising else -line[index]
        leak[outward < max(half - LEEWAY, half / 2)] = np.inf
        best = np.lexsort((outward, np.isin(line[index], doors), leak <= leak.min() + 1e-6))[-1]
        ends.append(int(index[best]))
    return ends[0], ends[1]
