from collections.abc import Iterator

from game.elements.logic.rules import Delay
from game.sim.affordances import Affordance, Pending
from game.sim.command import TICK


def offers(delay: Delay) -> Iterator[Affordance]:
    if delay.state.due:
        yield Pending(delay.state.due[0] * TICK)


AFFORDANCES = {"delay": offers}
