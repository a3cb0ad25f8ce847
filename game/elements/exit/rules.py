"""The two ways to finish a chamber: the trophy, and the arch that leads to the next."""

from typing import ClassVar

from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, touches, toward

OPEN_SECONDS = 0.4
TRIGGER_HALF = vec3(0.75, 0.05, 1.4)  # Inside the arch, so that brushing past a jamb is not entering.
TRIGGER_REACH = 0.1


class Trophy(Element):
    audible = False
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        if not self.active and touches(self.context.player, self.spec.box):
            self.turn(True)
            self.context.complete("exit")


class ExitGateState(State):
    renamed: ClassVar = {"travel": "opened"}

    opened: Fraction = 0.0
    entered: bool = False


class ExitGate(Element):
    state: ExitGateState
    sleeps = True

    def setup(self) -> None:
        pose = self.spec.pose
        self.trigger = Box(pose.point(vec3(0, 0, TRIGGER_HALF.z)), pose.rotation, TRIGGER_HALF)

    def zone(self) -> Box:
        return self.trigger.grown(TRIGGER_REACH)

    def step(self) -> None:
        self.turn(self.powered())
        self.state.opened = toward(self.state.opened, float(self.active), TICK / OPEN_SECONDS)
        if (
            self.active
            and not self.state.entered
            and touches(self.context.player, self.trigger, TRIGGER_REACH)
        ):
            self.state.entered = True
            self.context.complete("exitgate")


RULES = {"exit": Trophy, "exitgate": ExitGate}
