"""A line of text on screen."""

from game.level.schema import INVERT, ElementType, Property, standing

TYPES = (
    ElementType(
        name="prompt",
        label="Prompt",
        group="Level",
        help="Shows a line on screen while the player is in its box.",
        box=standing(2, 2, 2.5),
        word="hears",
        properties=(
            Property(
                "text", "", "What it says. {jump}, {use}, {fire_a} and the like show the player's keys."
            ),
            INVERT,
        ),
        sizing="scale",
        traits=("volume",),
    ),
)
