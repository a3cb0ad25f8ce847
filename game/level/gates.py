"""The one place that turns `@gate` elements into openings."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from game.geometry.opening import PORTAL_HEIGHT, PORTAL_WIDTH, Opening
from game.level.limits import MAX_GATE_RATIO
from game.level.spec import ElementSpec, LevelSpec


@dataclass(frozen=True)
class GateFace:
    name: str  # The element's key, with "/back" after it for the back of a two-sided gate.
    key: str
    opening: Opening  # Its pose's scale is the gate's height over a gun portal's.
    exit_name: str = ""  # Empty if the gate has no partner.
    enterable: bool = False
    signals: tuple[str, ...] = ()  # The pair is open while any of these is on, or always if there are none.


def gate_openings(level: LevelSpec) -> list[GateFace]:
    return gate_faces(level.elements)


def gate_faces(elements: Iterable[ElementSpec]) -> list[GateFace]:
    faces = []
    for gates in gates_by_word(elements).values():
        if len(gates) >= 2 and linkable(gates[0], gates[1]):
            faces += _faces(gates[0], gates[1]) + _faces(gates[1], gates[0])
            gates = gates[2:]
        faces += [GateFace(gate.key, gate.key, _opening(gate, shape(gate))) for gate in gates]
    return faces


def gates_by_word(elements: Iterable[ElementSpec]) -> dict[str, list[ElementSpec]]:
    gates = defaultdict(list)
    for element in elements:
        if element.has("opening"):
            gates[element.word].append(element)
    return gates


def linkable(one: ElementSpec, other: ElementSpec) -> bool:
    return max(one.scale.z, other.scale.z) <= min(one.scale.z, other.scale.z) * MAX_GATE_RATIO * 1.001


def shape(gate: ElementSpec) -> float:
    """Width over height, where a gun portal is 1."""
    return gate.scale.x / gate.scale.z


def _opening(gate: ElementSpec, proportion: float) -> Opening:
    scale = gate.scale.z
    half_width, half_height = PORTAL_WIDTH / 2 * proportion * scale, PORTAL_HEIGHT / 2 * scale
    return Opening(replace(gate.pose, scale=scale), half_width, half_height, corner=0.0)


def _faces(gate: ElementSpec, other: ElementSpec) -> list[GateFace]:
    # If their shapes differ, both take the narrower, so that all that goes in can come out.
    opening = _opening(gate, min(shape(gate), shape(other)))
    signals = tuple(sorted({*gate.signals("signal"), *other.signals("signal")}))
    enterable = not gate.flag("exit_only")
    faces = [GateFace(gate.key, gate.key, opening, other.key, enterable, signals)]
    if gate.flag("two_sided") or other.flag("two_sided"):
        enterable = enterable and gate.flag("two_sided")
        faces.append(
            GateFace(f"{gate.key}/back", gate.key, opening.flipped(), f"{other.key}/back", enterable, signals)
        )
    return faces
