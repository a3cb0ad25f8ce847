"""Rays against a level's triangles, for the few questions that are asked at load."""

import numpy as np
from numpy.typing import NDArray

from game.level.faces import dots, extents, runs
from game.level.spec import Floats


def scatter(count: int) -> NDArray:
    """(count, 3) directions spread evenly over the sphere, none of them along an axis."""
    height = 1 - (np.arange(count) + 0.5) * 2 / count
    angle = 0.3 + np.arange(count) * np.pi * (3 - 5**0.5)
    radius = np.sqrt(1 - height**2)
    return np.stack([radius * np.cos(angle), radius * np.sin(angle), height], axis=1)


class Triangles:
    def __init__(self, corners: Floats) -> None:
        self.corners = corners
        self._low, self._high = (np.empty((3, len(corners)), np.float32) for _ in range(2))
        for run in runs(len(corners)):
            self._low[:, run], self._high[:, run] = (ends.T for ends in extents(corners[run]))

    def near(self, low: NDArray, high: NDArray) -> NDArray[np.intp]:
        """The rows whose bounds meet that box."""
        rows = np.flatnonzero((self._low[0] <= high[0]) & (self._high[0] >= low[0]))
        for axis in (1, 2):
            rows = rows[(self._low[axis, rows] <= high[axis]) & (self._high[axis, rows] >= low[axis])]
        return rows

    def lie_within(self, low: NDArray, high: NDArray) -> bool:
        return bool((self._low.min(axis=1) >= low).all() and (self._high.max(axis=1) <= high).all())

    def cast(self, origin: NDArray, directions: NDArray, reach: float) -> tuple[NDArray, NDArray]:
        """For each ray from one origin: how far it gets, up to `reach`, and the row that it hits, or -1."""
        ends = np.vstack([origin, origin + directions * reach])
        candidates = self.near(ends.min(0), ends.max(0))
        distances, hits = np.full(len(directions), float(reach)), np.full(len(directions), -1)
        for run in runs(len(candidates)):
            rows = candidates[run]
            a, b, c = (self.corners[rows] - origin.astype(np.float64)).transpose(1, 0, 2)
            # A ray passes through a triangle if it is on the same side of all three of these planes.
            planes = [np.cross(a, b), np.cross(b, c), np.cross(c, a)]
            volume = dots(planes[0], c)
            planes = [plane * np.sign(volume)[:, None] for plane in planes]
            inside = directions @ planes[0].T >= 0
            for plane in planes[1:]:
                inside &= directions @ plane.T >= 0
            ray, row = np.divmod(np.flatnonzero(inside), len(rows))
            closing = dots(directions[ray], planes[0][row] + planes[1][row] + planes[2][row])
            # A triangle seen edge on is never reached.
            along = np.divide(np.abs(volume[row]), closing, out=np.full(len(row), np.inf), where=closing > 0)
            nearer = along < distances[ray]
            ray, row, along = ray[nearer], row[nearer], along[nearer]
            np.minimum.at(distances, ray, along)
            first = along == distances[ray]
            hits[ray[first]] = rows[row[first]]
        return distances, hits
