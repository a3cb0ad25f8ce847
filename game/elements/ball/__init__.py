"""A ball, which is also the practice ball of free play."""

from game.level.schema import SIZE, ElementType, centred

TYPES = (
    ElementType(
        name="ball",
        label="Ball",
        group="Props",
        help="A 10 kg ball.",
        box=centred(0.5, 0.5, 0.5),
        properties=(SIZE,),
        traits=("prop", "practice"),
    ),
)
