"""A trail is lit while its signal is on."""

from game.sim.elements.element import Element


class Trail(Element):
    audible = False
    sleeps = True

    def step(self) -> None:
        self.turn(self.signals.is_on(self.spec.word))


RULES = {"trail": Trail}
