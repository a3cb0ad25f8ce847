"""A prompt shows its text while the player is in its box."""

from game.sim.elements.element import Element, touches


class Prompt(Element):
    audible = False

    def step(self) -> None:
        self.turn(self.powered() and touches(self.context.player, self.spec.box))

    def prompt(self) -> str:
        return self.spec.text("text") if self.active else ""


RULES = {"prompt": Prompt}
