"""A cube."""

from game.level.schema import SIZE, ElementType, centred

TYPES = (
    ElementType(
        name="cube",
        label="Cube",
        group="Props",
        help="A 20 kg cube.",
        box=centred(0.6, 0.6, 0.6),
        properties=(SIZE,),
        traits=("prop",),
    ),
)
