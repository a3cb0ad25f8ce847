"""A pedestal switch."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="switch",
        label="Pedestal switch",
        group="Controls",
        help="Use it to turn its signal on and off.",
        box=standing(0.4, 0.4, 1.15),
        word="sends",
        properties=(
            Property("timer", 0.0, "Seconds until it turns itself off; 0 for never.", limits=(0.0, 600.0)),
        ),
        traits=("puzzle_piece",),
    ),
)
