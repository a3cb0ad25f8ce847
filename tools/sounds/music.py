"""The ambient pieces: a score for each, and the small ensemble that plays them.

They are variations on one rising theme. Each begins and ends in silence, so it repeats after a breath.
"""

from dataclasses import dataclass

import numpy as np
from numpy.random import Generator

from tools.sounds.synth import BELL, FELT, GLASS, Partials, Wave, clock, echo, layer, pitch, ring, swell

BEATS = 8  # In a bar, which has one chord.


@dataclass(frozen=True)
class Score:
    beat: float  # Seconds.
    voice: Partials  # Of the tune.
    figure: str  # The accompaniment: on each beat, which note of the chord, or "." for none.
    bars: tuple[tuple[str, str], ...]  # The chord from the bass up, and the tune with a word for each beat.


# fmt: off
SCORES = {
    "title": Score(0.8, BELL, "0 1 2 3 4 3 2 .", (
        ("D2 A2 F#3 A3 E4",   ".   .   .   .   .   .   .   ."),
        ("D2 A2 F#3 A3 E4",   "A4  .   D5  E5  F#5 .   .   ."),
        ("B1 F#2 D3 A3 C#4",  "E5  .   D5  .   B4  .   .   ."),
        ("G2 D3 A3 B3 F#4",   "B4  .   D5  E5  A5  .   .   F#5"),
        ("A2 E3 A3 B3 E4",    "E5  .   .   .   .   .   .   ."),
        ("F#2 D3 A3 D4 E4",   "A4  .   D5  E5  F#5 .   A5  ."),
        ("G2 D3 B3 D4 F#4",   "B5  .   .   A5  F#5 .   D5  ."),
        ("E2 B2 G3 D4 F#4",   "G5  .   F#5 .   D5  .   B4  ."),
        ("A2 E3 G3 B3 D4",    "E5  .   .   .   .   .   D5  E5"),
        ("D2 A2 F#3 A3 E4",   "D5  .   .   .   .   .   .   ."),
    )),
    "day": Score(1.0, FELT, "0 . 2 3 . 4 . .", (
        ("G2 D3 A3 B3 F#4",   ".   .   .   .   .   .   .   ."),
        ("G2 E3 A3 C#4 E4",   ".   .   A4  .   C#5 E5  .   ."),
        ("F#2 D3 A3 D4 E4",   "F#5 .   .   .   .   .   .   ."),
        ("B2 F#3 A3 D4 E4",   ".   .   E5  D5  .   .   B4  ."),
        ("G2 D3 A3 B3 F#4",   ".   .   .   .   .   .   .   ."),
        ("E2 B2 G3 D4 F#4",   ".   B4  .   D5  E5  .   A5  ."),
        ("F#2 C#3 A3 C#4 E4", ".   .   F#5 .   E5  .   .   ."),
        ("G2 D3 B3 D4 A4",    "D5  .   .   .   .   .   B4  ."),
        ("A2 E3 A3 B3 E4",    ".   .   .   .   E5  .   .   ."),
        ("D2 A2 F#3 A3 E4",   "F#5 .   .   .   .   .   .   ."),
    )),
    "dawn": Score(1.1, GLASS, "0 . . 2 . 3 4 .", (
        ("D2 A2 E3 A3 D4",    ".   .   .   .   .   .   .   ."),
        ("D2 B2 G3 B3 D4",    ".   .   .   .   A4  .   D5  ."),
        ("D2 A2 F#3 A3 E4",   "E5  .   .   .   F#5 .   .   ."),
        ("G2 D3 A3 B3 D4",    ".   .   .   .   .   .   .   ."),
        ("B2 F#3 A3 D4 F#4",  ".   .   D5  .   E5  F#5 .   ."),
        ("A2 E3 A3 C#4 E4",   "A5  .   .   .   .   .   E5  ."),
        ("G2 D3 B3 D4 F#4",   ".   .   .   .   D5  .   B4  ."),
        ("E2 B2 G3 B3 D4",    ".   .   .   .   .   .   .   ."),
        ("D2 A2 F#3 A3 E4",   "A4  .   D5  .   .   .   .   ."),
    )),
    "dusk": Score(1.05, FELT, "0 . 1 . 3 2 . .", (
        ("E2 B2 G3 B3 F#4",   ".   .   .   .   .   .   .   ."),
        ("A2 E3 G3 C#4 E4",   ".   .   B4  .   E5  F#5 .   ."),
        ("E2 B2 G3 D4 F#4",   "G5  .   .   F#5 .   .   D5  ."),
        ("B1 F#2 D3 A3 D4",   "B4  .   .   .   .   .   .   ."),
        ("G2 D3 F#3 B3 D4",   ".   .   .   .   .   .   .   ."),
        ("F#2 C#3 A3 C#4 E4", ".   .   A4  .   C#5 E5  .   ."),
        ("G2 D3 A3 B3 F#4",   "F#5 .   .   E5  .   .   D5  ."),
        ("A2 E3 A3 C#4 E4",   ".   .   C#5 .   .   .   A4  ."),
        ("E2 B2 G3 B3 F#4",   "B4  .   .   .   .   .   .   ."),
    )),
    "night": Score(1.25, BELL, "0 . . . 3 . 4 .", (
        ("B1 F#2 D3 F#3 C#4", ".   .   .   .   .   .   .   ."),
        ("G2 D3 F#3 B3 D4",   ".   F#5 .   B5  .   C#6 .   D6"),
        ("D2 A2 F#3 A3 E4",   ".   .   .   .   A5  .   .   ."),
        ("F#2 C#3 E3 A3 C#4", ".   .   .   .   .   .   .   ."),
        ("E2 B2 G3 B3 F#4",   ".   B4  .   E5  .   F#5 .   G5"),
        ("G2 D3 A3 B3 F#4",   ".   .   F#5 .   .   .   D5  ."),
        ("A2 E3 A3 B3 E4",    ".   .   E5  .   .   .   C#5 ."),
        ("B1 F#2 D3 F#3 C#4", "B4  .   .   .   .   .   .   ."),
    )),
}
# fmt: on


