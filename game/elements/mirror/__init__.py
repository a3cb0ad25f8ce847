"""A mirror that can be carried, and that turns sunlight the way it points."""

from game.level.schema import SIZE, ElementType, centred

TYPES = (
    ElementType(
        name="mirror",
        label="Mirror",
        group="Props",
        help="A 20 kg prop whose disc swivels to send sunlight, or a shaft of it, out of its front.",
        box=centred(0.6, 0.6, 0.6),
        properties=(SIZE,),
        traits=("prop", "reflects"),
    ),
)
