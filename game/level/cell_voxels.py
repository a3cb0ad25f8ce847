"""The space of one cell: all that a line of sight can reach in it, as voxels of uneven size."""

from __future__ import annotations

from bisect import bisect_right
from itertools import product

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Box

SLACK = 5e-4  # Metres. Coordinates nearer than this are the same.

_CORNERS = np.array(list(product((0, 1), repeat=3)))


def axes_of(box: Box) -> NDArray:
    """(3, 3), with the box's own axes as its rows."""
    return np.array(glm.mat3_cast(box.rotation).to_list())


def to_local(box: Box, points: NDArray) -> NDArray:
    return ((points.reshape(-1, 3) - np.array(box.centre)) @ axes_of(box).T).reshape(points.shape)


def to_world(box: Box, points: NDArray) -> NDArray:
    return points @ axes_of(box) + np.array(box.centre)


def world_bounds(box: Box, low: NDArray, high: NDArray) -> tuple[NDArray, NDArray]:
    corners = to_world(box, np.where(_CORNERS, high, low))
    return corners.min(axis=0) - SLACK, corners.max(axis=0) + SLACK


class CellVoxels:
    """`lines` are the voxels' edges on each of the box's own axes, and `voxels` says which belong."""

    def __init__(self, box: Box, lines: list[NDArray], voxels: NDArray[np.bool_]) -> None:
        self.box = box
        self.voxels = voxels
        self.lines = lines
        self._first, self._last = (np.array([line[end] for line in lines]) for end in (0, -1))
        self.low, self.high = world_bounds(box, self._first, self._last)
        self.bounds = (*self.low.tolist(), *self.high.tolist())
        self._edges = [line.tolist() for line in lines]
        self._sums = np.zeros(np.add(voxels.shape, 1), np.int32)
        self._sums[1:, 1:, 1:] = voxels.cumsum(0).cumsum(1).cumsum(2)

    def contains(self, point: vec3) -> bool:
        """This is called every frame, so it uses plain lists."""
        index = []
        for edges, along in zip(self._edges, self.box.local(point), strict=True):
            if not edges[0] <= along <= edges[-1]:
                return False
            index.append(bisect_right(edges, along, hi=len(edges) - 1) - 1)
        return bool(self.voxels[tuple(index)])

    def box_with(self, points: NDArray) -> Box:
        """The smallest box on the same axes that holds both the voxels and those world points."""
        columns = np.vstack([self._first, self._last, to_local(self.box, points)]).T.copy()
        low, high = vec3(columns.min(axis=1).tolist()), vec3(columns.max(axis=1).tolist())
        return Box(
            self.box.centre + self.box.rotation * ((low + high) / 2), self.box.rotation, (high - low) / 2
        )

    def touches(self, low: NDArray, high: NDArray) -> NDArray[np.bool_]:
        """For boxes in its own space, given as (n, 3) corners: whether each has any part in it."""
        return self._count(low, high)[0] > 0

    def holds(self, low: NDArray, high: NDArray) -> NDArray[np.bool_]:
        """Likewise, whether each is wholly in it."""
        inside, spanned = self._count(low, high)
        return (inside == spanned) & ((low >= self._first) & (high <= self._last)).all(axis=1)

    def _count(self, low: NDArray, high: NDArray) -> tuple[NDArray, NDArray]:
        spans = []
        for axis, line in enumerate(self.lines):
            start = np.maximum(np.searchsorted(line, low[:, axis], "right") - 1, 0)
            spans.append((start, np.minimum(np.searchsorted(line, high[:, axis], "right"), len(line) - 1)))
        x, y, z = spans
        inside = sum((-1) ** (i + j + k + 1) * self._sums[x[i], y[j], z[k]] for i, j, k in _CORNERS.tolist())
        return np.asarray(inside), (x[1] - x[0]) * (y[1] - y[0]) * (z[1] - z[0])
