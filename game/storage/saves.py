"""saves/: a level, and the state of its world."""

import json
import zlib
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from game.storage.files import Report, read_json, set_aside, write_json

VERSION = 1


@dataclass(frozen=True)
class Save:
    level: str  # A shipped level's name, or any other's path.
    title: str
    digest: str  # The level's, when it was saved.
    world: dict[str, Any] | None  # A snapshot, or None for the start of the level.


def _checksum(fields: dict[str, Any]) -> int:
    return zlib.crc32(json.dumps(fields, sort_keys=True).encode())


def _parse(document: Any) -> Save:
    if document["checksum"] != _checksum(document["save"]):
        raise ValueError("wrong checksum")
    return Save(**document["save"])


class Slot:
    """One save file. Its methods raise StorageError if the disk refuses."""

    def __init__(self, path: Path, report: Report) -> None:
        self.path, self._report = path, report

    def read(self) -> Save | None:
        return read_json(self.path, VERSION, _parse, self._report)

    def write(self, save: Save) -> None:
        self.read()  # Sets a damaged or newer file aside, so that it is not overwritten.
        fields = json.loads(json.dumps(asdict(save)))  # As they will be read back.
        write_json(self.path, VERSION, {"checksum": _checksum(fields), "save": fields})

    def set_aside(self) -> Path:
        """For a sound file whose snapshot this version cannot restore."""
        return set_aside(self.path, "unusable")
