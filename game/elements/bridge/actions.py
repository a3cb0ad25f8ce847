from collections.abc import Iterator

from game.elements.bridge.rules import Bridge
from game.sim.elements.affordances import Affordance, Stream
from game.sim.elements.element_context import Stops


def offers(bridge: Bridge) -> Iterator[Affordance]:
    if bridge.active:
        yield Stream("bridge", bridge.start, Stops.BRIDGES, "floor")


AFFORDANCES = {"bridge": offers}
