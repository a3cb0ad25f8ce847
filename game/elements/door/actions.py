from collections.abc import Iterator
from dataclasses import replace

from pyglm.glm import vec3

from game.elements.door.rules import APPROACH_METRES, Door
from game.sim.elements.affordances import Affordance, Pending, Touch


def offers(door: Door) -> Iterator[Affordance]:
    state = door.state
    if state.opened != float(door.active):
        yield Pending(1.0, settles=True)
    if not door.wired and not door.active:
        yield Touch(replace(door.spec.box, half=door.spec.box.half + vec3(0, APPROACH_METRES / 2, 0)))


AFFORDANCES = {"door": offers}
