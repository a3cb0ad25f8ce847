"""A sliding door."""

from game.level.schema import INVERT, ElementType, standing

TYPES = (
    ElementType(
        name="door",
        label="Door",
        group="Machines",
        help="Slides open while its signal is on. If nothing sends it one, it opens as the player nears.",
        box=standing(2, 0.3, 3),
        word="hears",
        properties=(INVERT,),
        sizing="mesh",
        traits=("puzzle_piece", "shuts_rooms", "hears_unnamed"),
    ),
)
