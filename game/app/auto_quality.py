"""What the quality "auto" stands for: measured once for each display and size, and remembered."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from game.app.calibration import Calibration
from game.render.options import QUALITIES, Quality
from game.storage.files import StorageError, read_json, write_json

Choice = tuple[Quality, float]  # With its render scale.

_VERSION = 1
_STEADY_SECONDS = 0.5  # A window that is being dragged is measured once, when it stops.
_MOST_REMEMBERED = 16


class AutoQuality:
    def __init__(self, path: Path) -> None:
        self.choice: Choice = (QUALITIES[0], 1.0)  # What to draw with now.
        self._path = path
        self._known: dict[str, Choice] = {}
        with suppress(StorageError):  # Losing the file costs only a new measurement.
            self._known = read_json(path, _VERSION, _parse, lambda _: None) or {}
        self._conditions: str | None = None
        self._calibration: Calibration | None = None
        self._waiting = 0.0

    def set_conditions(self, conditions: str) -> None:
        """`conditions` names all that a measurement depends on."""
        if conditions == self._conditions:
            return
        self._conditions, self._waiting = conditions, _STEADY_SECONDS
        self._calibration = None if conditions in self._known else Calibration()
        self.choice = self._known.get(conditions, self.choice)

    def forget(self) -> None:
        self._known, self._conditions = {}, None

    def add(self, seconds: float) -> bool:
        """Takes a frame's time. True if that completes a measurement."""
        calibration = self._calibration
        if calibration is None or self._conditions is None:
            return False
        if self._waiting > 0:
            self._waiting -= seconds
            return False
        calibration.add(seconds)
        self.choice = (calibration.quality, calibration.render_scale)
        if calibration.finished:
            self._calibration = None
            self._known = dict([*self._known.items(), (self._conditions, self.choice)][-_MOST_REMEMBERED:])
            with suppress(StorageError):
                write_json(self._path, _VERSION, {"measured": self._known})
        return calibration.finished


def _parse(document: Any) -> dict[str, Choice]:
    return {
        conditions: (quality, float(scale))
        for conditions, (quality, scale) in document["measured"].items()
        if quality in QUALITIES and 0.25 <= scale <= 1
    }
