"""Finds the ground under a place, quickly enough to ask for every body in every frame."""

import math
from functools import lru_cache

import numpy as np
from pyglm.glm import vec3

from game.level.spec import LevelSpec

Floor = tuple[float, float, float]  # A plane: its height at the origin, and its slopes along X and Y.

_MIN_NORMAL_Z = 0.6  # The Z of a unit normal.
_SQUARE = 2.0  # Metres. Triangles are bucketed on a grid of this size.
_STEP = 0.1  # Metres. Results are cached on a grid of this size.


class Floors:
    def __init__(self, level: LevelSpec) -> None:
        corners = level.solids.triangles
        normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        level_enough = np.abs(normals[:, 2]) > _MIN_NORMAL_Z * np.linalg.norm(normals, axis=1)
        self._corners, self._normals = corners[level_enough], normals[level_enough]
        self._low, self._high = self._corners[..., :2].min(axis=1).T, self._corners[..., :2].max(axis=1).T
        self._square = lru_cache(256)(self._gather)
        self._column = lru_cache(8192)(self._floors_at)

    def under(self, place: vec3) -> Floor | None:
        for floor in self._column(round(place.x / _STEP), round(place.y / _STEP)):
            if height(floor, place) <= place.z:
                return floor
        return None

    def _gather(self, i: int, j: int) -> tuple[np.ndarray, np.ndarray]:
        """The edges and planes of the triangles that reach into a square."""
        (left, near), (right, far) = self._low, self._high
        x, y = i * _SQUARE, j * _SQUARE
        inside = (left <= x + _SQUARE) & (right >= x) & (near <= y + _SQUARE) & (far >= y)
        corners, normals = self._corners[inside].astype(float), self._normals[inside].astype(float)
        flat = np.concatenate([corners[..., :2], np.ones((len(corners), 3, 1))], axis=2)
        edges = np.cross(flat, np.roll(flat, -1, axis=1)) * np.sign(normals[:, 2, None, None])
        planes = np.column_stack([(normals * corners[:, 0]).sum(axis=1), -normals[:, :2]]) / normals[:, 2:]
        return edges, planes

    def _floors_at(self, i: int, j: int) -> list[Floor]:
        """Every floor over or under a spot, highest first."""
        x, y = i * _STEP, j * _STEP
        edges, planes = self._square(math.floor(x / _SQUARE), math.floor(y / _SQUARE))
        floors = planes[(edges @ (x, y, 1)).min(axis=1) >= -1e-6].tolist()
        return sorted(map(tuple, floors), key=lambda floor: -height(floor, vec3(x, y, 0)))


def height(floor: Floor, place: vec3) -> float:
    return floor[0] + floor[1] * place.x + floor[2] * place.y
