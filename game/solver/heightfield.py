"""Where an upright cylinder fits: for each column of a grid, the ranges of height that its foot can be in."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.polygons import Triangles
from game.sim.collision.capsule import WALKABLE

Indices = NDArray[np.intp]
Numbers = NDArray[np.float64]
Flags = NDArray[np.bool_]

MOST_COLUMNS = 400_000
PAIRS_AT_ONCE = 100_000
BORDER = 3  # Empty columns round the level, so that whatever leaves it falls.
DEPTH = 5.0  # Below the level, where a fall ends.

# Of the body's radius.
FOOTING = 0.67  # It needs a floor this near its axis: any farther, and a capsule slides off.
SAG = 1.3  # How far below it that floor may be, as on stairs and slopes.


@dataclass(frozen=True)
class Grid:
    """A column and a height make one sortable number, a key, so that one binary search serves all columns."""

    x: float
    y: float
    bottom: float
    cell: float
    width: int
    depth: int
    stride: float  # Between the keys of two columns: more than any height.
    cropped: bool  # The level is too large for all of it to be covered.

    @classmethod
    def over(cls, low: vec3, high: vec3, focus: vec3, cell: float) -> Grid:
        size = np.array(tuple(high - low))[:2] / cell + 2 * BORDER + 1
        side = max(MOST_COLUMNS**0.5, MOST_COLUMNS / size.min())
        kept = np.minimum(size, side).astype(int)
        first = np.array(tuple(low))[:2] - BORDER * cell
        x, y = np.clip(np.array(tuple(focus))[:2] - kept * cell / 2, first, first + (size - kept) * cell)
        stride = high.z - low.z + 2 * DEPTH + 100
        return cls(x, y, low.z - DEPTH, cell, int(kept[0]), int(kept[1]), stride, bool(size.max() > side))

    def columns(self, x: Numbers, y: Numbers) -> Indices:
        across = np.clip(np.rint((x - self.x) / self.cell), 0, self.width - 1)
        along = np.clip(np.rint((y - self.y) / self.cell), 0, self.depth - 1)
        return (along * self.width + across).astype(np.intp)

    def centres(self, columns: Indices) -> tuple[Numbers, Numbers]:
        return self.x + columns % self.width * self.cell, self.y + columns // self.width * self.cell

    def keys(self, columns: Indices, z: Numbers) -> Numbers:
        return columns * self.stride + np.minimum(np.maximum(z - self.bottom, 0.0), self.stride - 1)


class Obstacles(NamedTuple):
    """As keys: the ranges that a foot cannot be in, and the heights of the floors at each column."""

    starts: Numbers
    ends: Numbers
    floors_near: Numbers
    floors_beneath: Numbers

    @classmethod
    def of(cls, triangles: Triangles, grid: Grid, radius: float, height: float) -> Obstacles:
        columns, low, high = _spans(triangles, grid, radius)
        normals = polygons.area_vectors(triangles)
        level = triangles[np.abs(normals[:, 2]) >= (WALKABLE - 0.01) * np.linalg.norm(normals, axis=1)]
        near, beneath = (grid.keys(*_spans(level, grid, radius * part)[::2]) for part in (FOOTING, 0.1))
        return cls.joined([cls(grid.keys(columns, low - height), grid.keys(columns, high), near, beneath)])

    @classmethod
    def joined(cls, parts: list[Obstacles]) -> Obstacles:
        starts, ends, near, beneath = (np.concatenate(each) for each in zip(*parts, strict=True))
        order = np.argsort(starts, kind="stable")
        starts, ends = starts[order], np.maximum.accumulate(ends[order])
        gaps = np.flatnonzero(starts[1:] > ends[:-1])
        if len(starts):
            starts, ends = starts[np.r_[0, gaps + 1]], ends[np.r_[gaps, -1]]
        return cls(starts, ends, np.sort(near, kind="stable"), np.sort(beneath, kind="stable"))


class Heightfield:
    """Its free ranges are called gaps. Each column's lowest gap rests on the grid's bottom."""

    def __init__(self, grid: Grid, parts: list[Obstacles], radius: float) -> None:
        self.grid, self.radius = grid, radius
        ground, no_floor = (
            np.arange(grid.width * grid.depth, dtype=np.float64) * grid.stride,
            np.array([-np.inf]),
        )
        joined = Obstacles.joined([Obstacles(ground - 0.5, ground, no_floor, no_floor), *parts])
        self._keys = joined.ends
        self.column = np.floor(self._keys / grid.stride + 1e-9).astype(np.intp)
        base = self.column * grid.stride - grid.bottom
        self.floor = self._keys - base
        self.top = np.r_[joined.starts[1:], np.inf] - base
        self._floors_near = np.r_[joined.floors_near, np.inf]
        self.firm = self._rests_on(joined.floors_near)
        self.overhanging = ~self._rests_on(joined.floors_beneath)  # Its axis is past the floor's edge.

    def _rests_on(self, floors: Numbers) -> Flags:
        return self._keys - floors[np.searchsorted(floors, self._keys + 1e-3) - 1] <= SAG * self.radius

    def has_floor_between(self, gaps: Indices, low: Numbers, high: Numbers) -> Flags:
        """At each gap's column, as the tread of a stair is below the next."""
        keys = self.grid.keys(self.column[gaps], low)
        return self._floors_near[np.searchsorted(self._floors_near, keys)] - keys <= high - low

    def below(self, columns: Indices, z: Numbers) -> Indices:
        """The highest gap of each column whose floor is not above that height."""
        return np.searchsorted(self._keys, self.grid.keys(columns, z) + 1e-6) - 1

    def under(self, feet: Numbers, lift: float = 0.0) -> Indices:
        return self.below(self.grid.columns(feet[:, 0], feet[:, 1]), feet[:, 2] + lift)

    def is_free(self, feet: Numbers, lift: float = 0.0) -> Flags:
        return feet[:, 2] <= self.top[self.under(feet, lift)]

    def points(self, gaps: Indices) -> Numbers:
        return np.column_stack([*self.grid.centres(self.column[gaps]), self.floor[gaps]])


