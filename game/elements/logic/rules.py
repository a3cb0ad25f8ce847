"""Logic between signals: and, or, not, latch, delay, and a signal that needs all its senders."""

from game.sim.command import TICK_RATE
from game.sim.element_state import State
from game.sim.elements.element import Element, Phase
from game.sim.stored import Count


class Logic(Element):
    phase = Phase.THINK
    audible = False
    sleeps = True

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


class DelayState(State):
    heard: bool = False
    due: tuple[Count, ...] = ()  # Ticks until each change that is on its way arrives.


class Delay(Logic):
    state: DelayState

    def step(self) -> None:
        self.state.due = tuple(ticks - 1 for ticks in self.state.due)
        if self.signals.any_on(self.inputs) != self.state.heard:
            self.state.heard = not self.state.heard
            self.state.due += (round(self.spec.number("seconds") * TICK_RATE),)
        if self.state.due and self.state.due[0] <= 0:
            self.state.due = self.state.due[1:]
            self.turn(not self.active)


class All(Element):
    sleeps = True

    def setup(self) -> None:
        self.signals.require_all(self.spec.word)


RULES = {"all": All, "and": And, "or": Or, "not": Not, "latch": Latch, "delay": Delay}
