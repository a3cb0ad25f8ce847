"""Easing."""

import math


def clamp(value: float, low: float = 0.0, high: float = 1.0) -> float:
    return min(max(value, low), high)


def smoothstep(value: float) -> float:
    value = clamp(value)
    return value * value * (3 - 2 * value)


def chase(value: float, target: float, elapsed: float | None, seconds: float) -> float:
    """Closes on `target` at the same pace at any frame rate, or jumps to it if `elapsed` is None."""
    return target if elapsed is None else target + (value - target) * math.exp(-elapsed / seconds)
