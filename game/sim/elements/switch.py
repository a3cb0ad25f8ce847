"""A pedestal switch. It toggles, or with a timer stays on for a while after each press."""

import math

from game.sim.command import TICK
from game.sim.elements.element import Element, Phase
from game.sim.events import Happened

HURRY_SECONDS = 3.0  # It ticks twice as fast for this last part.


class Switch(Element):
    phase = Phase.SENSE

    def setup(self) -> None:
        self.timer = self.spec.number("timer")
        self.stage.add_solid(self.spec.key, self.spec.box)

    def use(self) -> bool:
        if not self.turn(bool(self.timer) or not self.active):
            self.emit(Happened.TURNED_ON)
        self.travel = float(self.active)
        return True

    def step(self) -> None:
        if not (self.active and self.timer):
            return
        before = self.travel * self.timer
        self.glide(0.0, self.timer)
        beat = 0.5 if before <= HURRY_SECONDS else 1.0
        if self.travel == 0:
            self.turn(False)
        elif math.ceil(before / beat) != math.ceil((before - TICK) / beat):
            self.emit(Happened.TIMER_TICK)
