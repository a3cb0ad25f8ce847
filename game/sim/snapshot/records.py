"""The form of a snapshot. Each field of a record saves the attribute of the same name.

A field added since version 1 has a default, which is what an older snapshot opens with.
"""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct, field
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.opening import PORTAL_SIZES
from game.sim.misfit import Misfit
from game.sim.stored import Count, Number
from game.sim.units import LARGEST, SMALLEST, TOP_SPEED

VERSION = 2

Scale = Annotated[float, Meta(ge=SMALLEST, le=LARGEST)]
PortalName = Literal["a", "b"]


class PoseRecord(Struct, array_like=True):
    position: vec3
    rotation: quat
    scale: Scale


class WorldRecord(Struct):
    ticks: Count
    completed: bool
    deaths: Count
    checkpoint: PoseRecord


class GunRecord(Struct):
    gives: Literal["none", "a", "both"]
    last_shot: Literal["", "a", "b"]
    portals_shot: Count
    sized: bool = False
    size: float = 1.0
    misfit: Misfit | None = None

    def __post_init__(self) -> None:
        if self.size not in PORTAL_SIZES:
            raise ValueError("Expected a size of 0.5, 1 or 2")


class PortalRecord(Struct):
    pose: PoseRecord
    at: Annotated[float, Meta(ge=-1e9, le=1e9)]  # When it opened.
    placed: bool  # By the level, and not by a shot.
    on: str = ""  # The name of the moving part that it is on. `pose` is then in that part's space.


class BodyRecord(Struct):
    velocity: vec3
    mouth: str | None  # The name of the portal face that it is in.

    def __post_init__(self) -> None:
        if glm.length(self.velocity) > 2 * TOP_SPEED:
            raise ValueError("Expected a possible speed")


class PlayerRecord(BodyRecord):
    position: vec3
    scale: Scale
    safe: PoseRecord
    crossings: Count
    grounded: bool
    ground_height: Number
    air_ticks: Count
    jump_ticks: Count
    wedged_ticks: Count
    launched: bool
    stride: Number
    came_by: str


class ViewRecord(Struct):
    yaw: Annotated[float, Meta(ge=-360, le=360)]
    pitch: Annotated[float, Meta(ge=-90, le=90)]
    lean: quat
    sway: vec3
    stiff: vec3


class PropRecord(BodyRecord):
    type: str
    home: PoseRecord | None
    pose: PoseRecord | None  # None while it is away.
    away_ticks: Count
    spin: vec3
    passes_player: bool
    jammed: bool
    falling_ticks: Count
    poised_ticks: Count
    awake: bool = True
    skimming: bool = False
    stuck_checks: Annotated[int, Meta(ge=-1000, le=1000)] = 0
    sliding_to: vec3 | None = None
    coat: Annotated[str, Meta(max_length=40)] = ""


class HoldRecord(Struct):
    prop: Count  # Its id, which is its place among the props, counting from 1.
    by: list[str]  # The faces between the player and it.
    grip: quat
    snagged_ticks: Count


class Snapshot(Struct):
    version: int
    level: str  # Its digest.
    world: WorldRecord
    player: PlayerRecord
    view: ViewRecord
    gun: GunRecord
    portals: dict[PortalName, PortalRecord]
    props: list[PropRecord]
    hold: HoldRecord | None
    elements: dict[str, dict[str, Any]]  # By key. Each element checks its own State.
    places: dict[str, vec3] = field(default_factory=dict)  # To match the elements in a changed level.
