"""Recipes for the sounds that play once. A name that ends in a digit is one of several takes."""

from collections.abc import Callable, Iterator

from numpy.random import Generator

from tools.sounds.synth import (
    BAR,
    FELT,
    GLASS,
    PLATE,
    Wave,
    bubble,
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
    swell,
    thud,
    whoosh,
)

Recipe = Callable[[Generator], Wave]

RISING = "D5 E5 F#5 A5 B5 D6 E6 F#6 A6 B6"
FALLING = " ".join(reversed(RISING.split()))


def _tap(r: Generator, surface: str) -> Wave:
    """One touch of a shoe."""
    tune = r.uniform(0.9, 1.1)
    sole = layer(0.7 * thud(85 * tune, 0.09), burst(r, 0.06, 420 * tune))
    match surface:
        case "metal":
            return layer(sole, 0.2 * ring(190 * tune, 0.28, PLATE), 0.25 * burst(r, 0.03, 2600))
        case "glass":
            return layer(0.6 * sole, 0.17 * ring(1150 * tune, 0.14, GLASS), 0.3 * burst(r, 0.02, 4200))
        case "grate":
            rattle = ((i * 0.021, 0.6**i * 0.25 * ring(r.uniform(420, 760), 0.1, PLATE)) for i in range(4))
            return layer(0.6 * sole, *rattle)
        case _:
            return layer(sole, 0.55 * burst(r, 0.045, 1500 * tune), 0.12 * burst(r, 0.1, 4200))


def _feet(surface: str) -> Iterator[tuple[str, Recipe]]:
    def step(r: Generator) -> Wave:
        return in_room(
            r, layer(_tap(r, surface), (r.uniform(0.05, 0.075), 0.35 * _tap(r, surface))), 0.25, 0.6
        )

    def land(r: Generator) -> Wave:
        body = layer(1.3 * thud(52, 0.3), 0.5 * burst(r, 0.22, 700, 1.6))
        return in_room(r, layer(body, _tap(r, surface), (0.03, _tap(r, surface))))

    yield f"land_{surface}", land
    for take in range(4):
        yield f"step_{surface}_{take}", step


def _shot(note: str) -> Recipe:
    def recipe(r: Generator) -> Wave:
        tone = pitch(note)
        dart = glide(tone * 5, tone, 0.32, 1.2) * strike(0.32)
        air = whoosh(r, 0.35, 5200, 700, 0.08)
        return in_room(r, layer(0.6 * dart, 0.8 * thud(72, 0.2), 0.6 * air, 0.2 * ring(tone * 2, 0.6, GLASS)))

    return recipe


def _opening(notes: str) -> Recipe:
    def recipe(r: Generator) -> Wave:
        bloom = layer(0.8 * thud(58, 0.5), 0.8 * whoosh(r, 0.55, 260, 3600, 0.2))
        return in_room(r, layer(bloom, (0.03, 0.22 * chime(notes, 0.045, 1.2, GLASS))), 0.45, 1.4)

    return recipe


def power(note: str, brightness: float, on: bool) -> Recipe:
    """A machine of light winding up to its note, or down from it."""

    def recipe(r: Generator) -> Wave:
        tone = pitch(note)
        start, end = (tone / 3, tone) if on else (tone, tone / 4)
        wind = glide(start, end, 0.7, brightness) * swell(0.7, 0.3 if on else 0.05)
        return in_room(
            r, layer(0.5 * click(r, 900), 0.5 * wind, 0.5 * shimmer(r, 0.4, RISING if on else FALLING, 10))
        )

    return recipe


def latch(frequency: float, notes: str) -> Recipe:
    """A brass catch, then two bells that say which way it went."""
    return lambda r: in_room(
        r,
        layer(
            click(r, frequency),
            (0.035, 0.7 * thud(frequency / 9, 0.16)),
            (0.04, 0.6 * click(r, frequency * 0.7)),
            (0.07, 0.35 * chime(notes, 0.1, 0.9)),
        ),
    )


