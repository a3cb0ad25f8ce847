"""What the rules of every element have in common."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum, StrEnum, auto
from typing import Any, ClassVar, get_type_hints

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Box, Pose
from game.level.registry import ELEMENT_TYPES
from game.level.spec import ElementSpec, LevelSpec
from game.sim.element_state import State
from game.sim.elements.element_context import ElementContext, MovingBody
from game.sim.events import Event, EventKind
from game.sim.flow import Flow
from game.sim.moment import Beam
from game.sim.signals import Signals
from game.sim.traction import Traction


class Phase(IntEnum):
    """The order within a tick. Causes come before effects, so a signal arrives on the tick it is sent."""

    SHINE = auto()
    SENSE = auto()
    THINK = auto()
    ACT = auto()


class PhysicsNeed(IntEnum):
    """How much of Bullet an element needs while the level has no props."""

    NONE = 0
    STEP = auto()  # It moves a solid.
    STEP_AND_PLAYER = auto()  # Its rays meet the player's body, or it will add a prop.


@dataclass
class Wiring:
    """What the elements of one level share."""

    context: ElementContext
    level: LevelSpec
    signals: Signals
    struck: set[str] = field(default_factory=set)  # The keys of the elements that a laser ends on.
    elements: dict[str, Element] = field(default_factory=dict)  # By key. It is empty during `setup`.


class Element:
    state: State  # A subclass narrows this annotation to a State of its own.
    state_type: ClassVar[type[State]] = State
    phase: ClassVar[Phase] = Phase.ACT
    audible: ClassVar[bool] = True  # Whether turning on or off is an event.
    casts_beams: ClassVar[bool] = False  # Those are restored last: they end on doors and pass through gates.
    # Whether its step reads nothing that changes but its state, the signals and the bodies in its `zone`.
    # It then costs nothing while it is idle. One that casts a ray or moves a solid cannot sleep.
    sleeps: bool = False

    def __init_subclass__(cls) -> None:
        cls.state_type = get_type_hints(cls)["state"]

    def __init__(self, spec: ElementSpec, wiring: Wiring) -> None:
        self.spec = spec
        self.wiring = wiring
        self.context = wiring.context
        self.signals = wiring.signals
        self.state = self.state_type()
        self.beams: Sequence[Beam] = ()
        self._sends = ELEMENT_TYPES[spec.type].word == "sends"
        self._inverted = bool(spec.properties.get("invert"))
        self.setup()

    def setup(self) -> None:
        """Sets the state that a level starts with."""

    def apply_forces(self) -> None:
        """Called as a tick starts, before the bodies move: the time to `accelerate` them."""

    def step(self) -> None:
        """One tick of its rules, after the bodies have moved."""

    def zone(self) -> Box | None:
        """If it `sleeps`: a box that a body must touch to matter to its step. It is asked for once."""
        return None

    def prompt(self) -> str:
        """A line to show on screen now, if any."""
        return ""

    def traction(self, feet: vec3, ground: MovingBody | None) -> Traction | None:
        """Its change to the floor's traction at `feet`, if any. `ground` is the prop underfoot."""
        return None

    def flow_at(self, point: vec3) -> Flow | None:
        """What it would do with something too small to be a body, such as a drop, at that point."""
        return None

    def rebounds(self, point: vec3, normal: vec3) -> bool:
        """The player has struck the level there, hard enough to bounce. True if they do."""
        return False

    def use(self) -> bool:
        """The player pressed Use on it. False if that means nothing."""
        return False

    def restored(self) -> None:
        """Updates its solids and beams to match state that was just loaded."""

    @property
    def physics_needed(self) -> PhysicsNeed:
        return PhysicsNeed.NONE if self.sleeps else PhysicsNeed.STEP_AND_PLAYER

    @property
    def active(self) -> bool:
        return self.state.active

    @property
    def wired(self) -> bool:
        return bool(self.spec.word)

    def powered(self) -> bool:
        """Whether its signal tells it to work. With no signal it always does."""
        return (not self.wired or self.signals.is_on(self.spec.word)) != self._inverted

    def turn(self, on: bool) -> bool:
        """Sets `active`, and its signal if it sends one. True if that was a change."""
        if on == self.state.active:
            return False
        self.state.active = on
        self._send()
        if self.audible:
            self.emit(EventKind.TURNED_ON if on else EventKind.TURNED_OFF)
        return True

    def emit(self, kind: StrEnum, subject: str = "") -> None:
        self.context.emit(Event(kind, vec3(self.spec.box.centre), subject or self.spec.type))

    def bodies(self) -> Iterator[MovingBody]:
        yield self.context.player
        yield from self.context.props

    def save(self) -> dict[str, Any]:
        return self.state.to_data()

    def load(self, state: dict[str, Any]) -> None:
        self.state = self.state_type.from_data(state)
        self._send()

    def _send(self) -> None:
        if self._sends:
            self.signals.send(self.spec.word, self.spec.key, self.active)


def shared_key(element_type: str) -> str:
    """The key of the SHARED_RULES of that name, among the elements and their states."""
    return f"{element_type}.shared"


def toward(value: float, target: float, step: float) -> float:
    return min(value + step, target) if value < target else max(value - step, target)


def muzzle(spec: ElementSpec, clearance: float = 0.01) -> Pose:
    """Just outside the front face of an emitter."""
    return Pose(spec.box.centre + spec.pose.forward * (spec.box.half.y + clearance), spec.pose.rotation)


def touches(body: MovingBody, box: Box, reach: float = 0.0) -> bool:
    """Whether the body, taken as an upright capsule, comes within `reach` of the box."""
    centre, radius = body.position, body.radius
    nearest = box.nearest(centre)
    apart = glm.distance(centre, nearest)
    if apart == 0 or apart > body.bound + reach + 1e-3:  # Most bodies are well inside or far off.
        return apart == 0
    spine = body.half_height - radius
    if spine > 0:
        centre = centre + vec3(0, 0, max(-spine, min(spine, nearest.z - centre.z)))
        apart = glm.distance(centre, box.nearest(centre))
    return apart <= radius + reach


def stands_on(body: MovingBody, plate: Box, gap: float) -> bool:
    """Whether the body is over the plate's top face, with its underside within `gap` of it."""
    if body.held or not touches(body, plate, gap):
        return False
    across, along, up = plate.local(body.position)
    overhang = min(body.radius, plate.half.x) * 0.5
    return bool(up > 0 and abs(across) <= plate.half.x + overhang and abs(along) <= plate.half.y + overhang)
