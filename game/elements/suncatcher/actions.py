from collections.abc import Iterator

from game.elements.suncatcher.rules import HOLD_SECONDS, Suncatcher
from game.sim.elements.affordances import Affordance, Pending, Sunshine, Target
from game.sim.elements.element import muzzle


def offers(suncatcher: Suncatcher) -> Iterator[Affordance]:
    yield Sunshine("sunlight")
    yield Target("sunlight", muzzle(suncatcher.spec))
    if 0 < suncatcher.state.charge < HOLD_SECONDS:
        yield Pending(HOLD_SECONDS, settles=True)


AFFORDANCES = {"suncatcher": offers}