def _spans(triangles: Triangles, grid: Grid, radius: float) -> tuple[Indices, Numbers, Numbers]:
    """For each triangle and each column within `radius` of it: the column, and the lowest and highest z."""
    corners = triangles.astype(np.float64)
    origin, limit = (grid.x, grid.y), (grid.width - 2, grid.depth - 2)
    first = np.maximum(np.ceil((corners[:, :, :2].min(axis=1) - radius - origin) / grid.cell), 1)
    last = np.minimum(np.floor((corners[:, :, :2].max(axis=1) + radius - origin) / grid.cell), limit)
    first, size = first.astype(np.intp), np.maximum(last - first + 1, 0).astype(np.intp)
    ends = np.cumsum(size[:, 0] * size[:, 1])
    found = [(np.empty(0, np.intp), np.empty(0), np.empty(0))]
    for start in range(0, int(ends[-1]) if len(ends) else 0, PAIRS_AT_ONCE):
        pairs = np.arange(start, min(start + PAIRS_AT_ONCE, ends[-1]))
        which = np.searchsorted(ends, pairs, side="right")
        along, across = np.divmod(ends[which] - 1 - pairs, size[which, 0])
        columns = (first[which, 1] + along) * grid.width + first[which, 0] + across
        x, y = grid.centres(columns)
        near = np.ascontiguousarray(corners[which].transpose(1, 2, 0))
        near[:, 0] -= x
        near[:, 1] -= y
        low, high = _heights_within(near, radius)
        met = low <= high
        found.append((columns[met], low[met], high[met]))
    columns, low, high = map(np.concatenate, zip(*found, strict=True))
    return columns, low, high


def _heights_within(corners: Numbers, radius: float) -> tuple[Numbers, Numbers]:
    """The range of z of each triangle, (corner, axis, n), inside an upright cylinder about the origin.

    The extremes are on an edge, or where the cylinder's wall meets the triangle's steepest line.
    """
    low, high = np.full(corners.shape[2], np.inf), np.full(corners.shape[2], -np.inf)

    def include(z: Numbers, valid: Flags) -> None:
        np.minimum(low, z, out=low, where=valid)
        np.maximum(high, z, out=high, where=valid)

    edges = np.roll(corners, -1, axis=0) - corners
    for (x, y, z), (dx, dy, dz) in zip(corners, edges, strict=True):
        squared = dx * dx + dy * dy + 1e-14
        middle = -(x * dx + y * dy) / squared
        room = radius**2 - (x + dx * middle) ** 2 - (y + dy * middle) ** 2
        half = np.sqrt(np.maximum(room, 0) / squared)
        enter, leave = np.maximum(middle - half, 0), np.minimum(middle + half, 1)
        valid = (room >= 0) & (enter <= leave)
        include(z + dz * enter, valid)
        include(z + dz * leave, valid)

    nx, ny, nz = np.cross(edges[0], edges[1], axis=0)
    lying = np.abs(nz) > 1e-9
    reach = radius / (np.hypot(nx, ny) + 1e-12)
    for px, py in ((nx * reach, ny * reach), (-nx * reach, -ny * reach)):
        sides = (edges[:, 0] * (py - corners[:, 1]) - edges[:, 1] * (px - corners[:, 0])) * nz
        drop = (nx * (px - corners[0, 0]) + ny * (py - corners[0, 1])) / np.where(lying, nz, 1)
        include(corners[0, 2] - drop, lying & (sides >= 0).all(axis=0))
    return low, high
