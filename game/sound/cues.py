"""The sound that each event makes."""

import math
from dataclasses import dataclass, replace
from enum import StrEnum

from pyglm.glm import vec3

from game.level.registry import Table
from game.messages import N_
from game.sim.events import Event, EventKind


@dataclass(frozen=True, slots=True)
class Cue:
    sound: str  # A file in sounds/, less its suffix and the number of its take.
    gain: float
    caption: str = ""
    reach: float = 0.0  # Metres within which it is at full gain. 0 is for the player's own sounds, unpanned.
    position: vec3 | None = None
    rate: float = 1.0


# Keyed by event kind, or by (kind, subject), which takes priority. None is silence.
Cues = dict[StrEnum | tuple[StrEnum, str], Cue | None]

_RELAY = Cue("relay", 0.12, reach=2)
_APPEAR = Cue("appear", 0.35, N_("Something appears"), 5)
_DISSOLVE = Cue("dissolve", 0.5, N_("Something dissolves"), 6)

# In a sound's name, * stands for the event's subject.
_OWN_CUES: Cues = {
    EventKind.STEP: Cue("step_*", 0.2),
    EventKind.JUMP: Cue("jump", 0.16),
    EventKind.LAND: Cue("land_*", 0.6),
    EventKind.CROSS: Cue("cross", 0.35, reach=2),
    EventKind.DIE: Cue("die_*", 0.55),
    EventKind.RESPAWN: Cue("respawn", 0.3),
    EventKind.SHOT: Cue("shot_*", 0.42),
    EventKind.SHOT_REFUSED: Cue("refused", 0.42, N_("Shot fizzles"), 9),
    EventKind.PORTAL_OPENED: Cue("open_*", 0.5, N_("Portal opens"), 7),
    EventKind.PORTAL_CLOSED: Cue("close", 0.25, reach=3),
    EventKind.SIZE_CHOSEN: Cue("lens_turned", 0.3),
    EventKind.MISFIT: Cue("misfit", 0.4, N_("Portal refuses entry"), 6),
    EventKind.PICK_UP: Cue("pick_up", 0.25),
    EventKind.DROP: Cue("drop", 0.22),
    EventKind.THROW: Cue("throw", 0.35),
    EventKind.IMPACT: Cue("impact_*", 0.6, N_("Thud"), 3),
    EventKind.APPEAR: _APPEAR,
    EventKind.DISSOLVE: _DISSOLVE,
    EventKind.NOTHING_TO_USE: Cue("nothing", 0.2),
    EventKind.TURNED_ON: _RELAY,
    EventKind.TURNED_OFF: _RELAY,
}
CUES = Table("audio", "CUES", _OWN_CUES)

# The speed at which these are at full gain.
_FULL_SPEED: dict[StrEnum, float] = {EventKind.LAND: 14.0, EventKind.IMPACT: 8.0}
_CAPTIONED_FORCE = 0.3
# The strength of these is a portal's size.
_SIZED = (EventKind.SHOT, EventKind.PORTAL_OPENED, EventKind.PORTAL_CLOSED, EventKind.SIZE_CHOSEN)

SWITCHING = (EventKind.TURNED_ON, EventKind.TURNED_OFF)
PROMPT = Cue("prompt", 0.1)


def switching(element_type: str, on: str, off: str = "") -> Cues:
    """The sounds TYPE_on and TYPE_off, with these captions. With no second one, it turns off in silence."""
    return {
        (EventKind.TURNED_ON, element_type): Cue(f"{element_type}_on", 0.4, on, 6),
        (EventKind.TURNED_OFF, element_type): Cue(f"{element_type}_off", 0.4, off, 6) if off else None,
    }


def coming_and_going(prop_type: str, appears: str, dissolves: str) -> Cues:
    """The usual sounds, with captions that name the prop."""
    return {
        (EventKind.APPEAR, prop_type): replace(_APPEAR, caption=appears),
        (EventKind.DISSOLVE, prop_type): replace(_DISSOLVE, caption=dissolves),
    }


def rate_at(size: float) -> float:
    """A portal of double size sounds a fourth lower, and one of half size a fourth higher."""
    return 0.75 ** math.log2(size)


def cue_for(event: Event) -> Cue | None:
    exact = event.kind, event.subject
    cue = CUES[exact] if exact in CUES else CUES[event.kind]
    if cue is None:
        return None
    force = min(event.strength / _FULL_SPEED[event.kind], 1.0) if event.kind in _FULL_SPEED else 1.0
    placed = cue.reach > 0 and event.subject != "player"
    return replace(
        cue,
        sound=cue.sound.replace("*", event.subject),
        gain=cue.gain * force,
        caption=cue.caption if force >= _CAPTIONED_FORCE else "",
        position=event.position if placed else None,
        rate=rate_at(event.strength) if event.kind in _SIZED else cue.rate,
    )
