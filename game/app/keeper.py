"""Saving and restoring the player's place."""

from dataclasses import replace

from game.errors import UserError
from game.level.spec import LevelSpec
from game.sim import snapshot
from game.sim.world import World
from game.storage.files import Report, StorageError
from game.storage.home import Home
from game.storage.progress import Progress
from game.storage.saves import Save, Slot
from game.ui.chamber import Chamber


class Keeper:
    """`quick` is the player's, for F5 and F9. `auto` is the game's, and is where Continue leads."""

    def __init__(self, home: Home, report: Report) -> None:
        self._report = report
        self.progress = Progress(home.progress, report)
        self.quick = Slot(home.saves / "quick.json", report)
        self.auto = Slot(home.saves / "auto.json", report)
        self._warned = False

    def read(self, slot: Slot) -> Save | None:
        try:
            return slot.read()
        except StorageError as error:
            self._report(str(error))
            return None

    def save(self, chamber: Chamber, world: World) -> bool:
        try:
            self.quick.write(_save_of(chamber, world))
        except StorageError as error:
            self._report(f"Not saved. {error}")
            return False
        return True

    def remember(self, chamber: Chamber, world: World | None = None) -> None:
        """With no world, the start of that chamber. A failure is told once, not at every checkpoint."""
        try:
            self.auto.write(_save_of(chamber, world))
            self._warned = False
        except StorageError as error:
            if not self._warned:
                self._report(f"Your place is not being saved. {error}")
            self._warned = True

    def restore(self, slot: Slot, save: Save, level: LevelSpec) -> World:
        if save.world is None:
            return World(level)
        if save.digest != level.digest:
            raise StorageError(
                f"{level.path} has changed since {slot.path} was saved, so that save does not fit."
            )
        try:
            return snapshot.restore(level, save.world)
        except UserError as error:
            kept = slot.set_aside()
            raise StorageError(f"{slot.path} cannot be used, and is kept as {kept.name}. {error}") from error


def _save_of(chamber: Chamber, world: World | None) -> Save:
    start = Save(chamber.key, chamber.title, "", None)
    return replace(start, digest=world.level.digest, world=snapshot.take(world)) if world else start
