"""A portal that the level opens."""

from game.level.schema import INVERT, ElementType, Property, centred

TYPES = (
    ElementType(
        name="portal",
        label="Placed portal",
        group="Portals",
        help="Opens portal A or B here, on the surface behind it: at the start, or when signalled.",
        box=centred(1.5, 0.1, 2.5),
        word="hears",
        properties=(
            Property("colour", "b", "Which portal it opens.", choices=("a", "b")),
            INVERT,
            Property("size", "usual", "The size of the portal.", ("half", "usual", "double"), added=True),
        ),
    ),
)
