"""A sundial that sets the time of day."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="sundial",
        label="Sundial",
        group="Light",
        help="Moves the sun to its next hour when it is used, and whenever its signal comes on.",
        box=standing(0.8, 0.8, 1.4),
        word="hears",
        properties=(
            Property(
                "hours",
                "12 15 9",
                "The hours that it goes round, each from 7 to 17. The level starts at the first. "
                "The level's own sun is that of 12, and an hour turns it 15 degrees.",
            ),
        ),
        traits=("moves_sun",),
    ),
)
