"""Recipes for the sounds that loop. Every part repeats a whole number of times, so there is no seam."""

import numpy as np
from numpy.random import Generator

from tools.sounds.shots import RISING, Recipe
from tools.sounds.synth import GLASS, Wave, bubble, click, clock, layer, noise, pitch, ring

SECONDS = 3.0


def _sine(frequency: float, phase: float = 0.0) -> Wave:
    return np.sin(2 * np.pi * (round(frequency * SECONDS) / SECONDS * clock(SECONDS) + phase))


def _drone(r: Generator, notes: str, beat: float, harmonics: int = 2) -> Wave:
    """Each partial has a twin a little sharp, and the two beat slowly."""
    partials = (
        (_sine(pitch(note) * n, r.random()) + 0.45 * _sine(pitch(note) * n + beat, r.random()))
        / (n**1.4 * (i + 1))
        for i, note in enumerate(notes.split())
        for n in range(1, harmonics + 1)
    )
    return layer(*partials)


def _air(r: Generator, centre: float, octaves: float, pulse: float) -> Wave:
    return noise(r, SECONDS, centre, octaves) * (1 + 0.3 * _sine(pulse, r.random()))


def _wrapped(*parts: tuple[float, Wave]) -> Wave:
    """Scattered sounds, with what runs past the end brought round to the start."""
    count = len(clock(SECONDS))
    wave = layer(*parts)
    return np.pad(wave, (0, -len(wave) % count)).reshape(-1, count).sum(axis=0)


def _glints(r: Generator, count: int) -> Wave:
    notes = RISING.split()
    return _wrapped(
        *((r.uniform(0, SECONDS), ring(pitch(r.choice(notes)), 1.2, GLASS, 0.12)) for _ in range(count))
    )


def _liquid(r: Generator) -> Wave:
    bubbles = ((r.uniform(0, SECONDS), r.uniform(0.2, 1) * bubble(r.uniform(110, 480))) for _ in range(26))
    return _wrapped(*bubbles) + 0.5 * _air(r, 130, 1, 0.67) + 0.05 * _air(r, 5000, 0.7, 1)


def _motor(r: Generator) -> Wave:
    teeth = _wrapped(*((i * SECONDS / 30, click(r, 900 + 250 * (i % 2))) for i in range(30)))
    return _drone(r, "D2 A2", 2, 6) + 0.9 * _air(r, 300, 1, 5) + 0.35 * teeth


LOOPS: dict[str, Recipe] = {
    "hum_a": lambda r: _drone(r, "A2 E3 A3 E4", 0.67) + 0.3 * _air(r, 1500, 0.8, 0.67) + 0.05 * _glints(r, 7),
    "hum_b": lambda r: (
        _drone(r, "D2 D3 A3 F#4", 1.33, 3) + 0.4 * _air(r, 700, 0.9, 2.67) + 0.04 * _glints(r, 5)
    ),
    "hum_gate": lambda r: _drone(r, "G2 D3 B3", 0.33) + 0.3 * _air(r, 500, 1, 0.33),
    "hum_exit": lambda r: 0.4 * _drone(r, "D4 A4 E5", 0.67, 1) + 0.3 * _glints(r, 9),
    "hum_field": lambda r: 0.6 * _drone(r, "E3 B3", 3, 4) + 0.7 * _air(r, 3800, 0.6, 1.33),
    "hum_laser": lambda r: _drone(r, "B2 B4", 5, 8) + 0.2 * _air(r, 5200, 0.4, 12),
    "hum_bridge": lambda r: _drone(r, "D3 A3 D4 E5", 1) + 0.1 * _air(r, 2600, 0.5, 1),
    "hum_pad": lambda r: _drone(r, "A2", 2, 4) * (1 + 0.5 * _sine(2)),
    "hum_carry": lambda r: _drone(r, "D3 D4 A4", 4) + 0.15 * _air(r, 1800, 0.5, 4),
    "hum_liquid": _liquid,
    "hum_motor": _motor,
    "wind": lambda r: _air(r, 220, 1.6, 0.67) + 0.6 * _air(r, 900, 1.2, 1) + 0.15 * _air(r, 3200, 1, 1.67),
}
