"""glTF's typed arrays, as numpy views that are known to lie inside their buffers."""

import numpy as np
from numpy.typing import NDArray

from game.level.faults import Unplayable, within
from game.level.gltf.document import Document
from game.level.gltf.fields import Fields
from game.level.limits import MAX_VERTICES

COMPONENTS: dict[int, np.dtype] = {
    5120: np.dtype("i1"),
    5121: np.dtype("u1"),
    5122: np.dtype("<i2"),
    5123: np.dtype("<u2"),
    5125: np.dtype("<u4"),
    5126: np.dtype("<f4"),
}
SHAPES = {1: "SCALAR", 2: "VEC2", 3: "VEC3", 4: "VEC4"}

# Accessors may overlap or have no data at all, so a small file could ask for any amount of memory.
_MAX_VALUES = 6 * MAX_VERTICES


class Accessors:
    def __init__(self, document: Document) -> None:
        self._document = document
        self._read: dict[tuple[int, int], NDArray] = {}
        self._values = 0

    def floats(self, index: int, width: int) -> NDArray[np.float32]:
        """(count, width). The values may still be NaN."""
        return self._get(index, width)

    def indices(self, index: int) -> NDArray[np.unsignedinteger]:
        return self._get(index, 1)[:, 0]

    def _get(self, index: int, width: int) -> NDArray:
        if (index, width) not in self._read:
            self._read[index, width] = self._decode(self._document.root.item("accessors", index), width)
        return self._read[index, width]

    def _decode(self, accessor: Fields, width: int) -> NDArray:
        if accessor.text("type") != SHAPES[width]:
            raise accessor.wrong("type", SHAPES[width])
        kind = _component(accessor, unsigned=width == 1)
        count = accessor.whole("count")
        values = self._view(accessor, kind, count, width) if "bufferView" in accessor else None
        self._values += count
        within(count, MAX_VERTICES, "vertices")
        within(self._values, _MAX_VALUES, "values in its meshes")
        if values is None:
            values = np.zeros((count, width), kind)
        if "sparse" in accessor:
            values = self._patched(values, accessor.child("sparse"))
        if width == 1 or kind.kind == "f":
            return values
        if accessor.data.get("normalized"):
            return np.maximum(values.astype(np.float32) / np.iinfo(kind).max, -1)
        return values.astype(np.float32)

    def _patched(self, base: NDArray, sparse: Fields) -> NDArray:
        count, where = sparse.whole("count"), sparse.child("indices")
        if count > len(base):
            raise sparse.wrong("count", "no more than its accessor's")
        rows = self._view(where, _component(where, unsigned=True), count, 1)[:, 0]
        if count and rows.max() >= len(base):
            raise Unplayable(f"{where.place} points past the end of its accessor.")
        values = base.copy()
        values[rows] = self._view(sparse.child("values"), base.dtype, count, base.shape[1])
        return values

    def _view(self, source: Fields, kind: np.dtype, count: int, width: int) -> NDArray:
        data, stride = self._document.view(source.whole("bufferView"))
        offset, size = source.whole("byteOffset", 0), kind.itemsize * width
        stride = stride or size
        if count == 0:
            return np.zeros((0, width), kind)
        if not size <= stride <= 252:
            raise Unplayable(f"The buffer view of {source.place} has an impossible byteStride.")
        if offset + stride * (count - 1) + size > len(data):
            raise Unplayable(f"{source.place} counts {count:,} items, which is more than its data holds.")
        return np.ndarray((count, width), kind, data, offset, (stride, kind.itemsize))


def _component(source: Fields, unsigned: bool) -> np.dtype:
    kind = COMPONENTS.get(source.whole("componentType"))
    if kind is None or (unsigned and kind.kind != "u"):
        raise source.wrong("componentType", "an unsigned integer type" if unsigned else "one of glTF's types")
    return kind
