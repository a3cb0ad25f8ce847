"""A lamp, which takes a moment to brighten and to fade."""

from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, toward

FADE_SECONDS = 0.35


class LampState(State):
    glow: Fraction = 0.0


class Lamp(Element):
    state: LampState
    sleeps = True

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        self.turn(self.powered())
        self.state.glow = toward(self.state.glow, float(self.active), TICK / FADE_SECONDS)


RULES = {"lamp": Lamp}
