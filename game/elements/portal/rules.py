"""A portal that the level opens. It stays until its signal goes off, or until something moves it."""

from game.sim.elements.element import Element


class PlacedPortal(Element):
    audible = False

    def step(self) -> None:
        if not self.turn(self.powered()):
            return
        if self.active:
            self.context.place_portal(self.spec.text("colour"), self.spec.pose)
        else:
            self.context.close_portal(self.spec.text("colour"), self.spec.pose)


RULES = {"portal": PlacedPortal}
