"""A floor button."""

from game.level.schema import ElementType, Property, standing

TYPES = (
    ElementType(
        name="button",
        label="Floor button",
        group="Controls",
        help="Sends its signal while enough weight is on it.",
        box=standing(1.4, 1.4, 0.12),
        word="sends",
        properties=(
            Property("weight", 5.0, "Kilograms needed. The player weighs 70.", limits=(0.0, 5000.0)),
            Property(
                "accepts",
                "any",
                "Weigh only this kind of prop. Small copies of it stand at the button's corners.",
                choices=("any",),
                choices_with="prop",
                added=True,
            ),
        ),
        traits=("puzzle_piece",),
    ),
)
