"""A small comet's launcher, and the cradle that catches it."""

from game.level.schema import INVERT, ElementType, Property, on_wall

TYPES = (
    ElementType(
        name="comet",
        label="Comet launcher",
        group="Machines",
        help="Launches a comet forward. It flies straight, bounces, passes portals and harms the player.",
        box=on_wall(1.2, 0.5, 1.2),
        word="hears",
        properties=(
            Property("speed", 5.0, "Metres a second.", limits=(1.0, 20.0)),
            Property("seconds", 10.0, "How long a comet lasts before the next.", limits=(1.0, 120.0)),
            Property("refill", False, "Go on launching after a comet has been caught."),
            INVERT,
        ),
    ),
    ElementType(
        name="cradle",
        label="Comet cradle",
        group="Controls",
        help="Keeps the first comet that strikes it, and sends its signal from then on.",
        box=on_wall(1.2, 0.4, 1.2),
        word="sends",
    ),
)
