"""The levels that the game offers, and their order."""

import os
from contextlib import suppress
from functools import lru_cache
from pathlib import Path

from game.errors import LevelError
from game.level import catalogue
from game.messages import N_, _
from game.ui.chamber import ACTS, NUMERALS, Chamber
from game.ui.screens.chambers import ChamberPage

_ACT_NOTES = (
    N_("A wall is only a door that nobody has opened."),
    N_("What goes in fast comes out fast."),
    N_("Light goes wherever you can, and further."),
    N_("Rooms need not fit in the places where they stand."),
)


@lru_cache(maxsize=512)
def _title(path: Path, _modified: float) -> str:
    try:
        return catalogue.read_about(path).title
    except LevelError:
        return path.stem  # It is still listed: choosing it tells the player what is wrong.


class Library:
    def __init__(self, own_folder: Path) -> None:
        self._own_folder = own_folder
        self.campaign = [path.resolve() for path in catalogue.campaign()]
        self.extras = [path.resolve() for path in catalogue.extras()]

    def chamber(self, path: Path, title: str | None = None) -> Chamber:
        """Give the title if it is known, to save reading the file."""
        real = Path(os.path.realpath(path))
        number = self.campaign.index(real) + 1 if real in self.campaign else None
        key = real.stem if number or real in self.extras else str(path.absolute())
        if title is None:
            try:
                title = _title(path, path.stat().st_mtime)
            except OSError:
                title = path.stem
        return Chamber(path, key, title, number)

    def path_of(self, key: str) -> Path:
        return next((path for path in self.campaign + self.extras if path.stem == key), Path(key))

    def after(self, chamber: Chamber) -> Chamber | None:
        following = self.campaign[chamber.number :] if chamber.number else []
        return self.chamber(following[0]) if following else None

    def pages(self) -> list[ChamberPage]:
        with suppress(OSError):  # The list names this folder, so it should exist.
            self._own_folder.mkdir(parents=True, exist_ok=True)
        campaign = [self.chamber(path) for path in self.campaign]
        pages = [
            ChamberPage(
                f"{NUMERALS[act]}  {_(name)}", [c for c in campaign if c.act == act], _(_ACT_NOTES[act])
            )
            for act, name in enumerate(ACTS)
        ]
        pages.append(
            ChamberPage(
                _("Free play"), [self.chamber(path) for path in self.extras], _("No goal, and no clock.")
            )
        )
        own = [self.chamber(path) for path in catalogue.levels_in(self._own_folder)]
        note = _("Put .glb or .gltf levels in {folder}").format(folder=self._own_folder)
        yours = ChamberPage(_("Yours"), own, note)
        return [*(page for page in pages if page.chambers), yours]
