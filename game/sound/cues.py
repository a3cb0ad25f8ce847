"""The sound that each event makes."""

from dataclasses import dataclass, replace

from pyglm.glm import vec3

from game.sim.events import Event, Happened


@dataclass(frozen=True, slots=True)
class Cue:
    sound: str  # A file in sounds/, less its suffix and the number of its take.
    gain: float
    caption: str = ""
    reach: float = 0.0  # Metres within which it is at full gain. 0 is the player's own, and has no place.
    position: vec3 | None = None
    rate: float = 1.0


# In a sound's name and its caption, * stands for the event's subject.
_EVENTS = {
    Happened.STEP: Cue("step_*", 0.2),
    Happened.JUMP: Cue("jump", 0.16),
    Happened.LAND: Cue("land_*", 0.6),
    Happened.CROSS: Cue("cross", 0.35, reach=2),
    Happened.DIE: Cue("die_*", 0.55),
    Happened.RESPAWN: Cue("respawn", 0.3),
    Happened.SHOT: Cue("shot_*", 0.42),
    Happened.SHOT_REFUSED: Cue("refused", 0.42, "Shot fizzles", 9),
    Happened.PORTAL_OPENED: Cue("open_*", 0.5, "Portal opens", 7),
    Happened.PORTAL_CLOSED: Cue("close", 0.25, reach=3),
    Happened.PICK_UP: Cue("pick_up", 0.25),
    Happened.DROP: Cue("drop", 0.22),
    Happened.THROW: Cue("throw", 0.35),
    Happened.IMPACT: Cue("impact_*", 0.6, "Thud", 3),
    Happened.DISSOLVE: Cue("dissolve", 0.5, "The * dissolves", 6),
    Happened.APPEAR: Cue("appear", 0.35, "A * appears", 5),
    Happened.NOTHING_TO_USE: Cue("nothing", 0.2),
    Happened.TIMER_TICK: Cue("tick", 0.35, "Timer ticks", 12),
    Happened.LAUNCH: Cue("launch", 0.6, "Launch pad fires", 5),
    Happened.CLEARED: Cue("cleared", 0.42, "Portals cleared"),
    Happened.CHECKPOINT: Cue("checkpoint", 0.22, "Checkpoint chimes"),
    Happened.GUN_TAKEN: Cue("gun_taken", 0.5, "Portal gun wakes"),
    Happened.COMPLETE: Cue("complete", 0.55, "Bells ring out"),
}

# Captions for turning on and turning off. With no second one, it turns off in silence.
_MACHINES = {
    "button": ("Button pressed", "Button released"),
    "switch": ("Switch clicks on", "Switch clicks off"),
    "door": ("Door opens", "Door closes"),
    "platform": ("Platform starts", "Platform clanks"),
    "dispenser": ("Dispenser clanks", ""),
    "laser": ("Laser powers up", "Laser powers down"),
    "receiver": ("Receiver lights", "Receiver goes dark"),
    "bridge": ("Light bridge extends", "Light bridge fades"),
    "field": ("Clearing field rises", "Clearing field falls"),
    "gate": ("Gate opens", "Gate closes"),
    "exitgate": ("Exit opens", "Exit closes"),
    "pad": ("Launch pad powers up", "Launch pad powers down"),
}
_RELAY = Cue("relay", 0.12, reach=2)  # Logic, and whatever else switches.

# The speed at which these are at full gain.
_FULL_SPEED = {Happened.LAND: 14.0, Happened.IMPACT: 8.0}
_CAPTIONED_FORCE = 0.3

SWITCHING = (Happened.TURNED_ON, Happened.TURNED_OFF)
PROMPT = Cue("prompt", 0.1)


def cue_for(event: Event) -> Cue | None:
    if event.kind in SWITCHING:
        cue = _switching(event.subject, event.kind == Happened.TURNED_ON)
        return cue and replace(cue, position=event.position)
    cue = _EVENTS[event.kind]
    force = min(event.strength / _FULL_SPEED[event.kind], 1.0) if event.kind in _FULL_SPEED else 1.0
    placed = cue.reach > 0 and event.subject != "player"
    return replace(
        cue,
        sound=cue.sound.replace("*", event.subject),
        gain=cue.gain * force,
        caption=cue.caption.replace("*", event.subject) if force >= _CAPTIONED_FORCE else "",
        position=event.position if placed else None,
    )


def _switching(element_type: str, on: bool) -> Cue | None:
    if element_type not in _MACHINES:
        return _RELAY
    caption = _MACHINES[element_type][0 if on else 1]
    return Cue(f"{element_type}_{'on' if on else 'off'}", 0.4, caption, 6) if caption else None
