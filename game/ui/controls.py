"""Turns buttons and mouse movement, which come at any time, into one Command a tick."""

from collections import deque

from game.sim.command import Command
from game.storage.settings import Settings

DEGREES_PER_PIXEL = 0.1

_MOVES = ("forward", "back", "left", "right")
_PRESSES = ("jump", "use", "fire_a", "fire_b", "throw_ball", "recall_ball", "larger", "smaller")


class Controls:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.held: set[str] = set()  # Buttons. Kept in menus too, so that a key held on resuming counts.
        self.yaw = self.pitch = 0.0  # Degrees of mouse look not yet sent to a tick.
        self._presses: deque[str] = deque()

    def action_of(self, button: str) -> str | None:
        return next((action for action, buttons in self.settings.keys.items() if button in buttons), None)

    def press(self, action: str) -> None:
        """It reaches exactly one tick, even if the button is up again by then."""
        if action in _PRESSES or action in _MOVES:
            self._presses.append(action)

    def turn(self, right: float, down: float) -> None:
        """By pixels of mouse movement."""
        degrees = DEGREES_PER_PIXEL * self.settings.sensitivity
        self.yaw -= right * degrees
        self.pitch += down * degrees * (1 if self.settings.invert else -1)

    def forget(self) -> None:
        """Drops pending input, so that it cannot leak into another world."""
        self._presses.clear()
        self.yaw = self.pitch = 0.0

    def command(self) -> Command:
        # One press a tick, in order: two clicks in a slow frame are two actions, and "use, fire" is not both.
        active = {self._presses.popleft()} if self._presses else set()
        active.update(move for move in _MOVES if not self.held.isdisjoint(self.settings.keys[move]))
        yaw, pitch, self.yaw, self.pitch = self.yaw, self.pitch, 0.0, 0.0
        return Command(
            ("forward" in active) - ("back" in active),
            ("right" in active) - ("left" in active),
            yaw,
            pitch,
            **{action: action in active for action in _PRESSES},
        )
