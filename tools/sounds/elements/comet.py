"""The comet: ice that fizzes and rings."""

from numpy.random import Generator

from tools.sounds.loops import SECONDS, air, drone, glints, wrapped
from tools.sounds.shots import FALLING, RISING, Recipe
from tools.sounds.synth import (
    FELT,
    GLASS,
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
    whoosh,
)


def _bounce(note: str) -> Recipe:
    return lambda r: in_room(
        r, layer(0.7 * thud(150, 0.12), 0.5 * ring(pitch(note), 0.45, GLASS), 0.5 * burst(r, 0.15, 3600))
    )


def _fizz(r: Generator) -> Wave:
    crackle = wrapped(
        *((r.uniform(0, SECONDS), r.uniform(0.2, 1) * burst(r, 0.012, 3000)) for _ in range(90))
    )
    return 0.4 * drone(r, "F#3 C#5", 7, 3) + 0.5 * air(r, 2400, 1, 7) + crackle + 0.08 * glints(r, 10)


SHOTS: dict[str, Recipe] = {
    "comet_launch": lambda r: in_room(r, layer(
        1.1 * thud(80, 0.3), 0.4 * glide(300, 1100, 0.4, 0.6) * strike(0.4),
        0.7 * whoosh(r, 0.6, 600, 4500, 0.1), 0.5 * shimmer(r, 0.4, RISING, 9),
    )),
    **{f"comet_bounce_{take}": _bounce(note) for take, note in enumerate(("F#5", "A5", "B5"), 1)},
    "comet_fade": lambda r: in_room(r, layer(
        0.6 * whoosh(r, 0.7, 4500, 500, 0.08), shimmer(r, 0.6, FALLING, 16),
    )),
    "cradle_on": lambda r: in_room(r, layer(
        thud(70, 0.25), (0.05, 0.6 * click(r, 900)), (0.12, 0.6 * click(r, 700)),
        (0.1, 0.5 * chime("D4 A4 F#5 A5", 0.08, 1.4)),
    )),
    "die_comet": lambda r: in_room(r, layer(
        thud(60, 0.3), burst(r, 0.6, 2800, 1.5), 0.3 * chime("F#3 D3 B2", 0.14, 1.2, FELT),
    )),
}  # fmt: skip
LOOPS: dict[str, Recipe] = {"hum_comet": _fizz}
