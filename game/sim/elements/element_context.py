"""The interface through which elements see and change the world."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from enum import IntFlag, auto
from typing import NamedTuple, Protocol

from pyglm.glm import quat, vec3

from game.geometry.opening import Opening
from game.geometry.pose import Box, Pose
from game.level.spec import ElementSpec, Solids
from game.sim.events import Event
from game.sim.flow import Flow
from game.sim.moment import Portal
from game.sim.portal_coating import PortalCoating
from game.sim.portals import Mount, PortalFace


class Stops(IntFlag):
    """What a solid stops."""

    BODIES = auto()
    SHOTS = auto()
    LASERS = auto()
    BRIDGES = auto()
    ALL = BODIES | SHOTS | LASERS | BRIDGES
    SIGHT = auto()  # Only for a solid that lasers pass: whatever stops them stops sight too.


class MovingBody(Protocol):
    """The player or a prop."""

    @property
    def id(self) -> int: ...
    @property
    def type(self) -> str: ...
    @property
    def position(self) -> vec3: ...
    @property
    def rotation(self) -> quat: ...
    @property
    def velocity(self) -> vec3: ...
    @property
    def scale(self) -> float: ...
    @property
    def mass(self) -> float: ...
    @property
    def radius(self) -> float:
        """Half its width, at its present scale."""

    @property
    def half_height(self) -> float: ...
    @property
    def bound(self) -> float:
        """The radius of a sphere that holds it."""

    @property
    def held(self) -> bool: ...

    def extent(self, direction: vec3) -> float:
        """How far it reaches from its centre that way."""

    def launch(self, velocity: vec3) -> None:
        """Sets its velocity and lifts it off the ground. Holding forward does not spoil the arc."""

    def accelerate(self, acceleration: vec3) -> None:
        """Adds to gravity for this tick. Call it from `Element.apply_forces`."""

    def ride(self, flow: Flow) -> None:
        """For this tick it is weightless and moves with the flow. Call it once, as for `accelerate`."""


class OwnProp(MovingBody, Protocol):
    """The body of an element that is a prop with rules."""

    returns: bool  # Whether it comes back when it is dissolved or lost. It is not saved.

    @property
    def half(self) -> vec3: ...
    @property
    def spin(self) -> vec3: ...

    def set_spin(self, spin: vec3) -> None: ...


class MovingProp(MovingBody, Protocol):
    coat: str  # The name of what it is coated with, if anything. It comes back without.

    def set_grip(self, grip: float) -> None:
        """Multiplies its friction. That is not saved, so call it on every tick."""

    def fits(self, face: PortalFace) -> bool: ...


class Strike(NamedTuple):
    """Where a straight ray ended."""

    fraction: float
    point: vec3
    normal: vec3
    velocity: vec3  # Of what it struck.
    fixed: bool = False  # It struck the level itself,
    part: Mount | None = None  # or a moving part,
    body: MovingProp | None = None  # or a prop,
    face: PortalFace | None = None  # or it reached a portal.


class Solid(Protocol):
    """A box that an element adds to the level. It never takes a portal."""

    def move(self, box: Box) -> bool:
        """Carries what rides on it and pushes what is in its way, or refuses if that would crush."""

    def resume(self, velocity: vec3) -> None:
        """After a load, restores its velocity, which the bodies riding on it share."""

    def remove(self) -> None: ...


class Part(Protocol):
    """A solid of any shape that slides and turns. Its plaster takes portals, which move with it."""

    def move(self, pose: Pose) -> bool:
        """As `Solid.move`. No point of it may go faster than 8 m/s."""

    def resume(self, pose: Pose, was: Pose) -> None:
        """After a load: it is at `pose`, and was at `was` a tick before."""


@dataclass(frozen=True, slots=True)
class Trace:
    """A ray's path through the portals."""

    legs: list[tuple[Pose, float]]  # The ray's pose at the start of each straight piece, and its length.
    body: MovingBody | None = None  # What it ended on, if that was the player or a prop,
    owner: str | None = None  # or the key of the element whose solid it was.
    struck: bool = True  # False if it hit nothing.
    normal: vec3 | None = None  # Of what it hit.
    portals: tuple[Portal, ...] = ()  # Those that it went in by, one between each two legs.


