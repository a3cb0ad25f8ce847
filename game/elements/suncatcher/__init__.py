"""A suncatcher, which sends while sunlight falls on it."""

from game.level.schema import ElementType, Property, centred

TYPES = (
    ElementType(
        name="suncatcher",
        label="Suncatcher",
        group="Light",
        help="Sends its signal while sunlight falls on its front: directly, by portal or by mirror.",
        box=centred(0.9, 0.16, 0.9),
        word="sends",
        properties=(
            Property(
                "concentration",
                0.0,
                "How many times plain sunlight it needs; 0 takes any. A portal of half the size gives 4.",
                limits=(0.0, 64.0),
            ),
        ),
        traits=("reads_sun",),
    ),
)
