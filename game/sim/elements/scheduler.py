"""Steps the elements in order, and passes over those that are asleep.

An element that `sleeps` falls asleep once a step has left its state as it was, with no body near its zone.
The next step would do the same, so it is left out until a signal changes, a body comes near, or something
else changes that state.
"""

from collections.abc import Iterable
from copy import copy
from dataclasses import dataclass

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
    slept_in: State | None = None
    slept_at: int = -1  # The count of changes to the signals.


class Scheduler:
    def __init__(self, elements: Iterable[Element], wiring: Wiring) -> None:
        self._entries = [_Entry(each, each.zone() if each.sleeps else None) for each in elements]
        self._zones = [(entry, entry.zone) for entry in self._entries if entry.zone]
        self._signals, self._player, self._props = wiring.signals, wiring.context.player, wiring.context.props
        # The bodies as they were when `near` was found, with their places and scales.
        self._known_props: list[MovingProp] | None = None
        self._anchors: list[tuple[MovingBody, vec3, float]] = []

    def step(self) -> None:
        signals, stale = self._signals, True
        for entry in self._entries:
            element = entry.element
            if stale and entry.zone:
                stale = False
                if self._bodies_have_moved():
                    self._find_near()
            if entry.slept_at == signals.changes and entry.slept_in == element.state:
                continue
            if entry.near or not element.sleeps:
                element.step()
            else:
                before, changes = copy(element.state), signals.changes
                element.step()
                entry.slept_in, entry.slept_at = before, changes if element.state == before else -1
            stale = True  # A step may move a body or add one.

    def _bodies_have_moved(self) -> bool:
        if self._props != self._known_props:
            return True
        for body, place, scale in self._anchors:
            if glm.distance(body.position, place) > SKIN or body.scale != scale:
                return True
        return False

    def _find_near(self) -> None:
        self._known_props = list(self._props)
        self._anchors = [(body, body.position, body.scale) for body in (self._player, *self._props)]
        spheres = [(place, body.bound + MARGIN) for body, place, _ in self._anchors]
        for entry, zone in self._zones:
            entry.near = False
            for place, radius in spheres:
                if zone.contains(place, radius):
                    entry.near, entry.slept_at = True, -1
                    break
