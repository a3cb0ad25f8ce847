"""What happened in a tick, for sound, effects and the HUD. The rules never read these."""

from dataclasses import dataclass
from enum import StrEnum, auto

from pyglm.glm import vec3


class EventKind(StrEnum):
    """An element may emit the members of a StrEnum of its own too."""

    STEP = auto()  # Subject: the surface underfoot, as "plaster", "metal", "glass" or "grate".
    JUMP = auto()
    LAND = auto()  # Subject as for STEP; strength: the speed.
    CROSS = auto()  # Subject: "player" or the prop's type; strength: the speed; at the exit.
    DIE = auto()  # Subject: "fall", or the type of the element that caused it.
    RESPAWN = auto()
    SHOT = auto()  # Subject: "a" or "b"; strength: the portal's size; legs: its path.
    SHOT_REFUSED = auto()  # Subject: "a" or "b"; at the hit, with its normal.
    PORTAL_OPENED = auto()  # Subject: "a" or "b"; strength: its size.
    PORTAL_CLOSED = auto()
    SIZE_CHOSEN = auto()  # Strength: the size of the next shots.
    MISFIT = auto()  # A gun portal refused a body. Subject: "player" or the prop's type.
    PICK_UP = auto()  # Subject, here and down to APPEAR: the prop's type.
    DROP = auto()
    THROW = auto()
    IMPACT = auto()  # Strength: the change of speed.
    DISSOLVE = auto()
    APPEAR = auto()
    NOTHING_TO_USE = auto()
    TURNED_ON = auto()  # Subject: the element's type.
    TURNED_OFF = auto()
    TIMER_TICK = auto()
    LAUNCH = auto()
    CLEARED = auto()  # A clearing field closed the player's portals.
    CHECKPOINT = auto()
    GUN_TAKEN = auto()  # Subject: "a" or "both".
    COMPLETE = auto()  # Subject: the type of the element that ended the level.


@dataclass(frozen=True, slots=True)
class Event:
    kind: StrEnum
    position: vec3
    subject: str = ""
    strength: float = 1.0
    normal: vec3 | None = None
    legs: tuple[tuple[vec3, vec3], ...] = ()  # One straight piece between each two portals.
