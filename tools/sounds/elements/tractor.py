"""The tractor beam: a slow choir of glass."""

from tools.sounds.loops import air, drone, glints, sine
from tools.sounds.shots import Recipe, power
from tools.sounds.synth import GLASS, chime, click, in_room, layer, whoosh


def _turn(notes: str, start: float, end: float) -> Recipe:
    return lambda r: in_room(
        r,
        layer(
            0.6 * click(r, 800), 0.6 * whoosh(r, 0.6, start, end, 0.2), 0.4 * chime(notes, 0.08, 0.8, GLASS)
        ),
    )


SHOTS: dict[str, Recipe] = {
    "tractor_on": power("G3", 0.5, True),
    "tractor_off": power("G3", 0.5, False),
    "tractor_push": _turn("G4 B4 D5", 300, 1800),
    "tractor_pull": _turn("D5 A4 D4", 1800, 300),
}
LOOPS: dict[str, Recipe] = {
    "hum_tractor": lambda r: (
        drone(r, "G2 G3 D4 B4", 0.67) * (1 + 0.25 * sine(2))
        + 0.2 * air(r, 1100, 0.6, 2)
        + 0.04 * glints(r, 4)
    ),
}
