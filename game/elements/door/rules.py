"""A sliding door. It never shuts on anything."""

from typing import ClassVar

from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, touches, toward
from game.sim.elements.element_context import Solid

SLIDE_SECONDS = 0.5
PASSABLE_OPENING = 0.55
APPROACH_METRES = 2.5


class DoorState(State):
    renamed: ClassVar = {"travel": "opened"}

    opened: Fraction = 0.0

    @property
    def blocks_view(self) -> bool:
        return self.opened == 0


class Door(Element):
    state: DoorState

    def setup(self) -> None:
        self.solid: Solid | None = None
        self.restored()

    @property
    def wired(self) -> bool:
        # A plain `@button` opens a plain `@door`.
        return bool(self.spec.word) or self.signals.has_sender("")

    def step(self) -> None:
        box = self.spec.box
        wanted = self.powered() if self.wired else touches(self.context.player, box, APPROACH_METRES)
        self.turn(wanted)
        if wanted:
            self.state.opened = toward(self.state.opened, 1.0, TICK / SLIDE_SECONDS)
        elif self.solid or not any(touches(body, box) for body in self.bodies()):
            self.state.opened = toward(self.state.opened, 0.0, TICK / SLIDE_SECONDS)
        self.restored()

    def restored(self) -> None:
        shut = self.state.opened < PASSABLE_OPENING
        if shut and not self.solid:
            self.solid = self.context.add_solid(self.spec.key, self.spec.box)
        elif self.solid and not shut:
            self.solid.remove()
            self.solid = None


RULES = {"door": Door}
