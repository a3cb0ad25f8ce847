"""What the elements of a running level offer at this moment."""

from collections import defaultdict
from typing import Any, TypeVar

from game.sim.elements.affordances import AFFORDANCES
from game.sim.world import World

Kind = TypeVar("Kind")


class Offers:
    def __init__(self, world: World) -> None:
        self._by_kind: dict[type, list[tuple[str, Any]]] = defaultdict(list)
        for element in world.elements:
            if element.spec.type in AFFORDANCES:
                for affordance in AFFORDANCES[element.spec.type](element):
                    self._by_kind[type(affordance)].append((element.spec.key, affordance))

    def of(self, kind: type[Kind]) -> list[tuple[str, Kind]]:
        """Each with the key of the element that offers it."""
        return self._by_kind[kind]
