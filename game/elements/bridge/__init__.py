"""A light bridge."""

from game.level.schema import INVERT, ElementType, on_wall

TYPES = (
    ElementType(
        name="bridge",
        label="Light bridge",
        group="Light",
        help="Casts a solid sheet of light, 1.2 m wide, forward and through portals.",
        box=on_wall(1.5, 0.2, 0.3),
        word="hears",
        properties=(INVERT,),
    ),
)
