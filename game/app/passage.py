"""The change from one world to another: prepared in the background, and hidden by the veil."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from game.app.loading import Job, Progress
from game.errors import UserError
from game.ui.overlays import Veil

Made = TypeVar("Made")


@dataclass(frozen=True)
class _Passage:
    job: Job[Any]
    arrive: Callable[[Any], None]
    fail: Callable[[UserError], None]


class Passages:
    """One at a time: a later one takes the place of any that is under way."""

    def __init__(self) -> None:
        self.veil = Veil()
        self._passage: _Passage | None = None

    @property
    def busy(self) -> bool:
        return self._passage is not None

    def go(
        self,
        prepare: Callable[[Progress], Made],
        arrive: Callable[[Made], None],
        fail: Callable[[UserError], None],
        title: str = "",
        flash: bool = False,
    ) -> None:
        """`prepare` runs on another thread. `arrive` runs on this one, once the veil hides the change."""
        self._passage = _Passage(Job(prepare), arrive, fail)
        self.veil.close(title, flash)

    def advance(self, seconds: float) -> None:
        hidden = self.veil.opacity == 1  # As of the frame that is on screen.
        self.veil.advance(seconds)
        if not (passage := self._passage):
            return
        self.veil.progress = passage.job.progress * 0.9
        if hidden and passage.job.done(patience=0.05):  # Drawing flat out would starve the loader.
            self._passage, self.veil.closing = None, False
            try:
                passage.arrive(passage.job.result())
            except UserError as error:
                passage.fail(error)
