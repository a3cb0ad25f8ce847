"""The grid that coats are kept on, and a tile's form in a save.

Each side of each plane has a grid of its own, laid along the two world axes that the plane is nearest to.
"""

import base64
import zlib
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.kinds import Paint
from game.geometry.pose import Pose

CELL = 0.125
SIDE = 32  # Cells along a tile.
TILE = CELL * SIDE
NORMAL_STEPS, OFFSET_STEPS = 10_000, 200  # A plane is rounded to these, so that its triangles share it.
FARTHEST = 1e6

Cells = NDArray[np.uint8]  # (SIDE * SIDE,) of Paint, with u running fastest. Never changed in place.
Points = NDArray[np.float64]

BARE: Cells = np.zeros(SIDE * SIDE, np.uint8)
CENTRES: Points = (np.stack(np.divmod(np.arange(SIDE * SIDE), SIDE)[::-1], axis=1) + 0.5) * CELL


class Plane(NamedTuple):
    """The normal points to the side that is coated."""

    x: int
    y: int
    z: int
    offset: int


class Tile(NamedTuple):
    plane: Plane
    u: int
    v: int
    part: str = ""  # The moving part that it is on, in whose own space it then is.


class Frame:
    """Converts between a tile's own metres and those of the world, or of its moving part."""

    def __init__(self, tile: Tile) -> None:
        *normal, offset = tile.plane
        self.normal = vec3(normal) / NORMAL_STEPS
        self.offset = offset / OFFSET_STEPS
        self.axis, self.u, self.v = axes_of(tile.plane)
        self.corner = np.array((tile.u, tile.v)) * TILE
        self._first = tile.u * SIDE, tile.v * SIDE
        corners = self.lifted(np.array(((0, 0), (TILE, 0), (0, TILE), (TILE, TILE))))
        self.low, self.high = vec3(corners.min(axis=0).tolist()), vec3(corners.max(axis=0).tolist())

    def lifted(self, flat: Points) -> Points:
        """(n, 2) in the tile to (n, 3) on the plane."""
        points, normal = np.empty((len(flat), 3)), self.normal
        u, v = (flat + self.corner).T
        points[:, self.u], points[:, self.v] = u, v
        points[:, self.axis] = (self.offset - u * normal[self.u] - v * normal[self.v]) / normal[self.axis]
        return points

    def flattened(self, points: NDArray[np.floating]) -> Points:
        return points[..., (self.u, self.v)] - self.corner

    def heights(self, points: NDArray[np.floating]) -> Points:
        return points @ np.array(self.normal.to_tuple()) - self.offset

    def cell_at(self, point: vec3) -> int | None:
        column, row = int(point[self.u] // CELL) - self._first[0], int(point[self.v] // CELL) - self._first[1]
        return row * SIDE + column if 0 <= column < SIDE and 0 <= row < SIDE else None


def axes_of(plane: Plane) -> tuple[int, int, int]:
    """The world axis that its normal is nearest to, and the two that its grid runs along."""
    axis = max(range(3), key=lambda axis: abs(plane[axis]))
    return ((0, 1, 2), (1, 0, 2), (2, 0, 1))[axis]


@lru_cache(maxsize=2048)
def frame_of(tile: Tile) -> Frame:
    return Frame(tile)


def carried(points: Points, pose: Pose) -> Points:
    return points @ np.array(glm.mat3_cast(pose.rotation).to_list()) + pose.position.to_tuple()


def encode(tile: Tile, cells: Cells) -> str:
    packed = base64.b64encode(zlib.compress(cells.tobytes())).decode()
    return " ".join(map(str, (*tile.plane, tile.u, tile.v, packed, tile.part))).rstrip()


@lru_cache(maxsize=1024)
def decode(text: str) -> tuple[Tile, Cells]:
    """Raises ValueError if it is not a tile."""
    try:
        *numbers, packed, part = f"{text} ".split(" ", 7)
        x, y, z, offset, u, v = map(int, numbers)
        unpacker = zlib.decompressobj()
        cells = np.frombuffer(unpacker.decompress(base64.b64decode(packed), len(BARE) + 1), np.uint8)
    except (ValueError, zlib.error):
        raise ValueError("Expected six whole numbers and a tile's cells") from None
    if not unpacker.eof or len(cells) != len(BARE) or cells.max() > max(Paint):
        raise ValueError(f"Expected {len(BARE)} cells, each bare or with a known paint")
    unit = abs(x * x + y * y + z * z - NORMAL_STEPS**2) < 3 * NORMAL_STEPS
    if not unit or max(abs(offset), abs(u), abs(v)) > FARTHEST:
        raise ValueError("Expected a tile on a possible plane")
    return Tile(Plane(x, y, z, offset), u, v, part.rstrip()), cells
