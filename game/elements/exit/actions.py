from collections.abc import Iterator

from game.elements.exit.rules import ExitGate, Trophy
from game.sim.elements.affordances import Affordance, Touch


def offers(goal: Trophy | ExitGate) -> Iterator[Affordance]:
    if isinstance(goal, Trophy):
        yield Touch(goal.spec.box)
    elif goal.active:
        yield Touch(goal.trigger)


AFFORDANCES = {"exit": offers, "exitgate": offers}
