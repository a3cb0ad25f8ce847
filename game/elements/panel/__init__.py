"""A panel that slides, tilts or flips, and carries the portals that are on it."""

from game.level.schema import INVERT, ElementType, Property

TYPES = (
    ElementType(
        name="panel",
        label="Moving panel",
        group="Machines",
        help="A plaster face that takes portals and carries them. It slides, tilts or flips while its signal "
        "is on, and goes back when off. Shuttles if not wired.",
        box=((-1.0, -0.2, -1.5), (1.0, 0.0, 1.5)),
        word="hears",
        properties=(
            Property("motion", "tilt", "How it moves.", choices=("tilt", "slide", "flip")),
            Property(
                "hinge",
                "top",
                "The edge that it tilts on. It flips on an axle through its middle, along this edge.",
                choices=("top", "bottom", "left", "right"),
            ),
            Property(
                "angle", 45.0, "Degrees that it tilts out. Negative tilts it in.", limits=(-180.0, 180.0)
            ),
            Property(
                "direction",
                "forward",
                "Which of its own ways it slides. Forward is out of its face.",
                choices=("forward", "back", "left", "right", "up", "down"),
            ),
            Property("distance", 3.0, "Metres that it slides.", limits=(0.0, 100.0)),
            Property("speed", 2.0, "Metres a second, of its fastest edge.", limits=(0.1, 8.0)),
            Property("shuttle", False, "Go to and fro while the signal is on, and stop when it is off."),
            Property("pause", 1.5, "Seconds that it waits at each end when it shuttles.", limits=(0.0, 60.0)),
            INVERT,
        ),
        sizing="mesh",
        traits=("moves_meshes",),
    ),
)
