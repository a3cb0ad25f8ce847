"""The sentry."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, LENS, OXBLOOD, WALNUT
from blender.models.ornaments import ticks
from blender.models.parts import part
from blender.models.shapes import Shape, block, dome, join, lathe, sphere, tube

PIVOT = (0, 0, 0.36)
FOOT = 0.022
FLOOR = -0.55


def _leg(x: float, y: float) -> Shape:
    """Two walnut staves that meet in a brass shoe, and a strut to the middle."""

    def at(share: float, aside: float = 0.0) -> tuple[float, float, float]:
        out = 0.2 + 0.8 * share
        return x * out - y * aside, y * out + x * aside, 0.1 + (FLOOR + FOOT - 0.1) * share

    staves = join(*(tube([at(0, side * 0.09), at(0.74, side * 0.035)], 0.015, WALNUT, 6) for side in (-1, 1)))
    shoe = tube([at(0.68), at(0.681), at(0.78), at(1)], [0, 0.031, 0.027, 0.011], BRASS, 6)
    strut = tube([at(0.6), (0, 0, -0.2)], 0.007, BRASS, 4)
    return staves + shoe + strut + sphere(FOOT, IRON, 8).at(*at(1))


def sentry() -> None:
    """A stout telescope on a tripod. Its lens is an eye with an upright pupil."""
    reach = 0.3 - FOOT
    legs = _leg(-reach, reach) + _leg(reach, reach) + _leg(0, -reach)
    column = [(0, -0.25), (0.03, -0.2), (0.012, -0.17, IRON), (0.012, 0.04, BRASS), (0.08, 0.07)]
    dial = [(0.125, 0.1), (0.125, 0.125, ENAMEL), (0.07, 0.14, IRON), (0.03, 0.18), (0.024, 0.3)]
    marks = ticks(0.1, 0.03, 12, IRON).at(z=0.137)
    part("tripod", legs + lathe([*column, *dial], BRASS, 12) + marks)

    eyepiece = [(0, -0.3), (0.036, -0.3), (0.036, -0.275, BRASS), (0.024, -0.27), (0.028, -0.21)]
    barrel = [(0.06, -0.19), (0.075, -0.15, LAMP), (0.076, -0.13, OXBLOOD), (0.1, 0.07, BRASS), (0.11, 0.075)]
    body = lathe([*eyepiece, *barrel, (0.11, 0.11), (0.08, 0.11)], IRON, 14).forward()
    finder = lathe([(0, -0.14), (0.014, -0.14), (0.022, 0.02), (0.026, 0.05, LENS), (0, 0.05)], BRASS, 8)
    bracket = block(0.012, 0.06, 0.08, IRON).at(y=-0.04, z=0.115)
    knobs = lathe([(0.03, 0.07), (0.045, 0.11), (0.045, 0.125), (0, 0.135)], BRASS, 8).turned(y=90).paired()
    part("tube", body + finder.forward().at(z=0.164) + bracket + knobs, PIVOT)

    draw = [(0.08, -0.06), (0.085, 0.115, BRASS), (0.125, 0.15, ENAMEL), (0.15, 0.25, BRASS), (0.162, 0.255)]
    hood = [(0.162, 0.28), (0.145, 0.28, IRON), (0.13, 0.245, LAMP), (0, 0.262)]
    pupil = dome(0.1, 0.022, LENS, 12).scaled(x=0.36).at(z=0.252)
    part("front", (lathe([*draw, *hood], LAMP, 16) + pupil).forward(), PIVOT)


BUILDERS = (sentry,)
