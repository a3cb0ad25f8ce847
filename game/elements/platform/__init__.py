"""A lift or moving platform."""

from game.level.schema import INVERT, ElementType, Property

TYPES = (
    ElementType(
        name="platform",
        label="Lift or moving platform",
        group="Machines",
        help="Goes to its far end while its signal is on, and back when off. Shuttles if not wired.",
        box=((-1.25, -1.25, -0.3), (1.25, 1.25, 0.0)),
        word="hears",
        properties=(
            Property("rise", 3.0, "Metres up to the far end.", limits=(-100.0, 100.0)),
            Property("distance", 0.0, "Metres forward to the far end.", limits=(-100.0, 100.0)),
            Property("speed", 2.0, "Metres a second.", limits=(0.1, 8.0)),
            Property("shuttle", False, "Go to and fro while the signal is on, and stop when it is off."),
            Property("pause", 1.5, "Seconds that it waits at each end when it shuttles.", limits=(0.0, 60.0)),
            INVERT,
        ),
        sizing="mesh",
        traits=("moves", "moves_meshes"),
    ),
)
