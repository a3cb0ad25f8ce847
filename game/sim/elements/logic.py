"""Logic between signals: and, or, not, latch and delay."""

from game.sim.command import TICK_RATE
from game.sim.elements.element import Element, Phase


class Logic(Element):
    phase = Phase.THINK
    audible = False

    def setup(self) -> None:
        self.inputs = self.spec.signals("inputs")


class And(Logic):
    def step(self) -> None:
        self.turn(bool(self.inputs) and all(map(self.signals.is_on, self.inputs)))


class Or(Logic):
    def step(self) -> None:
        self.turn(self.signals.any_on(self.inputs))


class Not(Logic):
    def step(self) -> None:
        self.turn(not self.signals.any_on(self.inputs))


class Latch(Logic):
    def step(self) -> None:
        reset = self.signals.any_on(self.spec.signals("reset"))
        self.turn(not reset and (self.active or self.signals.any_on(self.inputs)))


class Delay(Logic):
    saved = ("heard", "due")

    def setup(self) -> None:
        super().setup()
        self.heard = False
        self.due: list[int] = []  # Ticks until each change that is on its way arrives.

    def step(self) -> None:
        self.due = [ticks - 1 for ticks in self.due]
        if self.signals.any_on(self.inputs) != self.heard:
            self.heard = not self.heard
            self.due.append(round(self.spec.number("seconds") * TICK_RATE))
        if self.due and self.due[0] <= 0:
            del self.due[0]
            self.turn(not self.active)
