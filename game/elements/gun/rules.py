"""A stand that hands over the gun to a player who walks up to it."""

from game.geometry.pose import Box
from game.sim.elements.element import Element, Phase, touches
from game.sim.events import EventKind

REACH = 0.35


class GunStand(Element):
    phase = Phase.SENSE
    audible = False
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box.grown(REACH)

    def step(self) -> None:
        if not self.active and touches(self.context.player, self.spec.box, REACH):
            self.turn(True)
            self.context.give_gun(self.spec.text("gives"))
            self.emit(EventKind.GUN_TAKEN, self.spec.text("gives"))


RULES = {"gun": GunStand}
