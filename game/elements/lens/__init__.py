"""The stand that hands over the lens, with which the gun shoots portals of different sizes."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="lens",
        label="Lens pick-up",
        group="Portals",
        help="A stand that hands over the lens: the gun then shoots portals of half, usual and double size.",
        box=standing(1.0, 1.0, 1.4),
        word="sends",
        properties=(Property("explain", True, "Once it is taken, show the keys that choose a size."),),
        traits=("puzzle_piece", "signal_optional"),
    ),
)
