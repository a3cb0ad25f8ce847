"""The fan: vanes that beat the air."""

import numpy as np
from numpy.random import Generator

from tools.sounds.loops import air, drone, sine
from tools.sounds.shots import Recipe
from tools.sounds.synth import Wave, click, glide, in_room, layer, swell, thud, whoosh


def _spin(on: bool) -> Recipe:
    def recipe(r: Generator) -> Wave:
        beats = 0.6 + 0.4 * (glide(3, 10, 0.9) if on else glide(10, 2, 0.9))
        rush = whoosh(r, 0.9, 150, 900, 0.3) if on else whoosh(r, 0.9, 900, 120, 0.08)
        motor = glide(*((37, 73) if on else (73, 30)), 0.9, 1.2) * swell(0.9, 0.25 if on else 0.05)
        return in_room(r, layer(0.7 * click(r, 650), 0.6 * thud(70, 0.2), rush * beats, 0.35 * motor))

    return recipe


SHOTS: dict[str, Recipe] = {"fan_on": _spin(True), "fan_off": _spin(False)}
LOOPS: dict[str, Recipe] = {
    "hum_fan": lambda r: 0.4 * drone(r, "D2", 1, 5) + air(r, 320, 1.1, 1) * (0.6 + 0.6 * np.abs(sine(5))),
    "hum_draught": lambda r: air(r, 650, 1.2, 0.67) + 0.25 * air(r, 1760, 0.12, 0.33),
}
