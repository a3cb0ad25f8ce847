"""A mesh's primitives, as lists of triangles in the mesh's own space."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.level.faults import Unplayable, within
from game.level.gltf.accessors import Accessors
from game.level.gltf.document import DRACO, Document, unsupported
from game.level.gltf.fields import Fields, is_number
from game.level.limits import MAX_NODES, MAX_TRIANGLES, MAX_VERTICES
from game.level.spec import Floats

_TRIANGLES, _STRIP, _FAN = 4, 5, 6


@dataclass(frozen=True, slots=True, eq=False)
class Primitive:
    material: int | None
    positions: Floats
    normals: Floats | None
    uvs: Floats | None
    second_uvs: Floats | None
    triangles: NDArray[np.integer]  # (n, 3). Not yet known to be in range.


class Meshes:
    """`uv_set` says which TEXCOORD a material's pictures use."""

    def __init__(self, document: Document, accessors: Accessors, uv_set: Callable[[int | None], int]) -> None:
        self._root = document.root
        self._accessors = accessors
        self._uv_set = uv_set
        self._meshes: dict[int, list[Primitive]] = {}
        self._bounds: dict[int, NDArray] = {}
        self._primitives = self._triangles = self._morphed = self._measured = 0

    def of(self, node: Fields) -> list[Primitive]:
        if "mesh" not in node:
            return []
        index = node.whole("mesh")
        if index not in self._meshes:
            mesh = self._root.item("meshes", index)
            self._primitives += len(mesh.array("primitives"))
            within(self._primitives, MAX_NODES, "mesh parts")
            parts = (self._primitive(part, mesh) for part in mesh.items("primitives"))
            self._meshes[index] = [part for part in parts if part]
        return self._meshes[index]

    def extras(self, node: Fields) -> dict[str, Any]:
        """The custom properties of the node's mesh data."""
        return self._root.item("meshes", node.whole("mesh")).extras

    def bounds(self, node: Fields) -> NDArray | None:
        """The lowest and highest corner of the node's mesh, if it has one."""
        if not (parts := self.of(node)):
            return None
        index = node.whole("mesh")
        if index not in self._bounds:
            arrays = {id(part.positions): part.positions for part in parts if len(part.positions)}
            self._measured += sum(map(len, arrays.values()))
            within(self._measured, MAX_VERTICES, "vertices")
            points = np.concatenate([*arrays.values()] or [np.zeros((1, 3), np.float32)])
            self._bounds[index] = np.array([points.min(axis=0), points.max(axis=0)])
        return self._bounds[index]

    def _primitive(self, part: Fields, mesh: Fields) -> Primitive | None:
        attributes, mode = part.child("attributes"), part.whole("mode", _TRIANGLES)
        if mode not in (_TRIANGLES, _STRIP, _FAN) or "POSITION" not in attributes:
            return None  # Points and lines have no surface.
        # Not every file that needs Draco declares it, and some that use it carry a plain copy too.
        compressed = "extensions" in part and DRACO in part.child("extensions")
        if compressed and "bufferView" not in self._root.item("accessors", attributes.whole("POSITION")):
            raise unsupported(DRACO)
        positions = self._accessors.floats(attributes.whole("POSITION"), 3)
        count = len(positions)
        indices = self._accessors.indices(part.whole("indices")) if "indices" in part else None
        corners = count if indices is None else len(indices)
        if corners < 3:
            return None
        self._triangles += corners // 3 if mode == _TRIANGLES else corners - 2
        within(self._triangles, MAX_TRIANGLES, "triangles")
        material = part.whole("material") if "material" in part else None
        normals = self._attribute(attributes, "NORMAL", 3, count)
        return Primitive(
            material,
            self._with_shape_keys(positions, "POSITION", part, mesh),
            None if normals is None else self._with_shape_keys(normals, "NORMAL", part, mesh),
            self._attribute(attributes, f"TEXCOORD_{self._uv_set(material)}", 2, count),
            self._attribute(attributes, "TEXCOORD_1", 2, count),
            _triangulate(np.arange(count) if indices is None else indices, mode),
        )

    def _attribute(self, attributes: Fields, name: str, width: int, count: int) -> Floats | None:
        if name not in attributes:
            return None
        values = self._accessors.floats(attributes.whole(name), width)
        if len(values) != count:
            raise Unplayable(f"{attributes.place}.{name} has {len(values):,} items for {count:,} vertices.")
        return values

    def _with_shape_keys(self, values: Floats, name: str, part: Fields, mesh: Fields) -> Floats:
        if "targets" not in part:
            return values
        for target, weight in zip(part.items("targets"), mesh.array("weights"), strict=False):
            if not is_number(weight):
                raise mesh.wrong("weights", "finite numbers")
            if weight and (shift := self._attribute(target, name, 3, len(values))) is not None:
                self._morphed += len(values)
                within(self._morphed, 2 * MAX_VERTICES, "vertices in shape keys")
                values = values + np.float32(weight) * shift
        return values


def _triangulate(indices: NDArray[np.integer], mode: int) -> NDArray[np.integer]:
    if mode == _TRIANGLES:
        return indices[: len(indices) // 3 * 3].reshape(-1, 3)
    if mode == _FAN:
        return np.stack([np.full_like(indices[2:], indices[0]), indices[1:-1], indices[2:]], axis=1)
    triangles = np.stack([indices[:-2], indices[1:-1], indices[2:]], axis=1)
    triangles[1::2] = triangles[1::2, [0, 2, 1]]
    return triangles
