from collections.abc import Iterator

from game.elements.liquid.rules import Liquid
from game.sim.elements.affordances import Affordance, Hazard


def offers(liquid: Liquid) -> Iterator[Affordance]:
    yield Hazard(liquid.spec.box)


AFFORDANCES = {"liquid": offers}
