"""The world at one instant, between two ticks: all that the picture, the sound and the HUD may know."""

from dataclasses import dataclass, field
from typing import Literal

from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose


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


@dataclass(frozen=True, slots=True)
class Body:
    """A prop or the player. Its centre is always in front of the portal that it reaches into."""

    id: int
    type: str  # "player", "cube", "ball" or "prism".
    pose: Pose  # Of its centre. The player's is upright, and faces where they look.
    velocity: vec3 = field(default_factory=vec3)
    inside: Portal | None = None  # The linked portal that it is part-way through.


@dataclass(frozen=True, slots=True)
class Hands:
    """The player's state, as the gun, the body's animation and the crosshair need it."""

    gun: str = "both"  # "none", "a" or "both".
    last_shot: str = ""  # "a", "b", or empty.
    carrying: bool = False
    grounded: bool = True
    pitch: float = 0.0


@dataclass(frozen=True, slots=True)
class Fixture:
    """The live part of an element. The rest is in its ElementSpec."""

    active: bool = False  # Pressed, lit, open, running or taken.
    # 0 to 1: how far a door is open, a button down or a platform along; what is left of a timer or kick.
    travel: float = 0.0
    shift: vec3 = field(default_factory=vec3)  # How far it has moved from where the level put it.


@dataclass(frozen=True, slots=True)
class Beam:
    """One straight piece of a laser or a light bridge, from its pose's origin along its forward axis."""

    type: Literal["laser", "bridge"]
    pose: Pose  # A bridge lies in this XY plane. The scale multiplies the width.
    length: float
    strikes: bool = False  # It ends on something solid, rather than at a portal or a redirecting cube.


@dataclass(frozen=True, slots=True)
class Moment:
    time: float
    eye: Pose  # After the camera's own crossing. The scale is the player's.
    player: Body
    hands: Hands = Hands()
    portals: tuple[Portal, ...] = ()
    props: tuple[Body, ...] = ()
    fixtures: dict[str, Fixture] = field(default_factory=dict)  # By element key.
    beams: tuple[Beam, ...] = ()
    prompt: str = ""  # With its {action} marks still in it.
