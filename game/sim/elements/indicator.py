"""Elements that only tell the player something: trails and prompts."""

from game.sim.elements.element import Element, touches


class Trail(Element):
    audible = False

    def step(self) -> None:
        self.turn(self.signals.is_on(self.spec.word))


class Prompt(Element):
    audible = False

    def step(self) -> None:
        self.turn(self.powered() and touches(self.stage.player, self.spec.box))
