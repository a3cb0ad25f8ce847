"""A floor button: on while what rests on it, stacks included, weighs enough."""

import math
from typing import ClassVar

from game.geometry.pose import Box
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, Phase, stands_on, toward
from game.sim.elements.element_context import MovingBody
from game.sim.stored import Seconds

CONTACT_GAP = 0.06
RELEASE_SECONDS = 0.15  # A cube that rocks as it lands must not make the door chatter.
PRESS_SECONDS = 0.12
TOO_LIGHT_DEPTH = 0.4  # It gives a little under too light a load, to show that weight is what it wants.


class ButtonState(State):
    renamed: ClassVar = {"travel": "depth"}

    depth: Fraction = 0.0  # How far the pan is down.
    grace: Seconds = 0.0  # Until it turns off, once the load has gone.


class Button(Element):
    state: ButtonState
    phase = Phase.SENSE
    sleeps = True

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)
        self._accepts = self.spec.text("accepts")
        self._least_load = self.spec.number("weight") * 0.999  # Scaled masses are rounded.

    def zone(self) -> Box:
        return self.spec.box.grown(CONTACT_GAP)

    def step(self) -> None:
        pile = self._pile()
        load = sum([body.mass for body in pile if self._accepts in ("any", body.type)])
        enough = load > 0 and load >= self._least_load
        self.state.grace = RELEASE_SECONDS if enough else max(0.0, self.state.grace - TICK)
        self.turn(self.state.grace > 0)
        depth = 1.0 if self.active else TOO_LIGHT_DEPTH if pile else 0.0
        self.state.depth = toward(self.state.depth, depth, TICK / PRESS_SECONDS)

    def _pile(self) -> list[MovingBody]:
        bodies, plate = list(self.bodies()), self.spec.box
        pile = [body for body in bodies if stands_on(body, plate, CONTACT_GAP)]
        for lower in pile:  # The list grows as the stack is climbed.
            pile.extend([body for body in bodies if body not in pile and _rests_on(body, lower)])
        return pile


def _rests_on(upper: MovingBody, lower: MovingBody) -> bool:
    x, y, z = upper.position - lower.position
    touching = abs(z - upper.half_height - lower.half_height) <= CONTACT_GAP
    return touching and not upper.held and math.hypot(x, y) <= lower.radius + upper.radius / 2


RULES = {"button": Button}
