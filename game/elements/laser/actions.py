from collections.abc import Iterator

from game.elements.laser.rules import HOLD_SECONDS, Laser, Receiver
from game.sim.elements.affordances import Affordance, Pending, Stream, Target
from game.sim.elements.element import muzzle
from game.sim.elements.element_context import Stops


def laser_offers(laser: Laser) -> Iterator[Affordance]:
    if laser.active:
        yield Stream("laser", muzzle(laser.spec), Stops.LASERS, "target")


def receiver_offers(receiver: Receiver) -> Iterator[Affordance]:
    yield Target("laser", muzzle(receiver.spec))
    if 0 < receiver.state.charge < HOLD_SECONDS:
        yield Pending(HOLD_SECONDS, settles=True)


AFFORDANCES = {"laser": laser_offers, "receiver": receiver_offers}
REDIRECTS = {"prism": "laser"}
