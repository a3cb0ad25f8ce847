"""The two ways to finish a chamber."""

from game.level.schema import INVERT, ElementType, standing

TYPES = (
    ElementType(
        name="exit",
        label="Trophy",
        group="Level",
        help="Touch it to finish. Origin at its base.",
        box=standing(0.8, 0.8, 1.6),
        traits=("goal",),
    ),
    ElementType(
        name="exitgate",
        label="Exit gate",
        group="Level",
        help="An arch that leads into the next chamber, entered from its front. Open unless wired.",
        box=standing(2.4, 0.5, 3.2),
        word="hears",
        properties=(INVERT,),
        traits=("goal", "leads_on"),
    ),
)
