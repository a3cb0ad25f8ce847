"""A stand that hands over the lens to a player who walks up to it."""

from enum import StrEnum, auto

from game.geometry.pose import Box
from game.messages import _
from game.sim.command import TICK
from game.sim.element_state import State
from game.sim.elements.element import Element, Phase, touches
from game.sim.stored import Seconds

REACH = 0.25
EXPLAIN_SECONDS = 7.0


class LensEvent(StrEnum):
    LENS_TAKEN = auto()


class LensState(State):
    explaining: Seconds = 0.0


class LensStand(Element):
    state: LensState
    phase = Phase.SENSE
    audible = False
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box.grown(REACH)

    def step(self) -> None:
        self.state.explaining = max(self.state.explaining - TICK, 0.0)
        if not self.active and touches(self.context.player, self.spec.box, REACH):
            self.turn(True)
            self.state.explaining = EXPLAIN_SECONDS if self.spec.flag("explain") else 0.0
            self.context.give_portal_sizes()
            self.emit(LensEvent.LENS_TAKEN)

    def prompt(self) -> str:
        if not self.state.explaining:
            return ""
        return _("{larger} and {smaller} choose the size of your next portal.")


RULES = {"lens": LensStand}
