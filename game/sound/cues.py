"""The sound that each event makes."""

from dataclasses import dataclass, replace
from enum import StrEnum

from pyglm.glm import vec3

from game.level.registry import Table
from game.messages import N_
from game.sim.events import Event, Happened


@dataclass(frozen=True, slots=True)
class Cue:
    sound: str  # A file in sounds/, less its suffix and the number of its take.
    gain: float
    caption: str = ""
    reach: float = 0.0  # Metres within which it is at full gain. 0 is the player's own, and has no place.
    position: vec3 | None = None
    rate: float = 1.0


# A kind of event, or one kind with one subject, which comes first. None is silence.
Cues = dict[StrEnum | tuple[StrEnum, str], Cue | None]

_RELAY = Cue("relay", 0.12, reach=2)
_APPEAR = Cue("appear", 0.35, N_("Something appears"), 5)
_DISSOLVE = Cue("dissolve", 0.5, N_("Something dissolves"), 6)

# In a sound's name, * stands for the event's subject.
_OWN_CUES: Cues = {
    Happened.STEP: Cue("step_*", 0.2),
    Happened.JUMP: Cue("jump", 0.16),
    Happened.LAND: Cue("land_*", 0.6),
    Happened.CROSS: Cue("cross", 0.35, reach=2),
    Happened.DIE: Cue("die_*", 0.55),
    Happened.RESPAWN: Cue("respawn", 0.3),
    Happened.SHOT: Cue("shot_*", 0.42),
    Happened.SHOT_REFUSED: Cue("refused", 0.42, N_("Shot fizzles"), 9),
    Happened.PORTAL_OPENED: Cue("open_*", 0.5, N_("Portal opens"), 7),
    Happened.PORTAL_CLOSED: Cue("close", 0.25, reach=3),
    Happened.PICK_UP: Cue("pick_up", 0.25),
    Happened.DROP: Cue("drop", 0.22),
    Happened.THROW: Cue("throw", 0.35),
    Happened.IMPACT: Cue("impact_*", 0.6, N_("Thud"), 3),
    Happened.APPEAR: _APPEAR,
    Happened.DISSOLVE: _DISSOLVE,
    Happened.NOTHING_TO_USE: Cue("nothing", 0.2),
    Happened.TURNED_ON: _RELAY,
    Happened.TURNED_OFF: _RELAY,
}
CUES = Table("audio", "CUES", _OWN_CUES)

# The speed at which these are at full gain.
_FULL_SPEED: dict[StrEnum, float] = {Happened.LAND: 14.0, Happened.IMPACT: 8.0}
_CAPTIONED_FORCE = 0.3

SWITCHING = (Happened.TURNED_ON, Happened.TURNED_OFF)
PROMPT = Cue("prompt", 0.1)


def switching(element_type: str, on: str, off: str = "") -> Cues:
    """The sounds TYPE_on and TYPE_off, with these captions. With no second one, it turns off in silence."""
    return {
        (Happened.TURNED_ON, element_type): Cue(f"{element_type}_on", 0.4, on, 6),
        (Happened.TURNED_OFF, element_type): Cue(f"{element_type}_off", 0.4, off, 6) if off else None,
    }


def coming_and_going(prop_type: str, appears: str, dissolves: str) -> Cues:
    """The usual sounds, with captions that name the prop."""
    return {
        (Happened.APPEAR, prop_type): replace(_APPEAR, caption=appears),
        (Happened.DISSOLVE, prop_type): replace(_DISSOLVE, caption=dissolves),
    }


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
    )
