"""A row of lamps that shows the wiring."""

from game.level.schema import ElementType

TYPES = (
    ElementType(
        name="trail",
        label="Trail",
        group="Controls",
        help="A strip along its forward axis that lights with its signal, to show the wiring.",
        box=((-0.08, 0.0, 0.0), (0.08, 1.0, 0.01)),
        word="hears",
        sizing="scale",
    ),
)
