"""A dispenser keeps one prop in play, and respawns it each time that its signal comes on."""

from typing import ClassVar

from game.geometry.pose import Pose
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, PhysicsNeed, toward
from game.sim.stored import Count

HATCH_SECONDS = 1.2
DROP_BELOW = 0.55  # Times the prop's size: clear of the housing however the prop is turned.


class DispenserState(State):
    renamed: ClassVar = {"travel": "flash"}

    flash: Fraction = 0.0  # 1 as a prop drops, then fading.
    prop_id: Count | None = None
    in_play: bool = False


class Dispenser(Element):
    state: DispenserState
    sleeps = True
    physics_needed = PhysicsNeed.STEP_AND_PLAYER  # Earlier steps set the order of its prop's contacts.

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        prop = next((prop for prop in self.context.props if prop.id == self.state.prop_id), None)
        if self.turn(self.powered()) and self.active:
            if prop:
                self.context.dissolve(prop)
            elif self.state.prop_id is None:
                self.state.prop_id = self.context.add_prop(self.spec.text("prop"), self.home).id
        if prop and not self.state.in_play:
            self.state.flash = 1.0
        self.state.in_play = prop is not None
        self.state.flash = toward(self.state.flash, 0.0, TICK / HATCH_SECONDS)

    @property
    def home(self) -> Pose:
        pose, size = self.spec.pose, self.spec.number("size")
        return Pose(pose.position - pose.up * (DROP_BELOW * size), pose.rotation, size)


RULES = {"dispenser": Dispenser}
