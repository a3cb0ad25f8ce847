"""A laser, the cube that redirects it, and the receiver that it powers."""

from game.level.schema import INVERT, SIZE, ElementType, centred, on_wall

TYPES = (
    ElementType(
        name="laser",
        label="Laser",
        group="Light",
        help="Shines forward, through portals, glass and grates.",
        box=on_wall(0.7, 0.25, 0.7),
        word="hears",
        properties=(INVERT,),
    ),
    ElementType(
        name="receiver",
        label="Laser receiver",
        group="Light",
        help="Sends its signal while a laser strikes it.",
        box=on_wall(0.9, 0.25, 0.9),
        word="sends",
    ),
    ElementType(
        name="prism",
        label="Redirecting cube",
        group="Props",
        help="A 20 kg cube that sends a laser out of its front.",
        box=centred(0.6, 0.6, 0.6),
        properties=(SIZE,),
        traits=("prop",),
    ),
)
