"""Steps the elements in order, and passes over those that are asleep.

An element that `sleeps` falls asleep once a step has left its state as it was, with no body near its zone.
The next step would do the same, so it is left out until a signal changes, a body comes near, a prop comes or
goes, or `wake_all` is called.
"""

from collections.abc import Iterable
from itertools import compress

from msgspec import structs
from pyglm.glm import distance, vec3

from game.sim.command import TICK
from game.sim.element_state import State
from game.sim.elements.element import Element, Wiring
from game.sim.elements.element_context import MovingBody, MovingProp
from game.sim.units import TOP_SPEED

SKIN = 0.4  # Metres that a body can move before the zones near it are found again.
MARGIN = SKIN + TOP_SPEED * TICK  # An element may look ahead of a body by a tick's travel.


class Scheduler:
    def __init__(self, elements: Iterable[Element], wiring: Wiring) -> None:
        self._elements = list(enumerate(elements))
        self._zones = [(n, zone) for n, each in self._elements if each.sleeps and (zone := each.zone())]
        self._awake = [True] * len(self._elements)
        self._near: set[int] = set()  # Those with a body near their zone.
        self._signals, self._player, self._props = wiring.signals, wiring.context.player, wiring.context.props
        self._changes = self._signals.changes
        # The bodies as they were when `_near` was found, with their places and scales.
        self._known_props: list[MovingProp] | None = None
        self._anchors: list[tuple[MovingBody, vec3, float]] = []

    def step(self) -> dict[str, State]:
        """Returns the state that each element had before, by key, for those that it stepped."""
        previous = {}
        self._wake_the_disturbed()
        for number, element in compress(self._elements, self._awake):  # It sees a waking further on.
            before = previous[element.spec.key] = structs.replace(element.state)
            element.step()
            if element.sleeps and number not in self._near and element.state == before:
                self._awake[number] = False
            self._wake_the_disturbed()  # A step may send a signal, move a body or add one.
        return previous

    def wake_all(self) -> None:
        """Call when an element's state is changed from outside its step."""
        self._awake[:] = [True] * len(self._awake)

    def _wake_the_disturbed(self) -> None:
        if self._changes != self._signals.changes or self._props != self._known_props:
            self._changes, self._known_props = self._signals.changes, list(self._props)
            self.wake_all()
            self._find_near()
            return
        for body, place, scale in self._anchors:
            if distance(body.position, place) > SKIN or body.scale != scale:
                self._find_near()
                return

    def _find_near(self) -> None:
        self._anchors = [(body, body.position, body.scale) for body in (self._player, *self._props)]
        spheres = [(place, body.bound + MARGIN) for body, place, _ in self._anchors]
        self._near = {n for n, zone in self._zones for place, reach in spheres if zone.contains(place, reach)}
        for number in self._near:
            self._awake[number] = True
