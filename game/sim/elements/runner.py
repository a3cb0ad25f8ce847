"""Runs the elements of one level, in an order that lets a signal arrive on the tick it is sent."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from copy import copy
from dataclasses import replace
from graphlib import CycleError, TopologicalSorter
from typing import Any

from pyglm.glm import vec3

from game.level.registry import ELEMENT_TYPES, Table
from game.level.spec import ElementSpec, LevelSpec
from game.sim.element_state import State
from game.sim.elements.element import Element, Phase, PhysicsNeed, Wiring, shared_key
from game.sim.elements.element_context import ElementContext, MovingBody
from game.sim.elements.scheduler import Scheduler
from game.sim.moment import Beam
from game.sim.signals import Signals
from game.sim.traction import PLAIN_FLOOR, Traction

RULES: Table[str, type[Element]] = Table("rules", "RULES")
# Rules that run once, and last, in a level with any of some element types. The key is one of those types.
SHARED_RULES: Table[str, tuple[type[Element], tuple[str, ...]]] = Table("rules", "SHARED_RULES")


def starting_state(element_type: str) -> State:
    return RULES[element_type].state_type() if element_type in RULES else State()


class ElementRunner:
    def __init__(self, context: ElementContext, level: LevelSpec) -> None:
        specs = _in_order([spec for spec in level.elements if spec.type in RULES])
        signals = Signals(word for spec in specs for word in spec.signals_sent())
        self._wiring = Wiring(context, level, signals)
        self._elements = {spec.key: RULES[spec.type](spec, self._wiring) for spec in specs}
        for name, (rules, types) in SHARED_RULES.items():
            for first in level.of_type(*types)[:1]:
                spec = replace(
                    first, key=shared_key(name), name=f"@{name}", type=name, word="", properties={}
                )
                self._elements[spec.key] = rules(spec, self._wiring)
        self._wiring.elements = self._elements
        self._scheduler = Scheduler(self._that_override(Element.step), self._wiring)
        self.physics_needed = max((element.physics_needed for element in self), default=PhysicsNeed.NONE)
        self._pushing = self._that_override(Element.apply_forces)
        self._surfaces = self._that_override(Element.traction)
        self._springy = self._that_override(Element.rebounds)
        self.has_surface_effects = bool(self._surfaces or self._springy)
        self._prompting = self._that_override(Element.prompt)
        self._shown: dict[str, State] = {}
        self._previous: dict[str, State] = {}  # Before the last tick, of those that it stepped.

    def __iter__(self) -> Iterator[Element]:
        return iter(self._elements.values())

    def apply_forces(self) -> None:
        """Call once a tick, before the bodies move."""
        for element in self._pushing:
            element.apply_forces()

    def traction(self, feet: vec3, ground: MovingBody | None) -> Traction:
        for element in self._surfaces:
            if traction := element.traction(feet, ground):
                return traction
        return PLAIN_FLOOR

    def rebounds(self, point: vec3, normal: vec3) -> bool:
        return any(element.rebounds(point, normal) for element in self._springy)

    def step(self) -> None:
        """Call once a tick, after the bodies have moved."""
        self._wiring.struck.clear()
        self._previous = self._scheduler.step()

    def use(self, key: str) -> bool:
        """The player pressed Use on the solid that this element owns. False if that means nothing."""
        self._scheduler.wake_all()
        return self._elements[key].use()

    def states(self, alpha: float = 1.0) -> dict[str, State]:
        """Copies, for the picture and the sound. One that has not changed is the same object as last time."""
        for key, element in self._elements.items():
            state = element.state
            if (before := self._previous.get(key, state)) != state:
                self._shown[key] = state.blended(before, alpha)
            elif state != self._shown.get(key):
                self._shown[key] = copy(state)
        return dict(self._shown)

    def beams(self) -> tuple[Beam, ...]:
        return tuple(beam for element in self._elements.values() for beam in element.beams)

    def prompt(self) -> str:
        return next(filter(None, (element.prompt() for element in self._prompting)), "")

    def save(self) -> dict[str, Any]:
        return {key: element.save() for key, element in self._elements.items()}

    def load(self, state: dict[str, Any]) -> None:
        """Call on a fresh level, once the portals are back in place. Raises ValueError if damaged."""
        for key, element in self._elements.items():
            try:
                element.load(state[key])
            except ValueError as error:
                raise ValueError(f"{element.spec.name}: {error}") from None
        for element in sorted(self._elements.values(), key=lambda element: element.casts_beams):
            element.restored()
        self._previous = {}
        self._scheduler.wake_all()

    def load_shared(self, state: dict[str, Any]) -> None:
        """Loads the shared rules alone, ahead of `load`, which is left to report any damage."""
        for key in map(shared_key, SHARED_RULES):
            if key in self._elements:
                with suppress(ValueError):
                    self._elements[key].load(state[key])
                    self._elements[key].restored()

    def recast_beams(self) -> None:
        """Call after a load, once the bodies that beams end on are back in place."""
        for element in self._elements.values():
            if element.phase is Phase.SHINE:
                element.restored()

    def _that_override(self, hook: Callable[..., object]) -> list[Element]:
        """So that a level pays nothing for a hook that none of its elements has."""
        return [each for each in self._elements.values() if getattr(type(each), hook.__name__) is not hook]


def _in_order(specs: list[ElementSpec]) -> list[ElementSpec]:
    """By phase, and logic after the logic that feeds it. A loop of logic keeps the file's order."""
    logic = [spec for spec in specs if RULES[spec.type].phase is Phase.THINK]
    senders: dict[str, list[str]] = {}
    for spec in logic:
        senders.setdefault(spec.word, []).append(spec.key)
    feeds = {
        spec.key: [key for word in _input_signals(spec) for key in senders.get(word, ())] for spec in logic
    }
    try:
        rank = {key: number for number, key in enumerate(TopologicalSorter(feeds).static_order())}
    except CycleError:
        rank = {}
    return sorted(specs, key=lambda spec: (RULES[spec.type].phase, rank.get(spec.key, 0)))


def _input_signals(spec: ElementSpec) -> list[str]:
    listening = (option.name for option in ELEMENT_TYPES[spec.type].properties if option.hears)
    return [word for name in listening for word in spec.signals(name)]
