"""A tractor beam."""

from game.level.schema import INVERT, ElementType, Property

TYPES = (
    ElementType(
        name="tractor",
        label="Tractor beam",
        group="Light",
        help="Carries bodies at 3 m/s in a beam 1.4 m wide, forward and through portals.",
        box=((-1.0, -0.15, -1.0), (1.0, 0.35, 1.0)),
        word="hears",
        properties=(
            Property("reverse", "", "Signals, any of which turns the beam the other way.", hears=True),
            Property("pull", False, "Carry bodies toward the mouth unless reversed."),
            INVERT,
        ),
    ),
)
