from collections.abc import Iterator

from game.elements.logic.rules import Delay
from game.sim.command import TICK
from game.sim.elements.affordances import Affordance, Pending


def offers(delay: Delay) -> Iterator[Affordance]:
    if delay.state.due:
        yield Pending(delay.state.due[0] * TICK)


AFFORDANCES = {"delay": offers}
