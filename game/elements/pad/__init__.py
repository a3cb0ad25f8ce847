"""A launch pad."""

from game.level.schema import INVERT, ElementType, Property, standing

TYPES = (
    ElementType(
        name="pad",
        label="Launch pad",
        group="Machines",
        help="Throws what touches it in an arc along its forward axis.",
        box=standing(1.6, 1.6, 0.1),
        word="hears",
        properties=(
            Property("distance", 8.0, "Metres forward to where the arc lands.", limits=(0.0, 60.0)),
            Property("rise", 0.0, "Metres that the landing is above the pad.", limits=(-40.0, 30.0)),
            Property(
                "arc", 3.0, "Metres that the arc climbs above the higher of its ends.", limits=(0.1, 30.0)
            ),
            INVERT,
        ),
    ),
)
