"""A .glb or .gltf file: its JSON, and the bytes that the JSON points to."""

import base64
import json
import re
import struct
import unicodedata
from pathlib import Path
from typing import BinaryIO
from urllib.parse import unquote, unquote_to_bytes

from game.level.faults import Unplayable, label, within
from game.level.gltf.fields import Fields, is_number
from game.level.limits import FORMAT, MAX_BYTES, MAX_JSON_BYTES

GLB_MAGIC = b"glTF"
JSON_CHUNK = b"JSON"
BINARY_CHUNK = b"BIN\0"
DRACO = "KHR_draco_mesh_compression"

_EMBEDDED = re.compile(rb'"data:[^"]*')
_SCHEME = re.compile(r"[a-zA-Z][a-zA-Z0-9+.-]*:")
_CUT_SHORT = "The file is cut short; it may still be being written."
_KEEP_TOGETHER = "Keep the level's files in its folder or below it, or export one .glb."

_UNDERSTOOD = {
    "EXT_mesh_gpu_instancing",
    "EXT_texture_webp",
    "KHR_lights_punctual",
    "KHR_mesh_quantization",
    "KHR_texture_transform",
}
_NO_MESHOPT = (
    'Export without meshopt compression: turn off "Use Gltfpack" in Blender, or drop gltfpack\'s -c.'
)
_REFUSED = {
    DRACO: 'In Blender\'s glTF exporter, turn off "Compression" (Draco), under Data.',
    "EXT_meshopt_compression": _NO_MESHOPT,
    "KHR_meshopt_compression": _NO_MESHOPT,
    "KHR_texture_basisu": 'Turn off "KTX2 Compression", and export images as PNG, JPEG or WebP.',
}