def _bowed(rng: Generator, frequency: float, seconds: float) -> Wave:
    """A soft held note: two strings slightly out of tune with each other."""
    t = clock(seconds)
    phases = (2 * np.pi * (frequency * detune * t + rng.random()) for detune in (0.9988, 1.0012))
    return layer(*(np.sin(phase + 0.55 * np.sin(phase)) for phase in phases)) * swell(seconds, 0.4)


def perform(rng: Generator, score: Score) -> Wave:
    """The piece in stereo, as (samples, 2)."""
    notes: list[tuple[float, float, Wave]] = []  # When, how far to the right from 0 to 1, and what.
    bar_seconds = BEATS * score.beat
    for bar, (chord, tune) in enumerate(score.bars):
        tones = [pitch(note) for note in chord.split()]
        start = bar * bar_seconds
        for i, tone in enumerate(tones):
            notes.append((start, 0.5 + 0.08 * i * (-1) ** i, 0.055 * _bowed(rng, tone, bar_seconds * 1.3)))
        for beat, (index, note) in enumerate(zip(score.figure.split(), tune.split(), strict=True)):
            when = start + (beat + 1) * score.beat + rng.uniform(0, 0.025)
            if index != ".":
                pluck = ring(tones[int(index)] * 2, 4.0, FELT, 0.012)
                notes.append((when, 0.25 + 0.1 * int(index), rng.uniform(0.14, 0.2) * pluck))
            if note != ".":
                sung = rng.uniform(0.26, 0.33) * ring(pitch(note), 5.0, score.voice, 0.008)
                notes += [(when, 0.58, sung), (when + 1.5 * score.beat, 0.15, 0.2 * sung)]
    sides = (
        layer(*((when, np.sqrt(abs(side - pan)) * wave) for when, pan, wave in notes)) for side in (1, 0)
    )
    return np.stack([layer(dry, 0.7 * echo(rng, dry, 4.0)) for dry in sides], axis=1)
