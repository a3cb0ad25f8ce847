from collections.abc import Iterator

from game.elements.lens.rules import LensStand
from game.sim.elements.affordances import Affordance, Touch


def offers(lens: LensStand) -> Iterator[Affordance]:
    if not lens.active:
        yield Touch(lens.spec.box)


AFFORDANCES = {"lens": offers}
