"""The things that work by sunlight."""

from blender.models.finishes import BRASS, ENAMEL, GOLD, IRON, LAMP, MIDNIGHT, OXBLOOD, STARLIGHT, Finish
from blender.models.ornaments import hoop, ticks
from blender.models.parts import part
from blender.models.shapes import (
    Shape,
    band,
    block,
    dome,
    flat,
    lathe,
    loft,
    rectangle,
    slab,
    sphere,
    star,
    tube,
)

SILVER = Finish("silver", (0.82, 0.88, 0.95), 0.06, 0.9, glow=(0.05, 0.07, 0.1))
DIAL_HEIGHT = 1.02  # Of the middle of the sundial's rings.


def _petal(root: float, tip: float, width: float, finish: Finish) -> Shape:
    """A ridged flame along +Y."""
    belly = root + 0.35 * (tip - root)
    rim = [(0, root, 0), (width, belly, 0), (0, tip, 0.01), (-width, belly, 0)]
    return loft([rim, [(0, belly, 0.03)] * 4], [finish], crease=0)


def _catcher(plate: Finish, heart: Shape, petals: Shape) -> None:
    back = lathe(
        [(0, -0.08), (0.3, -0.08), (0.33, -0.06), (0.33, -0.03, BRASS), (0.3, -0.02, plate), (0, -0.02)],
        IRON,
        24,
    )
    part("body", (back + heart).forward())
    part("petals", petals.forward())


def suncatcher() -> None:
    """A brass sunflower, which spreads its petals in the light."""
    collar = lathe([(0.22, -0.02), (0.22, 0.045), (0.2, 0.06), (0.18, 0.045, LAMP), (0.16, 0.04)], BRASS, 24)
    lens = dome(0.16, 0.035, ENAMEL, 24).at(z=0.04) + star(8, 0.12, 0.05, 0.016, LAMP).at(z=0.066)
    short = _petal(0.17, 0.39, 0.05, ENAMEL).turned(z=15).at(z=-0.015)
    _catcher(MIDNIGHT, collar + lens, (_petal(0.17, 0.45, 0.055, GOLD) + short).around(12))


def suncatcher_focus() -> None:
    """One that needs concentrated light: four great points, a burning glass, and a gauge round that."""
    gauge = lathe([(0.3, -0.02), (0.3, 0.035), (0.285, 0.045, ENAMEL), (0.18, 0.045)], BRASS, 24)
    scale = ticks(0.245, 0.06, 9, IRON, -30).turned(z=120).at(z=0.047)
    full = lathe([(0.285, 0), (0.2, 0)], LAMP, 4, (-62, -30)).at(z=0.048)
    steps = [
        (0.18, 0.045),
        (0.17, 0.065, LAMP),
        (0.13, 0.055, BRASS),
        (0.12, 0.07, OXBLOOD),
        (0.08, 0.06, BRASS),
    ]
    glass = lathe([*steps, (0.07, 0.075, LAMP), (0, 0.08)], BRASS, 16)
    points = _petal(0.16, 0.45, 0.13, OXBLOOD) + _petal(0.2, 0.44, 0.05, GOLD).turned(z=45).at(z=-0.015)
    _catcher(OXBLOOD, gauge + scale + full + glass, points.around(4))
    needle = slab([(-0.028, 0.17), (0.028, 0.17), (0, 0.3)], [(0, 0.05), (0, 0.062)], OXBLOOD)
    part("needle", needle.forward())


def mirror() -> None:
    """A heliostat: a disc in a fork, between two hoops that it can tumble on. An arrow shows its aim."""
    base = slab(rectangle(0.6, 0.6, 0.1), [(0, -0.3), (0, -0.285, BRASS), (-0.015, -0.275, MIDNIGHT)], IRON)
    arrow = flat(
        [(0, 0.28), (-0.15, 0.1), (-0.05, 0.1), (-0.05, -0.24), (0.05, -0.24), (0.05, 0.1), (0.15, 0.1)], LAMP
    )
    hoops = band(0.3, 0.022, 0.022, BRASS, 24).turned(y=90).at(x=0.289).paired()
    part("frame", base + arrow.at(z=-0.272) + hoops)
    arc = [(0.256, -0.012), (0.27, -0.012), (0.27, 0.012), (0.256, 0.012), (0.256, -0.012)]
    pivots = sphere(0.02, BRASS, 8).at(x=0.255).paired()
    part("fork", lathe(arc, IRON, 12, (180, 360)).turned(x=90) + pivots)
    back = [(0, -0.035), (0.07, -0.03, OXBLOOD), (0.22, -0.016, BRASS), (0.25, -0.012), (0.25, 0.004)]
    disc = lathe([*back, (0.232, 0.004), (0.228, 0, SILVER), (0, 0)], BRASS, 24)
    part("disc", disc.forward())


def sundial() -> None:
    """An armillary on a baluster. A small sun rides round its band of hours."""
    foot = [
        (0.4, 0),
        (0.4, 0.05, BRASS),
        (0.36, 0.07, ENAMEL),
        (0.2, 0.1),
        (0.11, 0.2),
        (0.17, 0.36),
        (0.08, 0.55, BRASS),
    ]
    stand = lathe([*foot, (0.14, 0.6), (0.14, 0.62, LAMP), (0.1, 0.66, BRASS), (0, 0.67)], IRON, 12)
    meridian = band(0.38, 0.03, 0.022, BRASS, 20).turned(y=90)
    face = lathe(
        [
            (0.34, -0.02),
            (0.34, 0.01),
            (0.32, 0.01, MIDNIGHT),
            (0.19, 0.01, BRASS),
            (0.18, -0.02),
            (0.34, -0.02),
        ],
        BRASS,
        24,
    )
    hours = ticks(0.225, 0.05, 11, ENAMEL, 15).turned(z=-75) + hoop(0.2, 0.008, BRASS, 16)
    axis = tube([(0, 0, -0.38), (0, 0, 0.3), (0, 0, 0.301), (0, 0, 0.42)], [0.01, 0.01, 0.03, 0], BRASS, 6)
    tilted = (face + hours.at(z=0.013) + axis).turned(x=45, z=180)
    part("body", stand + (meridian + tilted).at(z=DIAL_HEIGHT))
    # The game tilts these two into the plane of the band, and turns them to their hours.
    sun = star(8, 0.085, 0.045, 0.02, GOLD) + sphere(0.036, STARLIGHT, 8).at(z=0.015)
    part("hand", block(0.018, 0.27, 0.012, BRASS).at(y=0.135, z=0.045) + sun.at(y=0.27, z=0.052))
    part("mark", star(4, 0.04, 0.022, 0.02, ENAMEL).at(y=0.285, z=0.013))


BUILDERS = (suncatcher, suncatcher_focus, mirror, sundial)
