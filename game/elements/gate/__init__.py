"""A pair of portals that are built into the level."""

from game.level.schema import ElementType, Property, centred

TYPES = (
    ElementType(
        name="gate",
        label="Gate",
        group="Portals",
        help="One of a linked pair of built-in portals. The ratio of their heights resizes what passes.",
        box=centred(1.5, 0.1, 2.5),
        word="pairs",
        properties=(
            Property("framed", True, "Draw a frame. Without one the gate is invisible."),
            Property("two_sided", False, "Its back leads to the other's back."),
            Property("exit_only", False, "Things come out of it, but cannot go in: the pair is one-way."),
            Property("signal", "", "The pair is open only while this signal is on.", hears=True),
        ),
        sizing="scale",
        traits=("opening", "puzzle_piece"),
    ),
)
