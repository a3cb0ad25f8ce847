"""Paint: nozzles that pour it, and patches that a level starts with."""

from game.level.schema import INVERT, ElementType, Property

PAINTS = ("resin", "quicksilver", "limewash")
_WHAT_THEY_DO = "Resin bounces, quicksilver speeds, and limewash makes metal take portals."

TYPES = (
    ElementType(
        name="nozzle",
        label="Paint nozzle",
        group="Machines",
        help="Pours paint or water along its forward axis. Origin on the wall or ceiling behind it.",
        box=((-0.45, 0.0, -0.45), (0.45, 1.1, 0.45)),
        word="hears",
        properties=(
            Property("paint", "resin", f"{_WHAT_THEY_DO} Water washes.", choices=(*PAINTS, "water")),
            Property("speed", 3.0, "Metres a second at which the drops leave.", limits=(0.0, 30.0)),
            Property("spread", 0.4, "Metres a second at which they stray sideways.", limits=(0.0, 4.0)),
            INVERT,
        ),
    ),
    ElementType(
        name="paint",
        label="Painted patch",
        group="Machines",
        help="The surfaces in its box start coated, on the side that faces the box's centre.",
        box=((-1.0, -1.0, -0.1), (1.0, 1.0, 0.4)),
        properties=(Property("paint", "resin", _WHAT_THEY_DO, choices=PAINTS),),
        sizing="scale",
        traits=("volume",),
    ),
)
