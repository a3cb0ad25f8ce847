"""Where the player starts."""

from game.level.schema import ElementType, standing

TYPES = (
    ElementType(
        name="spawn",
        label="Spawn",
        group="Level",
        help="Where the player's feet start.",
        box=standing(0.7, 0.7, 1.8),
        traits=("start",),
    ),
)
