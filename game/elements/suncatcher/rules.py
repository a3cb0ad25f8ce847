"""A suncatcher sends while strong enough light touches the lens in its middle."""

from typing import Annotated

from msgspec import Meta

from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, Phase, muzzle, toward
from game.sim.stored import Seconds
from game.sim.sunlight.sunlight import spot

LENS_RADIUS = 0.16
SENSE_TICKS = 4  # It looks for light this often, since that is dear.
HOLD_SECONDS = 0.15  # So that the edge of a moving shadow does not rattle a door.
WARM_SECONDS = 0.3
TOLERANCE = 0.02  # Of the concentration, for gates that were scaled by hand.


class SuncatcherState(State):
    warmth: Fraction = 0.0
    share: Annotated[float, Meta(ge=0, le=1)] = 0.0  # The light that it last found, over what it needs.
    gauge: Fraction = 0.0  # The needle that follows that.
    charge: Seconds = 0.0  # Until it goes dark, once the light has gone.


class Suncatcher(Element):
    state: SuncatcherState
    phase = Phase.SENSE

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)
        self._lens = spot(muzzle(self.spec), LENS_RADIUS)
        self._needs = self.spec.number("concentration") * (1 - TOLERANCE)

    def step(self) -> None:
        state = self.state
        if self.context.ticks % SENSE_TICKS == 0:
            strength = self.context.sunlight_on(self._lens, self.spec.pose.forward)
            state.share = min(strength / self._needs, 1.0) if self._needs else float(strength > 0)
        state.charge = HOLD_SECONDS if state.share == 1 else max(0.0, state.charge - TICK)
        self.turn(state.charge > 0)
        state.warmth = toward(state.warmth, float(self.active), TICK / WARM_SECONDS)
        state.gauge = toward(state.gauge, state.share, TICK / WARM_SECONDS)


RULES = {"suncatcher": Suncatcher}
