"""A clearing field."""

from game.level.schema import INVERT, ElementType, standing

TYPES = (
    ElementType(
        name="field",
        label="Clearing field",
        group="Portals",
        help="Closes the portals of a player who passes, blocks shots and dissolves props.",
        box=standing(2, 0.1, 3),
        word="hears",
        properties=(INVERT,),
        sizing="mesh",
    ),
)