class Document:
    """Opening one reads only the JSON. Buffers are read when they are first needed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._bytes_read = 0
        self._binary_chunk: tuple[int, int] | None = None  # Offset and length.
        self._buffers: dict[int, memoryview] = {}
        self._files: dict[Path, bytes] = {}
        self.root = _parse(self._read_json())
        self._check_versions()
        self.scene = self._choose_scene()
        self._check_format()

    def view(self, index: int) -> tuple[memoryview, int]:
        """A buffer view's bytes, and its stride or 0."""
        view = self.root.item("bufferViews", index)
        buffer = self._buffer(view.whole("buffer"))
        start = view.whole("byteOffset", 0)
        end = start + view.whole("byteLength")
        if end > len(buffer):
            raise Unplayable(f"{view.place} runs past the end of its buffer, which is cut short.")
        return buffer[start:end], view.whole("byteStride", 0)

    def fetch(self, uri: str) -> bytes:
        """Embedded data, or a file in the level's folder tree. Nothing else is ever opened."""
        if uri[:5].lower() == "data:":
            return _decode(uri)
        path = self._locate(uri)
        if path not in self._files:
            self._files[path] = self._read(path)
        return self._files[path]

    def _buffer(self, index: int) -> memoryview:
        if index not in self._buffers:
            buffer = self.root.item("buffers", index)
            if "uri" in buffer:
                data = self.fetch(buffer.text("uri"))
            elif index == 0 and self._binary_chunk:
                data = self._read(self.path, *self._binary_chunk)
            elif compressions := buffer.child("extensions").data.keys() & _REFUSED.keys():
                raise unsupported(min(compressions))
            else:
                raise Unplayable(f"{buffer.place} has no data.")
            self._buffers[index] = memoryview(data)
        return self._buffers[index]

    def _locate(self, uri: str) -> Path:
        folder = self.path.parent.resolve()
        decoded = unquote(uri)
        # Exporters differ on percent-encoding, and file systems on how an accent is stored.
        for name in (decoded, uri, *(unicodedata.normalize(form, decoded) for form in ("NFC", "NFD"))):
            name = name.replace("\\", "/")
            outside = Unplayable(f'"{label(uri)}" is outside the level\'s folder.', _KEEP_TOGETHER)
            if _SCHEME.match(name) or name.startswith("/"):  # Merely resolving //host/ would contact it.
                raise outside
            try:
                path = (folder / name).resolve()
                if not path.is_relative_to(folder):
                    raise outside
                if path.is_file():
                    return path
            except (OSError, ValueError, RuntimeError):  # Not a possible name, or a loop of links.
                continue
        raise Unplayable(f'The file "{label(decoded)}" is missing.', _KEEP_TOGETHER)

    def _read(self, path: Path, offset: int = 0, length: int | None = None) -> bytes:
        try:
            length = path.stat().st_size if length is None else length
            self._bytes_read += length
            within(self._bytes_read, MAX_BYTES, "bytes")
            with path.open("rb") as file:
                file.seek(offset)
                return file.read(length)
        except OSError as error:
            raise _unreadable(path, error) from error

    def _read_json(self) -> bytes:
        try:
            if not self.path.is_file():  # Opening a pipe or a device could wait for ever.
                raise Unplayable("There is no such file.", "Give the path of a .glb or .gltf file.")
            size = self.path.stat().st_size
            within(size, MAX_BYTES, "bytes")
            with self.path.open("rb") as file:
                if file.read(4) == GLB_MAGIC:
                    return self._read_glb(file, size)
        except OSError as error:
            raise _unreadable(self.path, error) from error
        return self._read(self.path)

    def _read_glb(self, file: BinaryIO, size: int) -> bytes:
        header = file.read(16)
        if len(header) < 16:
            raise Unplayable(_CUT_SHORT)
        version, total, length, kind = struct.unpack("<III4s", header)
        if version != 2 or kind != JSON_CHUNK:
            raise Unplayable("The file is not binary glTF 2.0.")
        if total > size or 20 + length > size:
            raise Unplayable(_CUT_SHORT)
        self._bytes_read += length
        text = file.read(length)
        header = file.read(8)
        if header[4:] == BINARY_CHUNK:
            self._binary_chunk = (file.tell(), int.from_bytes(header[:4], "little"))
            if sum(self._binary_chunk) > size:
                raise Unplayable(_CUT_SHORT)
        return text.rstrip(b"\0")

    def _check_versions(self) -> None:
        version = self.root.child("asset").data.get("version")
        if not str(version).startswith("2"):
            raise Unplayable("The file is not glTF 2.0.")
        for extension in map(str, self.root.array("extensionsRequired")):
            # A material extension that we lack changes the shading and nothing else.
            if extension not in _UNDERSTOOD and not extension.startswith("KHR_materials_"):
                raise unsupported(extension)

    def _choose_scene(self) -> Fields:
        """The default scene; failing that the first with anything in it; failing that every root node."""
        scenes = self.root.items("scenes")
        if scenes:
            scenes.insert(0, self.root.item("scenes", self.root.whole("scene", 0)))
            return next((scene for scene in scenes if scene.array("nodes")), scenes[0])
        nodes = self.root.items("nodes")
        children = {child for node in nodes for child in node.wholes("children")}
        return Fields({"nodes": [index for index in range(len(nodes)) if index not in children]}, "scene")

    def _check_format(self) -> None:
        version = self.scene.extras.get("elsewall_format", 1)
        if not is_number(version) or version < 1:
            raise Unplayable("The scene's elsewall_format is not a version number.", f"Set it to {FORMAT}.")
        if version > FORMAT:
            raise Unplayable(
                f"The level is in format {version:g}, and this game reads up to format {FORMAT}.",
                "Get a newer version of the game.",
            )


def unsupported(extension: str) -> Unplayable:
    return Unplayable(
        f"The file needs the extension {label(extension)}, which the game cannot read.",
        _REFUSED.get(extension, "Turn off the export option or add-on that writes it."),
    )


def _parse(text: bytes) -> Fields:
    if len(text) > MAX_JSON_BYTES:
        embedded = sum(match.end() - match.start() for match in _EMBEDDED.finditer(text))
        within(len(text) - embedded, MAX_JSON_BYTES, "bytes of JSON")
    try:
        return Fields(json.loads(text), "")  # Given bytes, this also copes with byte-order marks.
    except json.JSONDecodeError as error:
        raise Unplayable(f"The file is not glTF, or is cut short at line {error.lineno}.") from error
    except (ValueError, RecursionError) as error:
        raise Unplayable("The file is not glTF.") from error


def _decode(uri: str) -> bytes:
    header, _, payload = uri.partition(",")
    try:
        data = unquote_to_bytes(payload)
        return base64.b64decode(data + b"==") if header.lower().endswith(";base64") else data
    except ValueError as error:
        raise Unplayable("Some embedded data is damaged.") from error


def _unreadable(path: Path, error: OSError) -> Unplayable:
    return Unplayable(
        f'"{label(path.name)}" cannot be read: {error.strerror}.', "Check that you may read it."
    )
