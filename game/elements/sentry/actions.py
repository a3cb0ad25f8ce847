from collections.abc import Iterator

from game.elements.sentry.rules import Sentry
from game.sim.elements.affordances import Affordance, Unplanned


def offers(sentry: Sentry) -> Iterator[Affordance]:
    yield Unplanned("keeping out of a sentry's sight")


AFFORDANCES = {"sentry": offers}
