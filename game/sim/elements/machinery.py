"""Runs the elements of one level, in an order that lets a signal arrive on the tick it is sent."""

from graphlib import CycleError, TopologicalSorter
from typing import Any

from game.level.schema import ELEMENT_TYPES
from game.level.spec import ElementSpec, LevelSpec
from game.sim.elements.bridge import Bridge
from game.sim.elements.button import Button
from game.sim.elements.checkpoint import Checkpoint
from game.sim.elements.dispenser import Dispenser
from game.sim.elements.door import Door
from game.sim.elements.element import Element, Phase, Wiring
from game.sim.elements.exits import ExitGate, Trophy
from game.sim.elements.field import Field
from game.sim.elements.gate import Gate
from game.sim.elements.gun_stand import GunStand
from game.sim.elements.indicator import Prompt, Trail
from game.sim.elements.laser import Laser, Receiver
from game.sim.elements.liquid import Liquid
from game.sim.elements.logic import And, Delay, Latch, Not, Or
from game.sim.elements.pad import Pad
from game.sim.elements.placed_portal import PlacedPortal
from game.sim.elements.platform import Platform
from game.sim.elements.stage import Stage
from game.sim.elements.switch import Switch
from game.sim.moment import Beam, Fixture
from game.sim.signals import Signals

RULES: dict[str, type[Element]] = {
    "and": And,
    "bridge": Bridge,
    "button": Button,
    "checkpoint": Checkpoint,
    "delay": Delay,
    "dispenser": Dispenser,
    "door": Door,
    "exit": Trophy,
    "exitgate": ExitGate,
    "field": Field,
    "gate": Gate,
    "gun": GunStand,
    "laser": Laser,
    "latch": Latch,
    "liquid": Liquid,
    "not": Not,
    "or": Or,
    "pad": Pad,
    "platform": Platform,
    "portal": PlacedPortal,
    "prompt": Prompt,
    "receiver": Receiver,
    "switch": Switch,
    "trail": Trail,
}


class Machinery:
    def __init__(self, stage: Stage, level: LevelSpec) -> None:
        specs = _in_order([spec for spec in level.elements if spec.type in RULES])
        signals = Signals(spec.word for spec in specs if ELEMENT_TYPES[spec.type].word == "sends")
        self._wiring = Wiring(stage, level, signals)
        self._elements = {spec.key: RULES[spec.type](spec, self._wiring) for spec in specs}
        self._travel_before = dict.fromkeys(self._elements, 0.0)
        self._fixtures: dict[str, Fixture] = {}

    def step(self) -> None:
        """Call once a tick, after the bodies have moved."""
        self._wiring.struck.clear()
        for key, element in self._elements.items():
            self._travel_before[key] = element.travel
            element.step()

    def use(self, key: str) -> bool:
        """The player pressed Use on the solid that this element owns. False if that means nothing."""
        return self._elements[key].use()

    def fixtures(self, alpha: float = 1.0) -> dict[str, Fixture]:
        """A Fixture that has not changed is the same object as last time."""
        for key, element in self._elements.items():
            travel = element.travel + (self._travel_before[key] - element.travel) * (1 - alpha)
            known = self._fixtures.get(key)
            if known is None or known.active != element.active or known.travel != travel:
                self._fixtures[key] = element.fixture(travel)
        return dict(self._fixtures)

    def beams(self) -> tuple[Beam, ...]:
        return tuple(beam for element in self._elements.values() for beam in element.beams)

    def prompt(self) -> str:
        showing = (e for e in self._elements.values() if isinstance(e, Prompt) and e.active)
        return next((element.spec.text("text") for element in showing), "")

    def save(self) -> dict[str, Any]:
        return {key: element.save() for key, element in self._elements.items()}

    def load(self, state: dict[str, Any]) -> None:
        """Call on fresh machinery, once the portals are back in place. Raises ValueError if damaged."""
        for key, element in self._elements.items():
            try:
                element.load(state[key])
            except ValueError as error:
                raise ValueError(f"{element.spec.name}: {error}") from None
            self._travel_before[key] = element.travel
        # Beams come last: they end on doors and pass through gates.
        for element in sorted(self._elements.values(), key=lambda e: isinstance(e, Laser | Bridge)):
            element.restored()

    def recast_beams(self) -> None:
        """Call after a load, once the bodies that beams end on are back in place."""
        for element in self._elements.values():
            if element.phase is Phase.SHINE:
                element.restored()


def _in_order(specs: list[ElementSpec]) -> list[ElementSpec]:
    """By phase, and logic after the logic that feeds it. A loop of logic keeps the file's order."""
    logic = [spec for spec in specs if RULES[spec.type].phase is Phase.THINK]
    senders: dict[str, list[str]] = {}
    for spec in logic:
        senders.setdefault(spec.word, []).append(spec.key)
    feeds = {spec.key: [key for word in _heard(spec) for key in senders.get(word, ())] for spec in logic}
    try:
        rank = {key: number for number, key in enumerate(TopologicalSorter(feeds).static_order())}
    except CycleError:
        rank = {}
    return sorted(specs, key=lambda spec: (RULES[spec.type].phase, rank.get(spec.key, 0)))


def _heard(spec: ElementSpec) -> list[str]:
    listening = (option.name for option in ELEMENT_TYPES[spec.type].properties if option.hears)
    return [word for name in listening for word in spec.signals(name)]
