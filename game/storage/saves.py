"""saves/: a level, and the state of its world."""

import json
import re
import zlib
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from game.storage.files import Report, read_json, set_aside, write_json

VERSION = 2


@dataclass(frozen=True)
class Save:
    level: str  # A shipped level's name, or any other's path.
    title: str
    digest: str  # Hash of the level when it was saved.
    world: dict[str, Any] | None  # A snapshot, or None for the start of the level.


def _checksum(fields: dict[str, Any]) -> int:
    return zlib.crc32(json.dumps(fields, sort_keys=True).encode())


def _parse(document: Any) -> Save:
    if document["checksum"] != _checksum(document["save"]):
        raise ValueError("wrong checksum")
    return Save(**document["save"])


class Slot:
    """One save file. Its methods raise StorageError if reading or writing fails."""

    def __init__(self, path: Path, report: Report) -> None:
        self.path, self._report = path, report

    def read(self) -> Save | None:
        return read_json(self.path, VERSION, _parse, self._report)

    def write(self, save: Save) -> None:
        self.read()  # Sets a damaged or newer file aside, so that it is not overwritten.
        fields = json.loads(json.dumps(asdict(save)))  # As they will be read back.
        write_json(self.path, VERSION, {"checksum": _checksum(fields), "save": fields})

    def clear(self) -> None:
        """A failed delete is harmless: the player is only offered an old save."""
        with suppress(OSError):
            self.path.unlink()

    def set_aside(self) -> Path:
        """For an intact file whose snapshot this version cannot restore."""
        return set_aside(self.path, "unusable")


class SlotFolder:
    """A slot for each level."""

    def __init__(self, folder: Path, report: Report) -> None:
        self._folder, self._report = folder, report

    def slot(self, level: str) -> Slot:
        # The checksum tells apart levels of one name in different folders.
        stem = re.sub(r"[^A-Za-z0-9_]", "_", Path(level).stem)[:40]
        return Slot(self._folder / f"{stem}-{zlib.crc32(ascii(level).encode()):08x}.json", self._report)

    def newest_first(self) -> list[Slot]:
        try:
            paths = [path for path in self._folder.glob("*.json") if "." not in path.stem]  # Skips backups.
            paths.sort(key=lambda path: path.stat().st_mtime_ns, reverse=True)
        except OSError:
            return []
        return [Slot(path, self._report) for path in paths]
