"""The sentry's sounds: a focusing rack, a watchman's bell, and glass."""

from numpy.random import Generator

from tools.sounds.synth import (
    BAR,
    BELL,
    FELT,
    GLASS,
    PLATE,
    Wave,
    burst,
    chime,
    click,
    glide,
    in_room,
    layer,
    pitch,
    ring,
    shimmer,
    strike,
    thud,
)


def _rack(r: Generator, start: float, end: float, teeth: int = 6) -> Wave:
    steps = ((0.035 * i, start + (end - start) * i / teeth) for i in range(teeth))
    return layer(*((when, 0.85 ** (when / 0.035) * 0.6 * click(r, hz)) for when, hz in steps))


def _spots(r: Generator) -> Wave:
    """Two bells a tritone apart, which nothing else in the game rings."""
    bells = layer(ring(pitch("C#6"), 0.7, BELL), (0.07, 0.9 * ring(pitch("G5"), 0.7, BELL)))
    return in_room(r, layer(click(r, 2400), bells), 0.25)


def _knocks(r: Generator) -> Wave:
    legs = (0.04, 0.4 * click(r, r.uniform(600, 760)))
    return in_room(r, layer(thud(r.uniform(120, 140), 0.1), 0.4 * ring(r.uniform(660, 780), 0.35, BAR), legs))


def _topples(r: Generator) -> Wave:
    sigh = 0.45 * glide(pitch("A5"), pitch("A3"), 0.8, 0.3) * strike(0.8, 0.02)
    return in_room(r, layer(_rack(r, 2000, 800, 9), sigh, 0.3 * ring(310, 0.6, PLATE)))


def _flash(r: Generator) -> Wave:
    glass = 0.5 * ring(pitch("D6"), 1.1, GLASS)
    return in_room(r, layer(burst(r, 0.5, 3000, 1.5), thud(70, 0.4), glass, shimmer(r, 0.6, "B6 G6 D6", 14)))


SHOTS = {
    **{f"impact_sentry_{take}": _knocks for take in range(3)},
    "sentry_on": lambda r: in_room(
        r, layer(_rack(r, 1100, 2000), (0.1, 0.3 * ring(pitch("A5"), 0.6, GLASS)))
    ),
    "sentry_off": lambda r: in_room(r, layer(_rack(r, 1800, 900), (0.1, 0.3 * ring(pitch("A4"), 0.5, FELT)))),
    "sentry_spots": _spots,
    "sentry_pip": lambda r: in_room(r, layer(0.4 * click(r, 2000), ring(pitch("A5"), 0.25, GLASS)), 0.2, 0.5),
    "sentry_loses": lambda r: in_room(r, chime("G5 D5", 0.08, 0.4, FELT)),
    "sentry_topples": _topples,
    "die_sentry": _flash,
}
