from collections.abc import Iterator

from game.elements.gun.rules import GunStand
from game.sim.elements.affordances import Affordance, Touch


def offers(gun: GunStand) -> Iterator[Affordance]:
    if not gun.active:
        yield Touch(gun.spec.box)


AFFORDANCES = {"gun": offers}
