"""Blender's glTF exporter, with the options that the game needs, and the .glb container."""

import json
import struct
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import bpy


def clear_file() -> None:
    """Starts again from an empty file."""
    bpy.ops.wm.read_homefile(use_empty=True, use_factory_startup=True)


def write_glb(path: Path, **options: object) -> None:
    """Exports the active scene. `options` are the exporter's, and override ours."""
    ours = {
        "export_format": "GLB",
        "export_extras": True,
        "export_lights": True,
        "export_apply": True,
        "use_active_scene": True,
        "export_try_sparse_sk": False,
    }
    bpy.ops.export_scene.gltf(filepath=str(path), **ours | options)


@dataclass
class Glb:
    """For what Blender's exporter and importer have no place for."""

    document: dict[str, Any]
    buffer: bytes

    @classmethod
    def parse(cls, data: bytes) -> "Glb":
        (length,) = struct.unpack_from("<I", data, 12)
        return cls(json.loads(data[20 : 20 + length]), data[28 + length :])

    @property
    def scene_extras(self) -> dict[str, Any]:
        return self.document["scenes"][self.document.get("scene", 0)].setdefault("extras", {})

    def image(self, index: int) -> bytes:
        view = self.document["bufferViews"][self.document["images"][index]["bufferView"]]
        return self.buffer[view.get("byteOffset", 0) :][: view["byteLength"]]

    def add_png(self, name: str, data: bytes) -> int:
        views, images = self.document["bufferViews"], self.document.setdefault("images", [])
        views.append({"buffer": 0, "byteOffset": len(self.buffer), "byteLength": len(data)})
        images.append({"name": name, "mimeType": "image/png", "bufferView": len(views) - 1})
        self.buffer += data + bytes(-len(data) % 4)
        self.document["buffers"][0]["byteLength"] = len(self.buffer)
        return len(images) - 1

    def to_bytes(self) -> bytes:
        text = json.dumps(self.document, separators=(",", ":")).encode()
        text += b" " * (-len(text) % 4)
        chunks = struct.pack("<I4s", len(text), b"JSON") + text
        chunks += struct.pack("<I4s", len(self.buffer), b"BIN") + self.buffer
        return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks
