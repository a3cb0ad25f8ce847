"""Hazard liquid."""

from game.level.schema import ElementType

TYPES = (
    ElementType(
        name="liquid",
        label="Hazard liquid",
        group="Machines",
        help="Sends the player back, and dissolves props. Origin on its surface.",
        box=((-1.0, -1.0, -1.0), (1.0, 1.0, 0.0)),
        sizing="mesh",
    ),
)