def door(start: float, end: float) -> Recipe:
    def recipe(r: Generator) -> Wave:
        ratchet = ((0.08 + i * 0.05, 0.16 * click(r, r.uniform(1200, 1500))) for i in range(9))
        bolt = layer(0.8 * thud(66, 0.25), 0.25 * ring(150, 0.4, PLATE), 0.5 * click(r, 700))
        return in_room(r, layer(bolt, 0.7 * whoosh(r, 0.65, start, end, 0.4), *ratchet), 0.4)

    return recipe


def clank(frequency: float) -> Recipe:
    return lambda r: in_room(
        r, layer(thud(frequency / 2, 0.25), 0.4 * ring(frequency, 0.5, PLATE), 0.4 * click(r, 800))
    )


def close_by(recipe: Recipe) -> Recipe:
    return lambda r: in_room(r, recipe(r), 0.15, 0.6)


def splash(r: Generator) -> Wave:
    bubbles = ((r.uniform(0.05, 0.9), 0.25 * bubble(r.uniform(180, 700))) for _ in range(22))
    return in_room(
        r, layer(thud(60, 0.4), burst(r, 0.6, 1100, 1.6), 0.3 * whoosh(r, 1.1, 6000, 2500, 0.1), *bubbles)
    )


def fanfare(notes: str, chord: str) -> Recipe:
    def recipe(r: Generator) -> Wave:
        arrival = 0.11 * len(notes.split())
        tune = layer(chime(notes, 0.11, 1.8), (arrival, 0.8 * chime(chord, 0.02, 3.0, FELT)))
        return in_room(r, layer(tune, (arrival, shimmer(r, 1.4, RISING, 24))), 0.5, 2.0)

    return recipe


_IMPACTS: dict[str, Recipe] = {
    "cube": lambda r: in_room(
        r,
        layer(
            thud(r.uniform(70, 90), 0.16), 0.35 * ring(r.uniform(210, 270), 0.25, PLATE), burst(r, 0.04, 1200)
        ),
    ),
    "ball": lambda r: in_room(
        r,
        layer(
            thud(r.uniform(115, 135), 0.16),
            0.3 * ring(r.uniform(380, 420), 0.3, BAR),
            0.4 * burst(r, 0.02, 1800),
        ),
    ),
    "prism": lambda r: in_room(
        r,
        layer(
            thud(r.uniform(80, 95), 0.14),
            0.35 * ring(r.uniform(900, 1200), 0.45, GLASS),
            burst(r, 0.03, 2400),
        ),
    ),
}

