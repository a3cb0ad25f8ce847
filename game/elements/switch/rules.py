"""A pedestal switch. It toggles, or with a timer stays on for a while after each press."""

import math
from typing import ClassVar

from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, Phase, toward
from game.sim.events import EventKind

HURRY_SECONDS = 3.0  # It ticks twice as fast for this last part.


class SwitchState(State):
    renamed: ClassVar = {"travel": "time_left"}

    time_left: Fraction = 0.0  # Of its timer.


class Switch(Element):
    state: SwitchState
    phase = Phase.SENSE
    sleeps = True

    def setup(self) -> None:
        self.timer = self.spec.number("timer")
        self.context.add_solid(self.spec.key, self.spec.box)

    def use(self) -> bool:
        if not self.turn(bool(self.timer) or not self.active):
            self.emit(EventKind.TURNED_ON)
        self.state.time_left = float(self.active)
        return True

    def step(self) -> None:
        if not (self.active and self.timer):
            return
        before = self.state.time_left * self.timer
        self.state.time_left = toward(self.state.time_left, 0.0, TICK / self.timer)
        beat = 0.5 if before <= HURRY_SECONDS else 1.0
        if self.state.time_left == 0:
            self.turn(False)
        elif math.ceil(before / beat) != math.ceil((before - TICK) / beat):
            self.emit(EventKind.TIMER_TICK)


RULES = {"switch": Switch}
