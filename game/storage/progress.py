"""progress.json: the chambers that have been finished, and how well."""

from __future__ import annotations

from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from game.storage.files import Report, StorageError, read_json, write_json

VERSION = 1


@dataclass(frozen=True)
class Score:
    seconds: float
    portals: int

    def best_with(self, other: Score | None) -> Score:
        """Best time and fewest portals are independent: they may come from different runs."""
        other = other or self
        return Score(min(self.seconds, other.seconds), min(self.portals, other.portals))


def _parse(document: Any) -> dict[str, Score]:
    scores = {
        level: Score(float(best["seconds"]), int(best["portals"])) for level, best in document["best"].items()
    }
    if not all(0 <= score.seconds < 1e9 and score.portals >= 0 for score in scores.values()):
        raise ValueError("impossible score")
    return scores


class Progress:
    def __init__(self, path: Path, report: Report) -> None:
        self._path, self._report = path, report
        self.best: dict[str, Score] = {}  # By a shipped level's name, or any other's path.
        try:
            self._merge_file()
        except StorageError as error:
            report(str(error))

    def record(self, level: str, score: Score) -> None:
        """If writing fails, the score stays in memory and is written with the next one."""
        self.best[level] = score.best_with(self.best.get(level))
        try:
            self._merge_file()  # Another running game may have written it since.
            write_json(self._path, VERSION, {"best": {name: asdict(s) for name, s in self.best.items()}})
        except StorageError as error:
            self._report(str(error))

    def _merge_file(self) -> None:
        for level, score in (read_json(self._path, VERSION, _parse, self._report) or {}).items():
            self.best[level] = score.best_with(self.best.get(level))
