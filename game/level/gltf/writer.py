"""Writing glTF."""

import base64
import json
import struct
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.level.gltf.accessors import COMPONENTS, SHAPES
from game.level.gltf.document import BINARY_CHUNK, GLB_MAGIC, JSON_CHUNK

_COMPONENT_CODES = {kind: code for code, kind in COMPONENTS.items()}


class Writer:
    """One scene and one buffer. `json` is the document so far, and `binary` its buffer."""

    def __init__(self) -> None:
        self.json: dict[str, Any] = {"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": []}]}
        self.binary = bytearray()

    def add(self, collection: str, item: dict[str, Any]) -> int:
        items = self.json.setdefault(collection, [])
        items.append(item)
        return len(items) - 1

    def root_node(self, node: dict[str, Any]) -> int:
        index = self.add("nodes", node)
        self.json["scenes"][0]["nodes"].append(index)
        return index

    def view(self, data: bytes) -> int:
        index = self.add(
            "bufferViews", {"buffer": 0, "byteOffset": len(self.binary), "byteLength": len(data)}
        )
        self.binary += data
        self.binary += bytes(-len(data) % 4)
        self.json["buffers"] = [{"byteLength": len(self.binary)}]
        return index

    def accessor(self, values: NDArray, **more: Any) -> int:
        """`values` is (count, width), of a type that glTF has."""
        accessor = {
            "bufferView": self.view(values.tobytes()),
            "componentType": _COMPONENT_CODES[values.dtype],
            "count": len(values),
            "type": SHAPES[values.shape[1]],
        }
        return self.add("accessors", accessor | more)

    def mesh(
        self, name: str, attributes: dict[str, NDArray], triangles: NDArray, material: int | None
    ) -> int:
        accessors = {}
        for key, values in attributes.items():
            values = np.asarray(values, np.float32)
            bounds = (
                {"min": values.min(0).tolist(), "max": values.max(0).tolist()} if key == "POSITION" else {}
            )
            accessors[key] = self.accessor(values, **bounds)
        indices = self.accessor(triangles.astype(np.uint32).reshape(-1, 1))
        primitive: dict[str, Any] = {"attributes": accessors, "indices": indices, "mode": 4}
        if material is not None:
            primitive["material"] = material
        return self.add("meshes", {"name": name, "primitives": [primitive]})

    def save(self, path: Path) -> Path:
        """Binary if the name ends in .glb; otherwise text, with the buffer embedded."""
        path.write_bytes(self._glb() if path.suffix.lower() == ".glb" else self._gltf())
        return path

    def _gltf(self) -> bytes:
        uri = "data:application/octet-stream;base64," + base64.b64encode(self.binary).decode()
        buffers = {"buffers": [{"byteLength": len(self.binary), "uri": uri}]} if self.binary else {}
        return json.dumps(self.json | buffers).encode()

    def _glb(self) -> bytes:
        text = json.dumps(self.json).encode()
        text += b" " * (-len(text) % 4)
        body = struct.pack("<I", len(text)) + JSON_CHUNK + text
        if self.binary:
            body += struct.pack("<I", len(self.binary)) + BINARY_CHUNK + self.binary
        return GLB_MAGIC + struct.pack("<II", 2, 12 + len(body)) + body
