"""A checkpoint."""

from game.level.schema import ElementType, standing

TYPES = (
    ElementType(
        name="checkpoint",
        label="Checkpoint",
        group="Level",
        help="After entering its box, the player comes back at its origin.",
        box=standing(2, 2, 2.5),
        sizing="scale",
        traits=("volume", "viewpoint"),
    ),
)
