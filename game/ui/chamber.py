"""A level as the menus know it, before it is loaded."""

from dataclasses import dataclass
from pathlib import Path

ACTS = ("Seeing", "Momentum", "Light", "Impossible Space")
NUMERALS = ("I", "II", "III", "IV")
CHAMBERS_PER_ACT = 5


@dataclass(frozen=True)
class Chamber:
    path: Path
    key: str  # Its ID in saves and progress: a shipped level's name, or any other level's full path.
    title: str
    number: int | None = None  # Its place in the campaign, from 1.

    @property
    def act(self) -> int | None:
        return None if self.number is None else min((self.number - 1) // CHAMBERS_PER_ACT, len(ACTS) - 1)

    @property
    def label(self) -> str:
        return "" if self.act is None else f"{ACTS[self.act]}  ·  Chamber {self.number}"


def clock(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10), 600)
    return f"{minutes}:{tenths / 10:04.1f}"


def portal_count(count: int) -> str:
    return f"{count} portal" + ("" if count == 1 else "s")
