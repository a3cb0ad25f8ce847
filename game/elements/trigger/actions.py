from collections.abc import Iterator

from pyglm.glm import vec3

from game.elements.trigger.rules import Trigger
from game.geometry.pose import UP, Box
from game.sim.elements.affordances import Affordance, Load, Touch


def offers(trigger: Trigger) -> Iterator[Affordance]:
    if not trigger.active and trigger.senses in ("any", "player"):
        yield Touch(trigger.spec.box)
    if trigger.senses != "player":
        box = trigger.spec.box
        yield Load(Box(box.centre - UP * box.half.z, box.rotation, box.half * vec3(1, 1, 0)))


AFFORDANCES = {"trigger": offers}
