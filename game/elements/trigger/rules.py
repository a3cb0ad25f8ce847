"""A trigger volume: on while a body of the kind that it senses is inside."""

from pyglm import glm

from game.geometry.pose import Box
from game.sim.command import TICK
from game.sim.elements.element import Element, Phase
from game.sim.elements.element_context import MovingBody


class Trigger(Element):
    phase = Phase.SENSE
    audible = False
    sleeps = True

    def setup(self) -> None:
        self.senses, self.once = self.spec.text("senses"), self.spec.flag("once")

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        if not (self.once and self.active):
            self.turn(any(self._sets_off(body) for body in self.bodies()))

    def _sets_off(self, body: MovingBody) -> bool:
        if self.senses not in ("any", body.type) and (self.senses != "props" or body.type == "player"):
            return False
        # Half a tick's travel, so that nothing fast steps over a thin one.
        return self.spec.box.contains(body.position, glm.length(body.velocity) * TICK / 2)


RULES = {"trigger": Trigger}
