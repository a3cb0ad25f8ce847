"""A plaque on a wall."""

from game.level.schema import ElementType, Property, on_wall

TYPES = (
    ElementType(
        name="sign",
        label="Sign",
        group="Level",
        help="A plaque on a wall, read from its front.",
        box=on_wall(1.6, 0.04, 0.8),
        properties=(
            Property(
                "text", "", "What it says. {jump}, {use}, {fire_a} and the like show the player's keys."
            ),
        ),
        sizing="scale",
    ),
)
