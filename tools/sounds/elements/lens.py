"""The lens: taking it, turning it to a size, and a body that a portal refuses."""

from numpy.random import Generator

from tools.sounds.synth import GLASS, Wave, chime, click, in_room, layer, pitch, ring, shimmer, thud


def lens_taken(r: Generator) -> Wave:
    """One note in three octaves, for the three sizes."""
    return in_room(
        r,
        layer(
            click(r, 1400),
            (0.04, chime("A5 A4 A3", 0.16, 1.3, GLASS)),
            (0.3, 0.4 * shimmer(r, 0.7, "A5 E6 A6", 9)),
        ),
    )


def lens_turned(r: Generator) -> Wave:
    """A detent, and a note that the game pitches by the size."""
    return layer(0.5 * click(r, 2100), (0.025, click(r, 1500)), (0.02, 0.5 * ring(pitch("A5"), 0.3, GLASS)))


def misfit(r: Generator) -> Wave:
    """Two dull knocks on thick glass."""
    knocks = (
        layer(thud(pitch(note) / 2, 0.16), 0.4 * ring(pitch(note), 0.22, GLASS)) for note in ("G4", "C#4")
    )
    return in_room(r, layer(*((0.11 * number, knock) for number, knock in enumerate(knocks))), 0.2, 0.5)


SHOTS = {recipe.__name__: recipe for recipe in (lens_taken, lens_turned, misfit)}
