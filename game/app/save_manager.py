"""Saving and restoring the player's games."""

from dataclasses import replace

from game.errors import UserError
from game.level.spec import LevelSpec
from game.messages import N_, _
from game.sim import snapshot
from game.sim.world import World
from game.storage.files import Report, StorageError
from game.storage.home import Home
from game.storage.progress import Progress
from game.storage.saves import Save, Slot, SlotFolder
from game.ui.chamber import Chamber

_LOSSES = {
    "portal": N_("A portal has closed, because its wall has gone."),
    "prop": N_("A prop has gone back to its start, because there is no room where it was."),
    "player": N_("You are back at the last checkpoint, because there is no room where you were."),
}


class SaveManager:
    """Three kinds of save are kept apart, so that none overwrites another.

    `auto` is the campaign's place. `free` has the place in each level that was played outside the campaign.
    `quick` is the player's own latest save, and their last one in any other level is kept beside it.
    """

    def __init__(self, home: Home, report: Report) -> None:
        self._report = report
        self.progress = Progress(home.progress, report)
        self.quick = Slot(home.saves / "quick.json", report)
        self.auto = Slot(home.saves / "auto.json", report)
        self.free = SlotFolder(home.saves / "free", report)
        self._earlier_quick = SlotFolder(home.saves / "quick", report)
        self._warned = False

    def read(self, slot: Slot) -> Save | None:
        try:
            return slot.read()
        except StorageError as error:
            self._report(str(error))
            return None

    def save(self, chamber: Chamber, world: World) -> bool:
        try:
            if (earlier := self.quick.read()) and earlier.level != chamber.key:
                self._earlier_quick.slot(earlier.level).write(earlier)
            self.quick.write(_save_of(chamber, world))
        except StorageError as error:
            self._report(_("Not saved. {reason}").format(reason=error))
            return False
        self._earlier_quick.slot(chamber.key).clear()
        return True

    def own_save(self, level: str) -> tuple[Slot, Save] | None:
        """The player's last save in that level, or failing that their last of all."""
        slots = (self._earlier_quick.slot(level), self.quick)
        found = [(slot, save) for slot in slots if (save := self.read(slot))]
        return next(
            (pair for pair in reversed(found) if pair[1].level == level), found[-1] if found else None
        )

    def autosave(self, chamber: Chamber, world: World | None = None, campaign: bool = True) -> None:
        """With no world, the start of that chamber. A failure is reported once, not at every checkpoint."""
        try:
            (self.auto if campaign else self.free.slot(chamber.key)).write(_save_of(chamber, world))
            self._warned = False
        except StorageError as error:
            if not self._warned:
                self._report(_("Your place is not being saved. {reason}").format(reason=error))
            self._warned = True

    def move_to_free_play(self, save: Save) -> None:
        """For an `auto` in a level outside the campaign: from version 1, or in a chamber since retired."""
        try:
            self.free.slot(save.level).write(save)
            self.auto.clear()
        except StorageError as error:
            self._report(str(error))

    def restore(self, slot: Slot, save: Save, level: LevelSpec) -> World:
        if save.world is None:
            return World(level)
        try:
            world, lost = snapshot.migrate(level, save.world)
        except UserError as error:
            kept = slot.set_aside()
            message = _("{path} cannot be used, and is kept as {backup}. {reason}")
            raise StorageError(message.format(path=slot.path, backup=kept.name, reason=error)) from error
        if lost:
            losses = (_(sentence) for kind, sentence in _LOSSES.items() if kind in lost)
            changed = _("{level} has changed since it was saved.").format(level=level.path.name)
            self._report(" ".join([changed, *losses]))
        return world


def _save_of(chamber: Chamber, world: World | None) -> Save:
    start = Save(chamber.key, chamber.title, "", None)
    return replace(start, digest=world.level.digest, world=snapshot.take(world)) if world else start
