"""Where the player has left off, in the campaign and outside it."""

from typing import NamedTuple

from game.app.library import Library
from game.app.save_manager import SaveManager
from game.storage.saves import Save
from game.ui.chamber import Chamber


class Place(NamedTuple):
    chamber: Chamber
    save: Save | None  # None, or one with no world, is the chamber's start.
    in_campaign: bool

    @property
    def begun(self) -> bool:
        return bool(self.save and self.save.world)


class Places:
    def __init__(self, saves: SaveManager, library: Library) -> None:
        self._saves, self._library = saves, library

    def campaign(self) -> Place | None:
        """The saved place, or else the first chamber not yet finished."""
        saves, library = self._saves, self._library
        if save := saves.read(saves.auto):
            if (path := library.path_of(save.level)) in library.campaign:
                return Place(library.chamber(path, save.title), save, True)
            saves.move_to_free_play(save)
        left = [path for path in library.campaign if path.stem not in saves.progress.best]
        return Place(library.chamber(paths[0]), None, True) if (paths := left or library.campaign) else None

    def latest_free_play(self) -> Place | None:
        for slot in self._saves.free.newest_first():
            if (save := self._saves.read(slot)) and (path := self._library.path_of(save.level)).exists():
                return Place(self._library.chamber(path, save.title), save, False)
        return None

    def left_in(self, chamber: Chamber) -> Place | None:
        """The place that starting this chamber afresh would lose."""
        if (place := self.campaign()) and place.chamber.key == chamber.key and place.begun:
            return place
        save = self._saves.read(self._saves.free.slot(chamber.key))
        return Place(chamber, save, False) if save else None

    def campaign_is_at(self, chamber: Chamber) -> bool:
        place = self.campaign()
        return place is not None and place.chamber.key == chamber.key

    def campaign_can_move_to(self, chamber: Chamber) -> bool:
        """True if no progress is lost: the campaign is at that chamber's start, not begun, or over."""
        place, best = self.campaign(), self._saves.progress.best
        if chamber.number is None or place is None or place.begun:
            return False
        over = place.chamber.key in best and self._library.after(place.chamber) is None
        return place.chamber.key == chamber.key or not (place.save or best) or over
