"""The instruments: struck modes, shaped noise, glides and a room, as arrays of samples."""

import numpy as np
from numpy.typing import NDArray

RATE = 32000

Wave = NDArray[np.float64]
Partials = tuple[
    tuple[float, float, float], ...
]  # Each is a frequency ratio, a loudness and a share of the ring.

BELL: Partials = ((1, 1, 1), (2.001, 0.35, 0.6), (3.01, 0.16, 0.35), (4.17, 0.1, 0.2), (5.43, 0.05, 0.12))
GLASS: Partials = ((1, 1, 1), (1.004, 0.5, 0.8), (2.32, 0.3, 0.4), (4.25, 0.14, 0.2), (6.63, 0.05, 0.1))
BAR: Partials = ((1, 1, 1), (2.756, 0.6, 0.6), (5.404, 0.35, 0.35), (8.933, 0.2, 0.2))
PLATE: Partials = tuple((r, r**-0.6, r**-0.5) for r in (1, 1.59, 2.14, 2.3, 2.92, 3.6, 4.23, 5.4, 7.1, 9.3))
FELT: Partials = tuple((n * (1 + 0.0002 * n * n), n**-1.9, n**-0.7) for n in range(1, 8))

_SEMITONES = {"C#": 1, "D": 2, "E": 4, "F#": 6, "G": 7, "A": 9, "B": 11}


def pitch(note: str) -> float:
    """The frequency of a note of D major, such as "F#4"."""
    return 440 * 2 ** (int(note[-1]) - 4 + (_SEMITONES[note[:-1]] - 9) / 12)


def clock(seconds: float) -> Wave:
    return np.arange(round(seconds * RATE)) / RATE


def strike(seconds: float, attack: float = 0.002) -> Wave:
    """An envelope that rises over `attack`, and dies away to exactly nothing."""
    t = clock(seconds)
    rise = np.sin(np.minimum(t / attack, 1) * np.pi / 2) ** 2
    return rise * np.exp(-5 * t / seconds) * (1 - (t / seconds) ** 4)


def swell(seconds: float, crest: float = 0.5) -> Wave:
    """An envelope that rises smoothly until `crest` of the way through, and falls likewise."""
    return np.sin(np.interp(clock(seconds) / seconds, (0, crest, 1), (0, np.pi / 2, np.pi))) ** 2


def layer(*parts: Wave | tuple[float, Wave]) -> Wave:
    """The sum of waves, each from the start or from its own time."""
    timed = [part if isinstance(part, tuple) else (0.0, part) for part in parts]
    placed = [(round(start * RATE), wave) for start, wave in timed]
    total = np.zeros(max(start + len(wave) for start, wave in placed))
    for start, wave in placed:
        total[start : start + len(wave)] += wave
    return total


def ring(frequency: float, seconds: float, partials: Partials = BELL, attack: float = 0.002) -> Wave:
    """A struck object, as the sum of its modes."""
    return layer(
        *(
            loudness
            * strike(seconds * share, attack)
            * np.sin(2 * np.pi * frequency * ratio * clock(seconds * share))
            for ratio, loudness, share in partials
            if frequency * ratio < RATE * 0.4
        )
    )


def chime(notes: str, gap: float, seconds: float, partials: Partials = BELL) -> Wave:
    return layer(*((i * gap, ring(pitch(note), seconds, partials)) for i, note in enumerate(notes.split())))


def glide(start: float, end: float, seconds: float, brightness: float = 0.0) -> Wave:
    """A tone that slides, quickly at first. Brightness adds harmonics."""
    frequency = end * (start / end) ** np.exp(-4 * clock(seconds) / seconds)
    phase = 2 * np.pi * np.cumsum(frequency) / RATE
    return np.sin(phase + brightness * np.sin(phase))


def thud(frequency: float, seconds: float) -> Wave:
    return glide(frequency * 1.9, frequency, seconds, 0.4) * strike(seconds, 0.003)


def noise(rng: np.random.Generator, seconds: float, centre: float, octaves: float = 1.0) -> Wave:
    """A band of noise. It is made from its spectrum, so its end joins its start."""
    count = len(clock(seconds))
    frequencies = np.maximum(np.fft.rfftfreq(count, 1 / RATE), 1e-3)
    shape = np.exp(-((np.log2(frequencies / centre) / octaves) ** 2)) / np.sqrt(frequencies)
    wave = np.fft.irfft(shape * np.exp(2j * np.pi * rng.random(len(shape))), count)
    return wave * 0.35 / wave.std()


def burst(rng: np.random.Generator, seconds: float, centre: float, octaves: float = 1.0) -> Wave:
    return noise(rng, seconds, centre, octaves) * strike(seconds, 0.001)


def whoosh(rng: np.random.Generator, seconds: float, start: float, end: float, crest: float = 0.3) -> Wave:
    """Noise whose band travels, by fading from one fixed band to the next."""
    bands = np.geomspace(start, end, 8)
    position = clock(seconds) / seconds * (len(bands) - 1)
    waves = (noise(rng, seconds, band, 0.5) * np.exp(-((position - i) ** 2)) for i, band in enumerate(bands))
    return layer(*waves) * swell(seconds, crest)


def click(rng: np.random.Generator, frequency: float) -> Wave:
    """A small brass part falling into place."""
    return layer(0.6 * ring(frequency, 0.07, BAR, 0.0005), burst(rng, 0.015, frequency * 2))


def shimmer(rng: np.random.Generator, seconds: float, notes: str, grains: int) -> Wave:
    """Tiny glass notes that thin out, drifting from the first of `notes` toward the last."""
    scale = [pitch(note) for note in notes.split()]
    parts = []
    for when in rng.random(grains) ** 1.5:
        index = int(np.clip(when * len(scale) + rng.normal(), 0, len(scale) - 1))
        grain = ring(scale[index] * rng.uniform(0.997, 1.003), 0.3, GLASS, 0.004)
        parts.append((when * seconds, grain * 0.25 * (1 - 0.8 * when)))
    return layer(*parts)


def bubble(frequency: float) -> Wave:
    return glide(frequency, frequency * 1.8, 0.09) * strike(0.09, 0.004)


def echo(rng: np.random.Generator, wave: Wave, seconds: float) -> Wave:
    """The reverb of a stone hall, at about the loudness of `wave`. High notes die first."""
    bands = ((250, 1.0), (1000, 0.8), (3500, 0.4))
    hall = layer(*((0.015, noise(rng, seconds * k, hz, 1.3) * strike(seconds * k, 0.01)) for hz, k in bands))
    count = len(wave) + len(hall)
    size = 1 << count.bit_length()
    wet = np.fft.irfft(np.fft.rfft(wave, size) * np.fft.rfft(hall, size), size)[:count]
    return wet * np.sqrt((wave**2).sum() / (wet**2).sum())


def in_room(rng: np.random.Generator, wave: Wave, wet: float = 0.3, seconds: float = 0.9) -> Wave:
    return layer(wave, wet * echo(rng, wave, seconds))