class Sun(Protocol):
    hour: float
    next_hour: float  # The one that it is moving to.


class ElementContext(Protocol):
    @property
    def ticks(self) -> int:
        """Since the level began."""

    @property
    def sun(self) -> Sun: ...
    @property
    def player(self) -> MovingBody: ...
    @property
    def props(self) -> Sequence[MovingProp]:
        """Those that are in the world now, in a fixed order. It is always the same list."""

    @property
    def portals(self) -> Sequence[Portal]:
        """The faces that can be entered now."""

    @property
    def deaths(self) -> int: ...

    def prop_of(self, spec: ElementSpec) -> OwnProp | None:
        """The prop that the level placed for it, even if that is away. Ask again after a load.

        Props are loaded last, and then only the elements of Phase.SHINE are `restored` a second time.
        """

    @property
    def parts(self) -> Mapping[str, Mount]:
        """The moving parts, by name."""

    def emit(self, event: Event) -> None: ...

    def add_solid(self, owner: str, box: Box, stops: Stops = Stops.ALL) -> Solid:
        """A body that it appears inside is eased out into free space."""

    def add_part(self, owner: str, shape: Solids, pose: Pose, fills_box: bool = False) -> Part:
        """`shape` is in the world, as it stands at `pose`, whose origin is what it turns about."""

    def trace(
        self, start: Pose, ray: Stops, ignore: MovingBody | None = None, reach: float | None = None
    ) -> Trace:
        """Follows `start.forward` through portals and gates. `ignore` counts for the first leg only.

        LASERS pass glass and grates and end on bodies; BRIDGES pass bodies and end on any face;
        BODIES end on bodies and on all that stops one; SIGHT is as LASERS, but ends on light bridges
        and passes the player. A portal resizes what is left of `reach`.
        """

    def trace_beam(
        self, start: Pose, ray: Stops, ignore: MovingBody | None = None, reach: float | None = None
    ) -> Trace:
        """As `trace`, for a ray that is cast on every tick: the same object, until that could change."""

    def sunlight_on(self, points: Sequence[vec3], normal: vec3) -> float:
        """The strongest direct light on any of these points of a surface, as times plain sunlight."""

    def cast(self, start: vec3, end: vec3, ignore: MovingBody | None = None) -> Strike | None:
        """A short straight ray, to a prop, a portal, or what stops a body. It is far quicker than `trace`."""

    def is_clear(self, start: vec3, end: vec3) -> bool:
        """Whether no face and no solid that stops bodies is on the straight line between."""

    def underfoot(self) -> Strike | None:
        """What is under the player's centre, if they stand on it."""

    def holes_near(self, point: vec3, reach: float) -> list[Opening]:
        """The openings of gates, and of portals that lead somewhere."""

    def solids_near(self, point: vec3, reach: float) -> list[Box]:
        """The boxes of those that stop bodies."""

    def set_portal_coating(self, coating: PortalCoating, shrunk: bool = False) -> None:
        """If it has `shrunk`, a shot portal that is left on bare metal closes."""

    def add_prop(self, type: str, home: Pose) -> MovingBody:
        """A new prop of size `home.scale`. Like any other, it comes back at its home when lost."""

    def dissolve(self, prop: MovingBody) -> None:
        """Takes it away, out of the player's hands too. It comes back at its home a moment later."""

    def place_portal(self, name: str, pose: Pose) -> None:
        """Opens "a" or "b" on the surface just behind `pose`, whatever that is made of."""

    def close_portal(self, name: str, pose: Pose) -> None:
        """Closes it, if it is still where `place_portal(name, pose)` put it."""

    def clear_portals(self) -> bool:
        """Closes the portals that the player shot, not those that the level placed. True if any closed."""

    def switch_gates(self, word: str, on: bool) -> None:
        """Links or unlinks the pair of gates of that name."""

    def give_gun(self, gun: str) -> None:
        """Lets the player shoot "a" or "both". It never downgrades the gun."""

    def give_portal_sizes(self) -> None:
        """Lets the player choose the size of their shots."""

    def set_checkpoint(self, feet: Pose) -> None: ...

    def kill_player(self, cause: str) -> None: ...

    def complete(self, by: str) -> None: ...
