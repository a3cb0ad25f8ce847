"""The sounds that a level can place, and a lamp's."""

from numpy.random import Generator

from tools.sounds.loops import SECONDS, air, wrapped
from tools.sounds.shots import Recipe
from tools.sounds.synth import BAR, GLASS, Wave, bubble, click, in_room, layer, pitch, ring, thud, whoosh


def _drips(r: Generator) -> Wave:
    drops = (
        (at, in_room(r, size * bubble(r.uniform(700, 1500)), 0.6))
        for at, size in ((0.2, 1), (1.3, 0.5), (1.9, 0.8))
    )
    return wrapped(*drops) + 0.004 * air(r, 900, 1.2, 0.67)


def _clock(r: Generator) -> Wave:
    beats = (
        layer(click(r, (1500, 1150)[beat % 2]), 0.5 * thud((210, 170)[beat % 2], 0.06)) for beat in range(4)
    )
    return wrapped(
        *((0.1 + index * SECONDS / 4, in_room(r, beat, 0.25, 0.5)) for index, beat in enumerate(beats))
    )


def _chimes(r: Generator) -> Wave:
    notes = ("A5", "D6", "E6", "B5", "F#6", "A5", "E6")
    strikes = ((r.uniform(0, SECONDS), r.uniform(0.4, 1) * ring(pitch(note), 2.2, BAR)) for note in notes)
    return wrapped(*strikes)


LOOPS: dict[str, Recipe] = {"hum_drips": _drips, "hum_clock": _clock, "hum_chimes": _chimes}
SHOTS: dict[str, Recipe] = {
    "bell": lambda r: in_room(r, layer(ring(pitch("D4"), 3.0), 0.3 * click(r, 900)), 0.4, 1.6),
    "lamp_on": lambda r: in_room(
        r,
        layer(
            0.7 * click(r, 2100),
            (0.03, 0.5 * whoosh(r, 0.45, 300, 1400, 0.15)),
            (0.05, 0.15 * ring(pitch("A5"), 0.4, GLASS)),
        ),
    ),
    "lamp_off": lambda r: in_room(
        r, layer(0.7 * click(r, 1700), (0.02, 0.4 * whoosh(r, 0.3, 1100, 250, 0.1)))
    ),
}
