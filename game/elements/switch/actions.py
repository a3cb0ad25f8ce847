from collections.abc import Iterator

from game.elements.switch.rules import Switch
from game.sim.elements.affordances import Affordance, Operate, Pending

BRIEF_SECONDS = 1.5  # A timer this short is a pulse, and not a race.


def offers(switch: Switch) -> Iterator[Affordance]:
    box = switch.spec.box
    yield Operate(box.centre + switch.spec.pose.up * (box.half.z * 0.7))
    if switch.active and switch.timer:
        yield Pending(switch.state.time_left * switch.timer, settles=switch.timer <= BRIEF_SECONDS)


AFFORDANCES = {"switch": offers}
