"""The stand that hands over the portal gun."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="gun",
        label="Gun pick-up",
        group="Portals",
        help="A stand that hands over the portal gun.",
        box=standing(0.7, 0.7, 1.4),
        word="sends",
        properties=(Property("gives", "both", "Portal A alone, or both.", choices=("both", "a")),),
        traits=("puzzle_piece", "signal_optional"),
    ),
)
