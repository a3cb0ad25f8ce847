"""The world at one instant, between two ticks: all that the picture, the sound and the HUD may know."""

from dataclasses import dataclass, field
from typing import Literal, TypeVar, cast

from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.sim.element_state import State
from game.sim.misfit import Misfit
from game.sim.sun_shaft import Shaft

S = TypeVar("S", bound=State)


@dataclass(frozen=True, slots=True)
class Portal:
    """One face of a gun portal or a gate. A two-sided gate is two of these."""

    name: str  # "a", "b", or unique to the gate's face.
    style: Literal["a", "b", "gate"]
    opening: Opening
    exit: Opening | None = None  # None while it is unlinked, switched off, or only a way out.
    through: Pose | None = None  # `crossing(opening, exit)`.
    exit_name: str = ""
    opened_at: float = -1e9  # The time of the shot that placed it.
    mounted: bool = False  # It is on a moving part, so its opening can change while it stays the same portal.


@dataclass(frozen=True, slots=True)
class Body:
    """A prop or the player. Its centre is always in front of the portal that it reaches into."""

    id: int
    type: str  # "player", or a prop's element type.
    pose: Pose  # Of its centre. The player's is upright, and faces where they look.
    velocity: vec3 = field(default_factory=vec3)
    inside: Portal | None = None  # The linked portal that it is part-way through.
    coat: str = ""  # What a prop is coated with.


@dataclass(frozen=True, slots=True)
class Hands:
    """The player's state, as the gun, the body's animation and the crosshair need it."""

    gun: str = "both"  # "none", "a" or "both".
    last_shot: str = ""  # "a", "b", or empty.
    carrying: bool = False
    grounded: bool = True
    pitch: float = 0.0
    size: float | None = None  # Of the next shots. None where it cannot be chosen.
    misfit: Misfit | None = None


@dataclass(frozen=True, slots=True)
class Beam:
    """One straight piece of a beam, from its pose's origin along its forward axis."""

    type: str  # Its key in the BEAMS of the package that draws it.
    pose: Pose  # A flat one lies in this XY plane. The scale multiplies the width.
    length: float
    strikes: bool = False  # It ends on something solid, rather than at a portal or where it is turned.
    strength: tuple[float, float] = (1.0, 1.0)  # At its start and its end, for one that fades.


@dataclass(frozen=True, slots=True)
class Moment:
    time: float
    eye: Pose  # After the camera's own crossing. The scale is the player's.
    player: Body
    hands: Hands = Hands()
    portals: tuple[Portal, ...] = ()
    props: tuple[Body, ...] = ()
    states: dict[str, State] = field(default_factory=dict)  # The elements', by key.
    beams: tuple[Beam, ...] = ()
    prompt: str = ""  # With its {action} marks still in it.
    to_sun: vec3 | None = None  # None leaves the sun where the level has it.
    shafts: tuple[Shaft, ...] = ()
    parts: dict[str, Pose] = field(default_factory=dict)  # Where the moving parts are, by name.

    def state(self, key: str, kind: type[S]) -> S:
        """That element's state, or a default `kind` if the moment has none for it."""
        return cast(S, self.states.get(key) or kind())
