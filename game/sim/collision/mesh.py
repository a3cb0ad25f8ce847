"""Static triangles, sorted so that those near a place or along a ray are quick to find."""

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.polygons import Triangles, has_area, least, most
from game.level.materials import Surface
from game.sim.collision.capsule import TriangleObstacle

CHUNK = 32
NEIGHBOURHOOD = 0.6  # Metres that a query can move before the nearby triangles are gathered again.
MAX_CACHED_TRIANGLES = 4000

Indices = NDArray[np.intp]


class Mesh:
    def __init__(self, triangles: Triangles, surfaces: NDArray[np.uint8]) -> None:
        kept = np.flatnonzero(has_area(triangles))
        kept = kept[_space_filling_order(triangles[kept])]
        self.triangles, self.surfaces = triangles[kept], surfaces[kept]
        self._bounds = np.concatenate([least(self.triangles), -most(self.triangles)], axis=1)
        starts = np.arange(0, len(kept), CHUNK)
        self._chunk_bounds = np.minimum.reduceat(self._bounds, starts) if len(kept) else self._bounds
        self._obstacles: dict[int, TriangleObstacle] = {}
        self._around: list[TriangleObstacle] = []
        self._around_low, self._around_high = vec3(1), vec3(-1)

    def within(self, low: vec3, high: vec3) -> Indices:
        """The triangles whose bounds meet a box."""
        limits = np.array([*high, *-low], np.float32)
        chunks = np.flatnonzero((self._chunk_bounds <= limits).all(axis=1))
        indices = (chunks[:, None] * CHUNK + np.arange(CHUNK)).ravel()
        indices = indices[indices < len(self.triangles)]
        return indices[(self._bounds[indices] <= limits).all(axis=1)]

    def facets(self, low: vec3, high: vec3) -> list[TriangleObstacle]:
        """Like `within`, but as obstacles. Cached, so that a query of nearly the same box is quick."""
        if glm.max(low, self._around_low) != low or glm.min(high, self._around_high) != high:
            if len(self._obstacles) > MAX_CACHED_TRIANGLES:
                self._obstacles.clear()
            self._around_low, self._around_high = low - NEIGHBOURHOOD, high + NEIGHBOURHOOD
            self._around = [
                self._obstacle(i) for i in self.within(self._around_low, self._around_high).tolist()
            ]
        x0, y0, z0 = low
        x1, y1, z1 = high
        return [
            obstacle
            for obstacle in self._around
            if (b := obstacle.bounds)[0] <= x1
            and b[3] >= x0
            and b[1] <= y1
            and b[4] >= y0
            and b[2] <= z1
            and b[5] >= z0
        ]

    def chunks_along(self, start: vec3, direction: vec3, length: float) -> list[tuple[float, int]]:
        """How far along a ray each chunk that it meets begins, and the chunk's number; nearest first."""
        origin = np.array(tuple(start))
        inverse = 1 / np.array([value or 1e-12 for value in direction])
        one = (self._chunk_bounds[:, :3] - (origin + 1e-3)) * inverse
        other = (-self._chunk_bounds[:, 3:] - (origin - 1e-3)) * inverse
        enter, leave = most(np.minimum(one, other)), least(np.maximum(one, other))
        met = np.flatnonzero((enter <= leave) & (leave >= 0) & (enter <= length))
        return sorted(zip(enter[met].tolist(), met.tolist(), strict=True))

    def _obstacle(self, index: int) -> TriangleObstacle:
        if index not in self._obstacles:
            self._obstacles[index] = TriangleObstacle(
                self.triangles[index].tolist(), Surface(int(self.surfaces[index]))
            )
        return self._obstacles[index]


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
