"""A sound that the level places."""

from game.level.schema import INVERT, MARKER, ElementType, Property

TYPES = (
    ElementType(
        name="sound",
        label="Sound",
        group="Level",
        help="Plays from its origin while its signal is on. A bell rings once each time that it comes on.",
        box=MARKER,
        word="hears",
        properties=(
            Property(
                "sound", "wind", "What it plays.", ("wind", "drips", "clock", "chimes", "machinery", "bell")
            ),
            Property("reach", 3.0, "Metres within which it is at its loudest.", limits=(0.5, 30.0)),
            INVERT,
        ),
        traits=("volume",),
    ),
)
