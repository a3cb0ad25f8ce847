"""Logic between signals."""

from game.level.schema import MARKER, ElementType, Property

INPUTS = Property("inputs", "", "The signals that it reads.", hears=True)

TYPES = (
    ElementType(
        name="and",
        label="And",
        group="Logic",
        help="On while all its inputs are.",
        box=MARKER,
        word="sends",
        properties=(INPUTS,),
        traits=("bodiless",),
    ),
    ElementType(
        name="or",
        label="Or",
        group="Logic",
        help="On while any input is.",
        box=MARKER,
        word="sends",
        properties=(INPUTS,),
        traits=("bodiless",),
    ),
    ElementType(
        name="not",
        label="Not",
        group="Logic",
        help="On while no input is.",
        box=MARKER,
        word="sends",
        properties=(INPUTS,),
        traits=("bodiless",),
    ),
    ElementType(
        name="latch",
        label="Latch",
        group="Logic",
        help="Stays on once any input has been.",
        box=MARKER,
        word="sends",
        properties=(
            INPUTS,
            Property("reset", "", "Signals that turn it off again.", hears=True),
        ),
        traits=("bodiless",),
    ),
    ElementType(
        name="delay",
        label="Delay",
        group="Logic",
        help="Follows its inputs, late.",
        box=MARKER,
        word="sends",
        properties=(
            INPUTS,
            Property("seconds", 1.0, "How late.", limits=(0.0, 600.0)),
        ),
        traits=("bodiless",),
    ),
    ElementType(
        name="all",
        label="Needs all",
        group="Logic",
        help="The signal `WORD` is on only while every element that sends it is, instead of any.",
        box=MARKER,
        traits=("bodiless",),
    ),
)
