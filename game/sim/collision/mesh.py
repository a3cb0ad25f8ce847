"""Static triangles, sorted so that those near a place or along a ray are quick to find."""

import math

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.polygons import Triangles, has_area, least, most
from game.level.materials import Surface
from game.sim.collision.capsule import TriangleObstacle

CHUNK = 32
NEIGHBOURHOOD = vec3(0.6, 0.6, 0.2)  # Metres that a query can move before triangles are gathered again,
AHEAD = 2.5  # and how much further if it keeps going the same way.
MAX_CACHED_TRIANGLES = 4000
RAY_MARGIN = 2e-3

Indices = NDArray[np.intp]
Bounds = tuple[float, float, float, float, float, float, int]  # A triangle's box, low then high; its index.

_SIGNS = np.array([1, 1, 1, -1, -1, -1])[:, None]
_all = np.logical_and.reduce  # Along the first axis, without the overhead of `all`.


class Mesh:
    def __init__(self, triangles: Triangles, surfaces: NDArray[np.uint8]) -> None:
        kept = np.flatnonzero(has_area(triangles))
        kept = kept[_space_filling_order(triangles[kept])]
        self.triangles, self.surfaces = triangles[kept], surfaces[kept]
        # The high corners are negated, so that one comparison tests all six. The padding meets nothing.
        bounds = np.full((6, math.ceil(len(kept) / CHUNK) * CHUNK), np.inf, self.triangles.dtype)
        bounds[:3, : len(kept)], bounds[3:, : len(kept)] = least(self.triangles).T, -most(self.triangles).T
        self._bounds = bounds.reshape(6, -1, CHUNK)
        self._chunk_bounds = self._bounds.min(axis=2)
        self._obstacles: dict[int, TriangleObstacle] = {}
        self._around: list[Bounds] = []
        self._around_box = (1.0, 1.0, 1.0, -1.0, -1.0, -1.0)
        self._gathered_at = vec3()

    @property
    def gathered(self) -> tuple[list[Bounds], tuple[float, ...]]:
        """Every triangle in a box round the last query of `facets`, and that box's low and high corners."""
        return self._around, self._around_box

    def within(self, low: vec3, high: vec3) -> Indices:
        """The triangles whose bounds meet a box."""
        limits = np.array([*high, *-low], np.float32)[:, None]
        (chunks,) = _all(self._chunk_bounds <= limits).nonzero()
        rows, columns = _all(self._bounds.take(chunks, axis=1) <= limits[:, None]).nonzero()
        return chunks[rows] * CHUNK + columns

    def facets(self, low: vec3, high: vec3) -> list[TriangleObstacle]:
        """Like `within`, but as obstacles. Cached, so that a query of nearly the same box is quick."""
        x0, y0, z0 = low
        x1, y1, z1 = high
        b = self._around_box
        if x0 < b[0] or y0 < b[1] or z0 < b[2] or x1 > b[3] or y1 > b[4] or z1 > b[5]:
            self._gather(low, high)
        return [
            self._obstacle(b[6])
            for b in self._around
            if b[0] <= x1 and b[3] >= x0 and b[1] <= y1 and b[4] >= y0 and b[2] <= z1 and b[5] >= z0
        ]

    def chunks_along(self, start: vec3, direction: vec3, length: float) -> list[tuple[float, int]]:
        """How far along a ray each chunk that it meets begins, and the chunk's number; nearest first."""
        met, distances = _entered(self._chunk_bounds, start, direction, length)
        return sorted(zip(distances.tolist(), met.tolist(), strict=True))

    def triangles_along(self, start: vec3, direction: vec3, length: float) -> list[tuple[float, int]]:
        """As `chunks_along`, for the bounds of each triangle."""
        chunks = np.array([chunk for _, chunk in self.chunks_along(start, direction, length)], np.intp)
        met, distances = _entered(self._bounds.take(chunks, axis=1).reshape(6, -1), start, direction, length)
        indices = chunks[met // CHUNK] * CHUNK + met % CHUNK
        return sorted(zip(distances.tolist(), indices.tolist(), strict=True))

    def _gather(self, low: vec3, high: vec3) -> None:
        if len(self._obstacles) > MAX_CACHED_TRIANGLES:
            self._obstacles.clear()
        centre = (low + high) / 2
        moved, self._gathered_at = centre - self._gathered_at, centre
        ahead = moved * (AHEAD / max(glm.length(moved), NEIGHBOURHOOD.z))
        low, high = low - NEIGHBOURHOOD + glm.min(ahead, 0), high + NEIGHBOURHOOD + glm.max(ahead, 0)
        self._around_box = (low.x, low.y, low.z, high.x, high.y, high.z)
        indices = self.within(low, high)
        corners = self._bounds.reshape(6, -1).take(indices, axis=1) * _SIGNS
        self._around = list(zip(*corners.tolist(), indices.tolist(), strict=True))

    def _obstacle(self, index: int) -> TriangleObstacle:
        if index not in self._obstacles:
            self._obstacles[index] = TriangleObstacle(
                self.triangles[index].tolist(), Surface(int(self.surfaces[index]))
            )
        return self._obstacles[index]


def _entered(
    bounds: NDArray[np.float32], start: vec3, direction: vec3, length: float
) -> tuple[Indices, NDArray[np.float64]]:
    """Which of those boxes a ray meets, and how far along."""
    origin = np.array([*(start + RAY_MARGIN), *(start - RAY_MARGIN)])[:, None]
    inverse = np.array([1 / (value or 1e-12) for value in direction] * 2)[:, None]
    one, other = ((bounds * _SIGNS - origin) * inverse).reshape(2, 3, -1)
    enter, leave = np.minimum(one, other).max(axis=0), np.maximum(one, other).min(axis=0)
    (met,) = ((enter <= leave) & (leave >= 0) & (enter <= length) & (bounds[0] < np.inf)).nonzero()
    return met, enter[met]


def _space_filling_order(triangles: Triangles) -> Indices:
    """Morton order: neighbours in the list are neighbours in space."""
    if len(triangles) <= CHUNK:
        return np.arange(len(triangles))
    centres = triangles[:, 0] + triangles[:, 1] + triangles[:, 2]
    centres = centres - centres.min(axis=0)
    bits = (centres * (1023 / max(float(centres.max()), 1e-6))).astype(np.uint32)
    for shift, mask in ((16, 0x030000FF), (8, 0x0300F00F), (4, 0x030C30C3), (2, 0x09249249)):
        bits = (bits | bits << shift) & mask
    return np.argsort(bits[:, 0] | bits[:, 1] << 1 | bits[:, 2] << 2, kind="stable")
