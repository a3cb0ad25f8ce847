"""Steps the elements in order, and passes over those that are asleep.

An element that `sleeps` falls asleep once a step has left its state as it was, with no body near its zone.
The next step would do the same, so it is left out until a signal changes, a body comes near, a prop comes or
goes, or `wake_all` is called.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from msgspec import structs
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.command import TICK
from game.sim.element_state import State
from game.sim.elements.element import Element, Wiring
from game.sim.elements.element_context import MovingBody, MovingProp
from game.sim.units import TOP_SPEED

SKIN = 0.4  # Metres that a body can move before the zones near it are found again.
MARGIN = SKIN + TOP_SPEED * TICK  # An element may look ahead of a body by a tick's travel.


@dataclass(eq=False, slots=True)
class _Entry:
    element: Element
    zone: Box | None
    near: bool = False  # A body is, to its zone.
    awake: bool = True


class Scheduler:
    def __init__(self, elements: Iterable[Element], wiring: Wiring) -> None:
        self._entries = [_Entry(each, each.zone() if each.sleeps else None) for each in elements]
        self._zones = [(entry, entry.zone) for entry in self._entries if entry.zone]
        self._signals, self._player, self._props = wiring.signals, wiring.context.player, wiring.context.props
        self._changes = self._signals.changes
        # The bodies as they were when `near` was found, with their places and scales.
        self._known_props: list[MovingProp] | None = None
        self._anchors: list[tuple[MovingBody, vec3, float]] = []

    def step(self) -> dict[str, State]:
        """Returns what each element that it stepped had for its state before, by key."""
        previous = {}
        self._wake_the_disturbed()
        for entry in self._entries:
            if entry.awake:
                element = entry.element
                before = previous[element.spec.key] = structs.replace(element.state)
                element.step()
                entry.awake = entry.near or not element.sleeps or element.state != before
                self._wake_the_disturbed()  # A step may send a signal, move a body or add one.
        return previous

    def wake_all(self) -> None:
        """Call when an element's state is changed from outside its step."""
        for entry in self._entries:
            entry.awake = True

    def _wake_the_disturbed(self) -> None:
        if self._changes != self._signals.changes or self._props != self._known_props:
            self._changes, self._known_props = self._signals.changes, list(self._props)
            self.wake_all()
            self._find_near()
            return
        for body, place, scale in self._anchors:
            if glm.distance(body.position, place) > SKIN or body.scale != scale:
                self._find_near()
                return

    def _find_near(self) -> None:
        self._anchors = [(body, body.position, body.scale) for body in (self._player, *self._props)]
        spheres = [(place, body.bound + MARGIN) for body, place, _ in self._anchors]
        for entry, zone in self._zones:
            entry.near = False
            for place, radius in spheres:
                if zone.contains(place, radius):
                    entry.near = entry.awake = True
                    break
