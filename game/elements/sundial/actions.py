from collections.abc import Iterator

from game.elements.sundial.rules import Sundial
from game.sim.elements.affordances import Affordance, Operate, Pending, Status


def offers(sundial: Sundial) -> Iterator[Affordance]:
    yield Operate(sundial.spec.box.centre)
    yield Status(sundial.state.goal)
    if sundial.active:
        yield Pending(6.0, settles=True)


AFFORDANCES = {"sundial": offers}
