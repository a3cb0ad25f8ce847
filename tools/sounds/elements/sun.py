"""The sounds of the suncatcher, the mirror and the sundial."""

from numpy.random import Generator

from tools.sounds.loops import SECONDS, drone, wrapped
from tools.sounds.synth import (
    BAR,
    BELL,
    FELT,
    Wave,
    chime,
    click,
    in_room,
    layer,
    pitch,
    ring,
    shimmer,
    thud,
    whoosh,
)


def _escapement(r: Generator) -> Wave:
    beats = 24
    ticks = ((beat * SECONDS / beats, click(r, 1500 if beat % 2 else 1120)) for beat in range(beats))
    return wrapped(*ticks) + 0.12 * drone(r, "D3 A3", 1 / SECONDS)


def _catcher_opens(r: Generator) -> Wave:
    chord = (0.6 * ring(pitch(note), 1.3, FELT, 0.08) for note in ("G4", "D5", "B5"))
    return in_room(r, layer(0.5 * click(r, 1900), *chord, (0.05, shimmer(r, 0.5, "D6 G6 B6", 12))), 0.4)


def _mirror_knocks(r: Generator) -> Wave:
    hoops = 0.35 * ring(r.uniform(480, 560), 0.45, BAR)
    return in_room(r, layer(thud(r.uniform(95, 110), 0.12), hoops, (0.03, 0.3 * click(r, 2100))))


SHOTS = {
    **{f"impact_mirror_{take}": _mirror_knocks for take in range(3)},
    "suncatcher_on": _catcher_opens,
    "suncatcher_off": lambda r: in_room(r, layer(chime("D5 G4", 0.09, 0.5, FELT), (0.25, click(r, 1300)))),
    "sundial_on": lambda r: in_room(r, layer(click(r, 880), 0.5 * whoosh(r, 0.9, 250, 1400, 0.4))),
    "sundial_off": lambda r: in_room(r, layer(0.4 * click(r, 740), ring(pitch("D4"), 1.6, BELL)), 0.4, 1.2),
}
LOOPS = {"hum_sundial": _escapement}
