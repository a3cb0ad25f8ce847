"""An invisible wall."""

from game.level.schema import INVERT, ElementType, standing

TYPES = (
    ElementType(
        name="wall",
        label="Invisible wall",
        group="Level",
        help="Stops the player and props while its signal is on. Shots, beams and light pass through it.",
        box=standing(2, 0.2, 3),
        word="hears",
        properties=(INVERT,),
        sizing="mesh",
        traits=("volume",),
    ),
)
