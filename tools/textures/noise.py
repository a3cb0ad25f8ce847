"""Seeded noise that tiles, and small helpers for painting with arrays."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Field = NDArray[np.floating]


def _frequencies(side: int) -> tuple[NDArray, NDArray]:
    """Waves across the picture, along its columns and its rows."""
    return np.fft.rfftfreq(side, 1 / side)[None, :], np.fft.fftfreq(side, 1 / side)[:, None]


def noise(
    seed: int, lowest: float, highest: float, slope: float = 1.0, stretch: float = 1.0, side: int = 1024
) -> Field:
    """Mean 0 and deviation 1, with from `lowest` to `highest` waves across. `stretch` draws it downward."""
    across, down = _frequencies(side)
    waves = np.maximum(np.hypot(across, down * stretch), 1e-6)
    band = waves**-slope * np.exp(-((waves / highest) ** 2) - (lowest / waves) ** 2)
    white = np.random.default_rng(seed).standard_normal((side, side))
    field = np.fft.irfft2(np.fft.rfft2(white) * band)
    return (field / field.std()).astype(np.float32)


def blur(field: Field, pixels: float) -> Field:
    across, down = _frequencies(len(field))
    kernel = np.exp(-2 * (np.pi * pixels / len(field)) ** 2 * (across**2 + down**2))
    return np.fft.irfft2(np.fft.rfft2(field) * kernel).astype(np.float32)


def look_up(field: Field, x: NDArray, y: NDArray) -> Field:
    """Reads between the pixels of a field that repeats every unit."""
    side = len(field)
    x, y = x * side, y * side
    left, top = np.floor(x), np.floor(y)
    u, v = (x - left).astype(np.float32), (y - top).astype(np.float32)
    i, j = left.astype(np.int32) % side, top.astype(np.int32) % side
    next_i, next_j = (i + 1) % side, (j + 1) % side
    upper = field[j, i] * (1 - u) + field[j, next_i] * u
    lower = field[next_j, i] * (1 - u) + field[next_j, next_i] * u
    return upper * (1 - v) + lower * v


def ramp(value: NDArray, start: float, end: float) -> Field:
    """A smooth step from 0 at `start` to 1 at `end`, either way round."""
    t = np.clip((value - start) / (end - start), 0, 1).astype(np.float32)
    return t * t * (3 - 2 * t)


def mix(under: ArrayLike, over: ArrayLike, cover: NDArray) -> Field:
    """Blends two colours, or pictures, by a field."""
    below = np.asarray(under, np.float32)
    return below + (np.asarray(over, np.float32) - below) * cover[..., None]
