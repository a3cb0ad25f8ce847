from collections.abc import Iterator

from game.elements.field.rules import Field
from game.sim.elements.affordances import Affordance, Threshold


def offers(field: Field) -> Iterator[Affordance]:
    if field.active:
        yield Threshold(field.spec.box)


AFFORDANCES = {"field": offers}
