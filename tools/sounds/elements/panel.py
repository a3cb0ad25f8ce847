"""The sounds of a moving panel: a catch, a rack and pinion, and a heavy slab coming home."""

from numpy.random import Generator

from tools.sounds.loops import SECONDS, air, drone, wrapped
from tools.sounds.synth import PLATE, Wave, burst, click, in_room, layer, ring, thud, whoosh


def _starts(r: Generator) -> Wave:
    pawl = ((0.1 + 0.2 * step**0.5, 0.25 * click(r, 1000 + 60 * step)) for step in range(5))
    return in_room(r, layer(0.7 * click(r, 620), 0.6 * thud(92, 0.18), 0.3 * whoosh(r, 0.5, 200, 600), *pawl))


def _stops(r: Generator) -> Wave:
    home = layer(thud(55, 0.35), 0.35 * burst(r, 0.12, 380), 0.2 * ring(110, 0.6, PLATE))
    return in_room(r, layer(home, (0.11, 0.5 * click(r, 930))), 0.4)


def _pinion(r: Generator) -> Wave:
    count = 48
    teeth = (
        (i * SECONDS / count, (0.6 if i % 4 else 1.0) * click(r, 640 + 90 * (i % 4))) for i in range(count)
    )
    return 0.7 * drone(r, "G1 D2", 4, 5) + 0.6 * air(r, 190, 1, 4) + 0.5 * wrapped(*teeth)


SHOTS = {"panel_on": _starts, "panel_off": _stops}
LOOPS = {"hum_panel": _pinion}
