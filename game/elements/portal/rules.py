"""A portal that the level opens. It stays until its signal goes off, or until something moves it."""

from dataclasses import replace

from game.geometry.opening import PORTAL_SIZES
from game.level.spec import ElementSpec
from game.sim.elements.element import Element


def size_of(spec: ElementSpec) -> float:
    return PORTAL_SIZES[("half", "usual", "double").index(spec.text("size"))]


class PlacedPortal(Element):
    audible = False
    sleeps = True

    def step(self) -> None:
        if not self.turn(self.powered()):
            return
        if self.active:
            self.context.place_portal(
                self.spec.text("colour"), replace(self.spec.pose, scale=size_of(self.spec))
            )
        else:
            self.context.close_portal(self.spec.text("colour"), self.spec.pose)


RULES = {"portal": PlacedPortal}
