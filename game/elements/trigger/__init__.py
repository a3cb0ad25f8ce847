"""An unseen box that sends a signal."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="trigger",
        label="Trigger volume",
        group="Controls",
        help="Unseen. Sends its signal while the centre of a body is in its box.",
        box=standing(2, 2, 2.5),
        word="sends",
        properties=(
            Property(
                "senses", "player", "What sets it off.", ("player", "props", "any"), choices_with="prop"
            ),
            Property("once", False, "Stay on once it has been set off."),
        ),
        sizing="mesh",
        traits=("volume",),
    ),
)
