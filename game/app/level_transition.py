"""The change from one world to another: prepared in the background, and hidden by the loading screen."""

import gc
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeVar

from game.app.loading import Job, Progress
from game.errors import UserError
from game.ui.overlays import LoadingScreen

Made = TypeVar("Made")


@dataclass(frozen=True)
class _Transition:
    job: Job[Any]
    arrive: Callable[[Any], None]
    fail: Callable[[UserError], None]


class LevelTransitions:
    """One at a time: a later one takes the place of any that is under way."""

    def __init__(self) -> None:
        self.loading_screen = LoadingScreen()
        self._transition: _Transition | None = None
        self._on_screen = False  # `arrive` blocks, so one frame is drawn before it first runs.

    @property
    def busy(self) -> bool:
        return self._transition is not None

    @property
    def hidden(self) -> bool:
        """Nothing of the old world shows, so it need not be drawn."""
        return self.busy and self.loading_screen.opacity == 1

    def abandon(self) -> None:
        """Before quitting: a thread that is still inside numpy would fault as that is torn down."""
        if self._transition:
            self._transition.job.done(timeout=3.0)

    def go(
        self,
        prepare: Callable[[Progress], Made],
        arrive: Callable[[Made], None],
        fail: Callable[[UserError], None],
        title: str = "",
        flash: bool = False,
    ) -> None:
        """`prepare` runs on another thread, so it only reads files and never calls Panda or Bullet.

        `arrive` runs on this one, once the loading screen hides the change.
        """
        self._transition = _Transition(Job(prepare), arrive, fail)
        self.loading_screen.close(title, flash)

    def advance(self, seconds: float) -> None:
        hidden, self._on_screen = self.hidden and self._on_screen, True  # As of the last frame.
        self.loading_screen.advance(seconds)
        if not (transition := self._transition):
            return
        self.loading_screen.progress = transition.job.progress * 0.9
        if hidden and transition.job.done(timeout=0.05):  # Waiting gives the loader thread the CPU.
            self._transition, self.loading_screen.closing = None, False
            try:
                transition.arrive(transition.job.result())
            except UserError as error:
                transition.fail(error)
            gc.collect()  # A world is full of cycles. Better to free the old one now than in mid-play.
