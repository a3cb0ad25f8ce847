"""A fan."""

from game.level.schema import INVERT, ElementType, Property, standing

TYPES = (
    ElementType(
        name="fan",
        label="Fan",
        group="Machines",
        help="Blows bodies along its up axis, and through portals.",
        box=standing(2, 2, 0.2),
        word="hears",
        properties=(
            Property("reach", 6.0, "Metres up at which a body of the usual size hovers.", limits=(1.0, 30.0)),
            INVERT,
        ),
    ),
)
