"""A clearing field: no shot, prop or portal gets past it."""

from typing import ClassVar

from pyglm import glm

from game.geometry.pose import Box
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, touches, toward
from game.sim.elements.element_context import MovingBody, Solid, Stops
from game.sim.events import EventKind

FLASH_SECONDS = 0.6


class FieldState(State):
    renamed: ClassVar = {"travel": "flash"}

    flash: Fraction = 0.0  # 1 as it clears something, then fading.


class Field(Element):
    state: FieldState
    sleeps = True

    def setup(self) -> None:
        self.shield: Solid | None = None

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        if self.turn(self.powered()):
            self.restored()
        self.state.flash = toward(self.state.flash, 0.0, TICK / FLASH_SECONDS)
        if not self.active:
            return
        if self._catches(self.context.player) and self.context.clear_portals():
            self.emit(EventKind.CLEARED)
            self.state.flash = 1.0
        for prop in [prop for prop in self.context.props if self._catches(prop)]:
            self.context.dissolve(prop)
            self.state.flash = 1.0

    def restored(self) -> None:
        if self.shield:
            self.shield.remove()
        self.shield = (
            self.context.add_solid(self.spec.key, self.spec.box, Stops.SHOTS) if self.active else None
        )

    def _catches(self, body: MovingBody) -> bool:
        # Half a tick's travel, so that nothing small and fast steps over it.
        return touches(body, self.spec.box, glm.length(body.velocity) * TICK / 2)


RULES = {"field": Field}
