from collections.abc import Iterator

from pyglm.glm import vec3

from game.elements.dispenser.rules import Dispenser
from game.sim.elements.affordances import Affordance, Outlet


def offers(dispenser: Dispenser) -> Iterator[Affordance]:
    yield Outlet(dispenser.home.position, vec3(), dispenser.state.prop_id)


AFFORDANCES = {"dispenser": offers}
