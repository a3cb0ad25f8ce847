"""Limewash, as the gun asks about it."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.coats import ON_SURFACE, Coats, Layer
from game.elements.paint.kinds import Paint
from game.elements.paint.tiles import CELL, CENTRES, SIDE, TILE, Points, Tile, carried, frame_of

BEYOND = 5e-4  # How far outside a coat its outline is, so that a portal fits a patch of just its size.

_SIDES = np.array(((1, 0), (-1, 0), (0, 1), (0, -1)))
# For each side of a cell, three points along it.
_ALONG = (
    _SIDES[:, None] * (CELL / 2 + BEYOND) + _SIDES[:, None, ::-1] * np.array([[-0.49], [0], [0.49]]) * CELL
)


class Limewash:
    """A `PortalCoating`."""

    def __init__(self, coats: Coats) -> None:
        self._coats = coats

    def at(self, point: vec3, normal: vec3) -> bool:
        return self._coats.at(point, normal) is Paint.LIMEWASH

    def covers(self, points: Points, normal: vec3) -> NDArray[np.bool_]:
        covered = np.zeros(len(points), bool)
        if not len(points):
            return covered
        reach = float(np.linalg.norm(points - points[0], axis=1).max())
        for layer, tile in self._tiles(vec3(points[0].tolist()), normal, reach):
            flat = frame_of(tile).flattened(carried(points, layer.pose.inverse()))
            on = np.flatnonzero(((flat >= 0) & (flat < TILE)).all(axis=1))
            column, row = (flat[on] // CELL).astype(np.intp).T
            covered[on] |= layer.cells(tile)[row * SIDE + column] == Paint.LIMEWASH
        return covered

    def outline(self, point: vec3, normal: vec3, reach: float) -> Points:
        found = [np.zeros((0, 3))]
        for layer, tile in self._tiles(point, normal, reach):
            coated = np.pad(layer.cells(tile).reshape(SIDE, SIDE) == Paint.LIMEWASH, 1)
            for (u, v), along in zip(_SIDES, _ALONG, strict=True):
                edge = coated[1:-1, 1:-1] & ~coated[1 + v : SIDE + 1 + v, 1 + u : SIDE + 1 + u]
                flat = (CENTRES[edge.ravel(), None] + along).reshape(-1, 2)
                found.append(carried(frame_of(tile).lifted(flat), layer.pose))
        points = np.concatenate(found)
        return points[~self.covers(points, normal)]  # The coat may go on in the next tile.

    def _tiles(self, point: vec3, normal: vec3, reach: float) -> Iterator[tuple[Layer, Tile]]:
        """Those within reach that are on the plane through `point`."""
        for layer in self._coats.layers:
            spot, way = layer.local(point, normal)
            for tile in layer.tiles_near(spot - reach, spot + reach):
                frame = frame_of(tile)
                if (
                    glm.dot(frame.normal, way) > 0.999
                    and abs(glm.dot(frame.normal, spot) - frame.offset) < ON_SURFACE
                ):
                    yield layer, tile
