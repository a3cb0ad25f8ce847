from collections.abc import Iterator

from game.elements.fan.rules import Fan
from game.sim.elements.affordances import Affordance, Pending, Stream
from game.sim.elements.element_context import Stops


def offers(fan: Fan) -> Iterator[Affordance]:
    if fan.active:
        yield Stream("wind", fan.start, Stops.BRIDGES, "flow", fan.reach)
    if 0 < fan.state.spin < 1:
        yield Pending(1.0, settles=True)


AFFORDANCES = {"fan": offers}
