"""Writes play down as a script that replays to the same end."""

from game.sim.command import Command
from game.sim.script import PRESSES, VERSION


class Recorder:
    def __init__(self) -> None:
        self._lines = [f"version {VERSION}"]
        self._funnelling = True
        self._last = Command()
        self._count = 0

    def add(self, command: Command, funnelling: bool = True) -> None:
        """Call with each tick's command, and the world's setting at the time."""
        if command != self._last or funnelling != self._funnelling:
            self._lines += self._pending()
            self._last, self._count = command, 0
        if funnelling != self._funnelling:
            self._lines.append(f"funnelling {'on' if funnelling else 'off'}")
            self._funnelling = funnelling
        self._count += 1

    def text(self) -> str:
        return "\n".join([*self._lines, *self._pending(), ""])

    def _pending(self) -> list[str]:
        command = self._last
        keys = _key(command.forward, "forward", "back"), _key(command.right, "right", "left")
        inputs = [*filter(None, keys), *(word for word, name in PRESSES.items() if getattr(command, name))]
        # `repr` gives the shortest text that reads back as the very same number.
        turn = f" {float(command.yaw)!r} {float(command.pitch)!r}" if command.yaw or command.pitch else ""
        return [f"tick {self._count} {'+'.join(inputs) or '-'}{turn}"] if self._count else []


def _key(amount: float, positive: str, negative: str) -> str:
    key = positive if amount > 0 else negative if amount < 0 else ""
    return f"{key}={abs(amount)!r}" if 0 < abs(amount) < 1 else key
