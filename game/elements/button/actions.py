from collections.abc import Iterator

from game.elements.button.rules import Button
from game.sim.elements.affordances import Affordance, Load


def offers(button: Button) -> Iterator[Affordance]:
    yield Load(button.spec.box, button.spec.number("weight"), button.spec.text("accepts"))


AFFORDANCES = {"button": offers}
