"""Reads a sundial's hours."""

import re

from game.level.spec import ElementSpec
from game.level.sun import EARLIEST, LATEST, NOON


def parse_hour(word: str) -> float | None:
    """From "9", "9.5" or "9:30". None if it is not an hour of daylight."""
    match = re.fullmatch(r"(\d{1,2}(?:\.\d+)?)(?::([0-5]\d))?", word)
    hour = float(match[1]) + int(match[2] or 0) / 60 if match else 0.0
    return hour if EARLIEST <= hour <= LATEST else None


def hours_of(spec: ElementSpec) -> list[float]:
    """Each once, without those that cannot be read. There is always one."""
    return list(dict.fromkeys(filter(None, map(parse_hour, spec.signals("hours"))))) or [NOON]
