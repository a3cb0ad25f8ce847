from collections.abc import Iterator

from game.elements.tractor.rules import Tractor
from game.sim.elements.affordances import Affordance, Status, Stream
from game.sim.elements.element_context import Stops


def offers(tractor: Tractor) -> Iterator[Affordance]:
    if tractor.active:
        yield Stream("tractor", tractor.start, Stops.BRIDGES, "flow")
        yield Status(tractor.state.pulling)


AFFORDANCES = {"tractor": offers}
