"""A lamp that a signal switches."""

from game.level.schema import INVERT, ElementType, Property, on_wall

TYPES = (
    ElementType(
        name="lamp",
        label="Switchable lamp",
        group="Light",
        help="A lantern on a wall that lights the scenery round it while its signal is on. It is not baked.",
        box=on_wall(0.36, 0.6, 0.9),
        word="hears",
        properties=(
            Property("reach", 7.0, "Metres at which its light has faded away.", limits=(1.0, 20.0)),
            Property("colour", "warm", "The colour of its light.", choices=("warm", "white", "cool")),
            INVERT,
        ),
    ),
)
