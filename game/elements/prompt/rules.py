"""A prompt shows its text while the player is in its box."""

from game.geometry.pose import Box
from game.sim.elements.element import Element, touches


class Prompt(Element):
    audible = False
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        self.turn(self.powered() and touches(self.context.player, self.spec.box))

    def prompt(self) -> str:
        return self.spec.text("text") if self.active else ""


RULES = {"prompt": Prompt}
