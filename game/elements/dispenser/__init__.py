"""A dispenser of props."""

from game.level.schema import SIZE, ElementType, Property, standing

TYPES = (
    ElementType(
        name="dispenser",
        label="Dispenser",
        group="Props",
        help="Drops a prop from its origin, and another when that is lost or its signal comes on again.",
        box=standing(1.2, 1.2, 1.0),
        word="hears",
        properties=(
            Property("prop", "cube", "What it drops.", choices_with="prop", choices_without="has_rules"),
            SIZE,
        ),
        traits=("makes_props",),
    ),
)
