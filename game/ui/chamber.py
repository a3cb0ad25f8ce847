"""A level as the menus know it, before it is loaded."""

from dataclasses import dataclass
from pathlib import Path

from game.messages import N_, _, ngettext

ACTS = (N_("Seeing"), N_("Momentum"), N_("Light"), N_("Impossible Space"))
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
        if self.act is None:
            return ""
        return _("{act}  ·  Chamber {number}").format(act=_(ACTS[self.act]), number=self.number)


def clock(seconds: float) -> str:
    minutes, tenths = divmod(round(seconds * 10), 600)
    return f"{minutes}:{tenths / 10:04.1f}"


def portal_count(count: int) -> str:
    return ngettext("{count} portal", "{count} portals", count).format(count=count)
