"""A sliding door."""

from game.level.schema import INVERT, ElementType, Property, standing

TYPES = (
    ElementType(
        name="door",
        label="Door",
        group="Machines",
        help="Slides open while its signal is on. If nothing sends it one, it opens as the player nears.",
        box=standing(2, 0.3, 3),
        word="hears",
        properties=(
            INVERT,
            Property(
                "opens",
                "apart",
                "Which way its @moving meshes slide. Apart, each goes to its own side, and one in the middle "
                "goes up.",
                choices=("apart", "left", "right", "up", "down"),
                added=True,
            ),
        ),
        sizing="mesh",
        traits=("puzzle_piece", "shuts_rooms", "hears_unnamed", "moves_meshes"),
    ),
)
