from collections.abc import Iterator

from game.elements.pad.rules import Pad
from game.geometry.pose import UP
from game.sim.elements.affordances import Affordance, Launch


def offers(pad: Pad) -> Iterator[Affordance]:
    if pad.active:
        box = pad.spec.box
        yield Launch(box, pad.velocity_from(box.centre + UP * box.half.z))


AFFORDANCES = {"pad": offers}
