"""Recipes for the sounds that loop. Every part repeats a whole number of times, so there is no seam."""

import numpy as np
from numpy.random import Generator

from tools.sounds.shots import RISING, Recipe
from tools.sounds.synth import GLASS, Wave, bubble, click, clock, layer, noise, pitch, ring

SECONDS = 3.0


def sine(frequency: float, phase: float = 0.0) -> Wave:
    return np.sin(2 * np.pi * (round(frequency * SECONDS) / SECONDS * clock(SECONDS) + phase))


def drone(r: Generator, notes: str, beat: float, harmonics: int = 2) -> Wave:
    """Each partial has a twin a little sharp, and the two beat slowly."""
    partials = (
        (sine(pitch(note) * n, r.random()) + 0.45 * sine(pitch(note) * n + beat, r.random()))
        / (n**1.4 * (i + 1))
        for i, note in enumerate(notes.split())
        for n in range(1, harmonics + 1)
    )
    return layer(*partials)


def air(r: Generator, centre: float, octaves: float, pulse: float) -> Wave:
    return noise(r, SECONDS, centre, octaves) * (1 + 0.3 * sine(pulse, r.random()))


def wrapped(*parts: tuple[float, Wave]) -> Wave:
    """Scattered sounds, with what runs past the end brought round to the start."""
    count = len(clock(SECONDS))
    wave = layer(*parts)
    return np.pad(wave, (0, -len(wave) % count)).reshape(-1, count).sum(axis=0)


def glints(r: Generator, count: int) -> Wave:
    notes = RISING.split()
    return wrapped(
        *((r.uniform(0, SECONDS), ring(pitch(r.choice(notes)), 1.2, GLASS, 0.12)) for _ in range(count))
    )


def _liquid(r: Generator) -> Wave:
    bubbles = ((r.uniform(0, SECONDS), r.uniform(0.2, 1) * bubble(r.uniform(110, 480))) for _ in range(26))
    return wrapped(*bubbles) + 0.5 * air(r, 130, 1, 0.67) + 0.05 * air(r, 5000, 0.7, 1)


def _motor(r: Generator) -> Wave:
    teeth = wrapped(*((i * SECONDS / 30, click(r, 900 + 250 * (i % 2))) for i in range(30)))
    return drone(r, "D2 A2", 2, 6) + 0.9 * air(r, 300, 1, 5) + 0.35 * teeth


LOOPS: dict[str, Recipe] = {
    "hum_a": lambda r: drone(r, "A2 E3 A3 E4", 0.67) + 0.3 * air(r, 1500, 0.8, 0.67) + 0.05 * glints(r, 7),
    "hum_b": lambda r: drone(r, "D2 D3 A3 F#4", 1.33, 3) + 0.4 * air(r, 700, 0.9, 2.67) + 0.04 * glints(r, 5),
    "hum_gate": lambda r: drone(r, "G2 D3 B3", 0.33) + 0.3 * air(r, 500, 1, 0.33),
    "hum_exit": lambda r: 0.4 * drone(r, "D4 A4 E5", 0.67, 1) + 0.3 * glints(r, 9),
    "hum_field": lambda r: 0.6 * drone(r, "E3 B3", 3, 4) + 0.7 * air(r, 3800, 0.6, 1.33),
    "hum_laser": lambda r: drone(r, "B2 B4", 5, 8) + 0.2 * air(r, 5200, 0.4, 12),
    "hum_bridge": lambda r: drone(r, "D3 A3 D4 E5", 1) + 0.1 * air(r, 2600, 0.5, 1),
    "hum_pad": lambda r: drone(r, "A2", 2, 4) * (1 + 0.5 * sine(2)),
    "hum_carry": lambda r: drone(r, "D3 D4 A4", 4) + 0.15 * air(r, 1800, 0.5, 4),
    "hum_liquid": _liquid,
    "hum_motor": _motor,
    "wind": lambda r: air(r, 220, 1.6, 0.67) + 0.6 * air(r, 900, 1.2, 1) + 0.15 * air(r, 3200, 1, 1.67),
}
