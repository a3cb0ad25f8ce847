"""A box round one room, for culling."""

from game.level.schema import ElementType, centred

TYPES = (
    ElementType(
        name="cell",
        label="Cell",
        group="Level",
        help="A box round one room, so that rooms out of sight are not drawn.",
        box=centred(2, 2, 2),
        sizing="mesh",
        traits=("room", "volume"),
    ),
)