# fmt: off
SHOTS: dict[str, Recipe] = {
    **{name: recipe for surface in ("plaster", "metal", "glass", "grate") for name, recipe in _feet(surface)},
    **{f"impact_{prop}_{take}": recipe for prop, recipe in _IMPACTS.items() for take in range(3)},
    "jump": close_by(lambda r: layer(
        0.5 * _tap(r, "plaster"), 0.5 * whoosh(r, 0.22, 500, 1600),
    )),
    "cross": close_by(lambda r: layer(
        whoosh(r, 0.5, 2200, 220, 0.12), 0.3 * glide(220, 73.4, 0.5) * swell(0.5, 0.1),
    )),
    "die_fall": lambda r: in_room(r, layer(
        whoosh(r, 0.9, 1500, 120), 0.3 * chime("F#3 D3 B2", 0.14, 1.2, FELT),
    )),
    "die_liquid": splash,
    "respawn": lambda r: in_room(r, layer(
        whoosh(r, 0.6, 300, 2500, 0.7), (0.35, 0.4 * chime("D4 A4", 0.09, 1.2)),
    )),
    "shot_a": _shot("A4"),
    "shot_b": _shot("D4"),
    "open_a": _opening("A4 E5 A5 B5"),
    "open_b": _opening("D4 A4 D5 F#5"),
    "close": lambda r: in_room(r, layer(whoosh(r, 0.22, 3000, 300, 0.6), (0.17, 0.6 * thud(110, 0.12)))),
    "refused": lambda r: in_room(r, layer(
        0.5 * ring(233, 0.25, PLATE), burst(r, 0.2, 3600), 0.5 * glide(330, 110, 0.25, 2.5) * strike(0.25),
        *((r.uniform(0.03, 0.3), 0.2 * click(r, r.uniform(2000, 3800))) for _ in range(7)),
    )),
    "pick_up": close_by(lambda r: layer(
        0.5 * click(r, 1300), 0.5 * glide(147, 294, 0.3, 0.8) * swell(0.3, 0.25),
    )),
    "drop": close_by(lambda r: layer(
        0.4 * click(r, 1000), 0.5 * glide(294, 131, 0.25, 0.8) * swell(0.25, 0.1),
    )),
    "throw": close_by(lambda r: layer(
        0.7 * thud(95, 0.15), whoosh(r, 0.3, 2000, 500, 0.15),
    )),
    "nothing": close_by(lambda r: layer(
        thud(160, 0.07), (0.09, 0.8 * thud(130, 0.09)),
    )),
    "dissolve": lambda r: in_room(r, layer(
        0.6 * whoosh(r, 1.1, 700, 7000, 0.1), shimmer(r, 1.0, RISING, 46),
    ), 0.4),
    "appear": lambda r: in_room(r, layer(
        0.5 * whoosh(r, 0.4, 5000, 600, 0.6), shimmer(r, 0.35, FALLING, 14),
    )),
    "launch": lambda r: in_room(r, layer(
        1.2 * thud(55, 0.35), 0.4 * ring(140, 0.5, PLATE), whoosh(r, 0.7, 350, 3000, 0.12),
        0.3 * glide(110, 440, 0.5, 1.0) * strike(0.5),
    )),
    "cleared": lambda r: in_room(r, layer(
        0.7 * whoosh(r, 0.6, 5000, 400, 0.1), shimmer(r, 0.55, FALLING, 26),
    )),
    "tick": lambda r: in_room(r, layer(click(r, 1760), 0.5 * ring(587, 0.09, BAR)), 0.25, 0.5),
    "relay": lambda r: in_room(r, layer(click(r, 2300), (0.025, 0.6 * click(r, 1700))), 0.2, 0.4),
    "prompt": lambda r: in_room(r, ring(pitch("A5"), 0.7, FELT, 0.01)),
    "checkpoint": lambda r: in_room(r, chime("A4 D5 E5", 0.12, 1.4), 0.5, 1.5),
    "gun_taken": fanfare("A4 B4 D5 E5", "D3 A3 E4 A4 A5"),
    "complete": fanfare("D4 F#4 A4 D5 E5", "D2 D3 A3 F#4 C#5 F#5"),
    "button_on": latch(800, "D5 A5"),
    "button_off": latch(700, "A4 D4"),
    "switch_on": latch(1500, "E5 B5"),
    "switch_off": latch(1300, "B4 E4"),
    "door_on": door(250, 1300),
    "door_off": door(1300, 250),
    "platform_on": clank(165),
    "platform_off": clank(123),
    "dispenser_on": lambda r: layer(clank(220)(r), 0.6 * whoosh(r, 0.45, 3500, 1200, 0.1)),
    "receiver_on": lambda r: in_room(r, chime("D5 F#5 A5 D6", 0.06, 1.0, GLASS)),
    "receiver_off": lambda r: in_room(r, chime("A5 F#5 D5", 0.06, 0.5, GLASS)),
    **{
        f"{machine}_{'on' if on else 'off'}": power(note, brightness, on)
        for machine, note, brightness in (
            ("laser", "B4", 2.2), ("bridge", "D4", 0.7), ("field", "E4", 1.4),
            ("gate", "G3", 1.0), ("exitgate", "A4", 0.3), ("pad", "A3", 1.8),
        )
        for on in (True, False)
    },
    "menu_move": lambda r: layer(0.3 * click(r, 2350), ring(pitch("A5"), 0.09, FELT)),
    "menu_select": lambda r: in_room(r, layer(0.4 * click(r, 1760), chime("D5 A5", 0.055, 0.4)), 0.2, 0.5),
    "menu_back": lambda r: in_room(r, layer(0.4 * click(r, 1320), chime("A4 D4", 0.055, 0.35)), 0.2, 0.5),
}
# fmt: on
