"""What an element offers a player, in the terms that the solver plans with.

A package's `actions.py` has AFFORDANCES, which gives each of its types a function of the running element.
These are hints: the solver believes only what then happens in the simulation.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any, Literal

from pyglm.glm import vec3

from game.geometry.pose import Box, Pose
from game.level.registry import Table, types_with
from game.sim.elements.element_context import MovingBody, Stops


@dataclass(frozen=True)
class Touch:
    """Something happens when the player comes into this box."""

    box: Box


@dataclass(frozen=True)
class Operate:
    """Use does something here."""

    point: vec3


@dataclass(frozen=True)
class Load:
    """The player can stand on this box, or put a prop on it."""

    box: Box
    least_mass: float = 0.0
    accepts: str = "any"  # Or one type of body.

    def suits(self, body: MovingBody) -> bool:
        return body.mass >= self.least_mass * 0.999 and self.accepts in ("any", body.type)


@dataclass(frozen=True)
class Ride:
    """Its solid moves, with whoever stands on it."""

    moving: bool
    stops: tuple[Box, ...]  # Where it comes to rest.


@dataclass(frozen=True)
class Launch:
    """This box throws whoever stands on it."""

    box: Box
    velocity: vec3


@dataclass(frozen=True)
class Hazard:
    box: Box


@dataclass(frozen=True)
class Threshold:
    """A thin box that no prop gets past, and that takes something from a player who does."""

    box: Box


@dataclass(frozen=True)
class Stream:
    """Something that goes straight on and through portals. It is for a Target, or to walk on, or to ride."""

    kind: str
    start: Pose
    stops: Stops
    purpose: Literal["target", "floor", "flow"]
    reach: float = 500.0
    seconds: float = 0.0  # How long it may take to arrive, once it has been sent another way.


@dataclass(frozen=True)
class Sunshine:
    """The level's sunlight is a stream of this kind, wherever it falls."""

    kind: str


@dataclass(frozen=True)
class Target:
    """A stream of this kind that strikes its front turns the element on."""

    kind: str
    pose: Pose


@dataclass(frozen=True)
class Outlet:
    """Things fall from here, and a portal could catch them."""

    position: vec3
    velocity: vec3
    prop: int | None = None  # The id of the prop that came out of it.


@dataclass(frozen=True)
class Plaster:
    """A place that takes a portal now, besides the level's own plaster."""

    point: vec3
    normal: vec3


@dataclass(frozen=True)
class Pending:
    """It will change by itself, within about this time."""

    seconds: float
    settles: bool = False  # The change is brief, and there is nothing to gain by acting before it ends.


@dataclass(frozen=True)
class Status:
    """A part of its state that matters to a puzzle, and that no signal shows."""

    value: float | str


@dataclass(frozen=True)
class Unplanned:
    """Something that it does and the solver does not plan with, for the report to admit."""

    what: str


Affordance = (
    Touch
    | Operate
    | Load
    | Ride
    | Launch
    | Hazard
    | Threshold
    | Stream
    | Sunshine
    | Target
    | Outlet
    | Plaster
    | Pending
    | Status
    | Unplanned
)

AFFORDANCES: Table[str, Callable[[Any], Iterable[Affordance]]] = Table("actions", "AFFORDANCES")
# Prop types that send a kind of stream out of their front.
REDIRECTS: Table[str, str] = Table("actions", "REDIRECTS")


def avoidable_types() -> list[str]:
    """Those that a route can be said to use, or to do without."""
    kinds = {*AFFORDANCES, *types_with("prop", "opening")} - {*types_with("goal", "bodiless")}
    return sorted(kinds)
