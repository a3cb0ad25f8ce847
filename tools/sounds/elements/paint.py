"""Paint: a valve, a gurgle, and a different splash for each liquid."""

from numpy.random import Generator

from tools.sounds.loops import SECONDS, air, wrapped
from tools.sounds.shots import RISING, Recipe
from tools.sounds.synth import (
    GLASS,
    Wave,
    bubble,
    burst,
    click,
    glide,
    in_room,
    layer,
    ring,
    shimmer,
    strike,
    swell,
    thud,
    whoosh,
)


def _valve(opening: bool) -> Recipe:
    def recipe(r: Generator) -> Wave:
        squeak = 0.12 * glide(*((620, 880) if opening else (880, 560)), 0.22, 0.8) * swell(0.22)
        notes = (150, 190, 240) if opening else (260, 190, 130)
        glugs = ((0.16 + 0.11 * i, 0.7 * bubble(note)) for i, note in enumerate(notes))
        return in_room(r, layer(0.7 * click(r, 520), squeak, *glugs))

    return recipe


def _splash(paint: str) -> Recipe:
    def recipe(r: Generator) -> Wave:
        tune = r.uniform(0.85, 1.15)
        if paint == "resin":
            return layer(thud(95 * tune, 0.16), 0.4 * burst(r, 0.09, 500), (0.05, 0.5 * bubble(170 * tune)))
        if paint == "quicksilver":
            beads = ((0.03 * i, 0.7**i * 0.3 * ring(r.uniform(1500, 2900), 0.1, GLASS)) for i in range(6))
            return layer(0.5 * thud(140 * tune, 0.07), *beads)
        if paint == "limewash":
            return layer(0.5 * thud(120 * tune, 0.08), burst(r, 0.2, 1100 * tune, 1.4))
        drips = ((0.04 * i, 0.3 * 0.7**i * bubble(r.uniform(600, 1300))) for i in range(4))
        return layer(0.7 * burst(r, 0.26, 3200 * tune, 1.5), *drips)

    return recipe


def _bounce(r: Generator) -> Wave:
    return in_room(r, layer(0.8 * thud(70, 0.14), glide(98, 294, 0.42, 0.5) * strike(0.42, 0.01)), 0.2)


def _gurgle(r: Generator) -> Wave:
    glugs = ((SECONDS * i / 20, r.uniform(0.4, 1) * bubble(r.uniform(160, 340))) for i in range(20))
    return wrapped(*glugs) + 0.4 * air(r, 900, 1.2, 1)


SHOTS: dict[str, Recipe] = {
    "nozzle_on": _valve(True),
    "nozzle_off": _valve(False),
    "bounce": _bounce,
    "slide": lambda r: layer(whoosh(r, 0.6, 1200, 5200, 0.25), 0.4 * shimmer(r, 0.6, RISING, 10)),
    **{
        f"splash_{paint}_{take}": _splash(paint)
        for paint in ("resin", "quicksilver", "limewash", "water")
        for take in (0, 1)
    },
}
LOOPS: dict[str, Recipe] = {"hum_nozzle": _gurgle}
