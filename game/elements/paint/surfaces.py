"""Where the surfaces of a level, or of a moving part, can hold paint. Nothing here changes in play."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from itertools import product
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3

from game.elements.paint.tiles import (
    CELL,
    CENTRES,
    NORMAL_STEPS,
    OFFSET_STEPS,
    TILE,
    Cells,
    Plane,
    Points,
    Tile,
    axes_of,
    frame_of,
)
from game.geometry import polygons
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim.collision.joints import FLUSH
from game.sim.collision.mesh import Mesh
from game.sim.collision.space import statics_of
from game.sim.portals import Mount

NARROWEST = 0.04  # A bevel or a groove is narrower, and gets no grid of its own.
IN_PLANE = 0.012
MOST_MASKS = 2048

# Where a cell is tested: just inside each corner, numbered by (u is high) + 2 * (v is high), then its centre.
SAMPLES = np.array(((-1, -1), (1, -1), (-1, 1), (1, 1), (0, 0))) * CELL * 0.46
CENTRE_BIT = 1 << 4

_SURFACES: WeakKeyDictionary[LevelSpec, dict[str, Surfaces]] = WeakKeyDictionary()


def surfaces_of(level: LevelSpec, parts: Iterable[Mount] = ()) -> dict[str, Surfaces]:
    """The level's under "", and by name those of every part that a run of it has given."""
    if level not in _SURFACES:
        _SURFACES[level] = {"": Surfaces(statics_of(level).mesh)}
    found = _SURFACES[level]
    found |= {part.name: Surfaces(part.mesh, part.name) for part in parts if part.name not in found}
    return found


class Surfaces:
    def __init__(self, mesh: Mesh, part: str = "") -> None:
        self._mesh, self.part = mesh, part
        self._clear = np.isin(mesh.surfaces, (Surface.GLASS, Surface.GRATE))
        self._has_grates = bool((mesh.surfaces == Surface.GRATE).any())
        self._masks: dict[Tile, Cells] = {}
        self.starting_coats: tuple[str, ...] | None = None  # Found by the first run of the level.

    def triangles(self) -> polygons.Triangles:
        """Those that can hold paint."""
        return self._mesh.triangles[~self._clear]

    def tiles_within(self, low: vec3, high: vec3, seen_from: vec3) -> Iterator[Tile]:
        """The tiles in a box that may hold paint, on the sides that face a point."""
        near = self._mesh.within(low, high)
        triangles = self._mesh.triangles[near[~self._clear[near]]].astype(np.float64)
        areas = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        size = np.linalg.norm(areas, axis=1)
        longest = polygons.most(np.linalg.norm(triangles - triangles[:, (1, 2, 0)], axis=2))
        ahead = ((seen_from.to_tuple() - triangles[:, 0]) * areas).sum(axis=1) / size
        kept = (size > NARROWEST * longest) & (np.abs(ahead) > 1e-3)
        triangles, normals = triangles[kept], (areas * (np.sign(ahead) / size)[:, None])[kept]
        offsets = (triangles[:, 0] * normals).sum(axis=1, keepdims=True)
        planes = np.rint(np.hstack([normals * NORMAL_STEPS, offsets * OFFSET_STEPS])).astype(int)
        firsts = np.floor(np.maximum(polygons.least(triangles), low.to_tuple()) / TILE).astype(int)
        lasts = np.floor(np.minimum(polygons.most(triangles), high.to_tuple()) / TILE).astype(int)
        for row in sorted(set(map(tuple, np.hstack([planes, firsts, lasts]).tolist()))):
            plane, first, last = Plane(*row[:4]), row[4:7], row[7:]
            _, u, v = axes_of(plane)
            for place in product(range(first[u], last[u] + 1), range(first[v], last[v] + 1)):
                yield Tile(plane, place[0], place[1], self.part)

    def mask(self, tile: Tile) -> Cells:
        """For each cell, a bit for each of SAMPLES that is on a surface. It is 0 on glass and grates."""
        if tile not in self._masks:
            if len(self._masks) >= MOST_MASKS:
                self._masks.clear()
            self._masks[tile] = self._find_mask(tile)
        return self._masks[tile]

    def is_one_plane(self, low: vec3, high: vec3, point: vec3, normal: vec3) -> bool:
        """Whether nothing in the box stands in front of that plane."""
        triangles = self._mesh.triangles[self._mesh.within(low, high)]
        return bool(((triangles - point.to_tuple()) @ normal.to_tuple() < FLUSH).all())

    def is_grate(self, point: vec3) -> bool:
        if not self._has_grates:
            return False
        near = self._mesh.within(point - 1e-3, point + 1e-3)
        grates = self._mesh.surfaces[near] == Surface.GRATE
        if grates.all() or not grates.any():
            return bool(grates.any())
        # A point is on the triangle whose area is the sum of those that it makes with the edges.
        spokes = self._mesh.triangles[near].astype(np.float64) - point.to_tuple()
        parts = np.cross(spokes, spokes[:, (1, 2, 0)])
        excess = np.linalg.norm(parts, axis=2).sum(axis=1) / np.linalg.norm(parts.sum(axis=1), axis=1)
        return bool(excess[grates].min() < excess[~grates].min() - 1e-4)

    def _find_mask(self, tile: Tile) -> Cells:
        frame = frame_of(tile)
        near = self._mesh.within(frame.low - FLUSH, frame.high + FLUSH)
        triangles, clear = self._mesh.triangles[near], self._clear[near]
        off = polygons.most(np.abs(frame.heights(triangles)))
        solid = _covering(frame.flattened(triangles[~clear & (off <= IN_PLANE)]))
        panes = _covering(frame.flattened(triangles[clear & (off <= FLUSH)]))
        return np.packbits(solid & ~panes[-1], axis=0, bitorder="little")[0]


def _covering(triangles: Points) -> NDArray[np.bool_]:
    """(samples, cells): which are on any of the triangles."""
    covered = np.zeros((len(SAMPLES), len(CENTRES)), bool)
    for corners in triangles:
        low, high = corners.min(axis=0) - CELL / 2, corners.max(axis=0) + CELL / 2
        cells = np.flatnonzero(((low <= CENTRES) & (high >= CENTRES)).all(axis=1))
        along = corners[[1, 2, 0]] - corners
        offset = (CENTRES[cells] + SAMPLES[:, None])[:, :, None] - corners
        left = along[:, 0] * offset[..., 1] - along[:, 1] * offset[..., 0]
        covered[:, cells] |= (left >= -1e-9).all(axis=2) | (left <= 1e-9).all(axis=2)
    return covered
