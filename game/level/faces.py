"""Every static triangle of a level in world space, as parallel arrays."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, fields

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import least, most
from game.level.spec import Floats

# Work goes in runs of this many triangles, so that temporaries stay in cache and the cost stays linear.
RUN = 8192


@dataclass(eq=False)
class Faces:
    corners: Floats  # (n, 3, 3), anticlockwise from the front.
    normals: Floats  # (n, 3, 3)
    uvs: Floats  # (n, 3, 2), or (n, 3, 4) with the lightmap's after them.
    material: NDArray[np.int32]  # An index into the level's materials.
    owner: NDArray[np.int32]  # An index into the level's object names.
    surface: NDArray[np.uint8]
    solid: NDArray[np.bool_]

    def __len__(self) -> int:
        return len(self.corners)

    def __getitem__(self, rows: NDArray | slice) -> Faces:
        return Faces(*(getattr(self, field.name)[rows] for field in fields(self)))

    def __setitem__(self, rows: NDArray | slice, other: Faces) -> None:
        for field in fields(self):
            getattr(self, field.name)[rows] = getattr(other, field.name)

    @staticmethod
    def blank(count: int, uv_width: int) -> Faces:
        kinds = ["(3,3)f4", "(3,3)f4", f"(3,{uv_width})f4", "i4", "i4", "u1", "?"]
        return Faces(*(np.empty(count, kind) for kind in kinds))


def runs(count: int) -> Iterator[slice]:
    return (slice(start, min(start + RUN, count)) for start in range(0, count, RUN))


def dots(a: NDArray, b: NDArray) -> NDArray:
    return np.einsum("...i,...i->...", a, b)


def unit(vectors: NDArray) -> NDArray:
    """A vector of no length stays so."""
    return vectors / np.maximum(np.sqrt(dots(vectors, vectors)), 1e-30)[..., None]


def extents(corners: NDArray) -> tuple[NDArray, NDArray]:
    """The lowest and highest coordinates of each triangle."""
    return least(corners), most(corners)


def groups(keys: NDArray) -> list[NDArray[np.intp]]:
    """The rows that share each key, in the keys' order."""
    order = np.argsort(keys, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else []
