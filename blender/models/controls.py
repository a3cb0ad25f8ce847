"""What sends a signal: floor buttons and the pedestal switch."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, OXBLOOD, STEEL, TEAL, Finish
from blender.models.ornaments import hoop, pedestal, rose, ticks
from blender.models.parts import part
from blender.models.shapes import Shape, block, dome, flat, lathe, rectangle, slab, sphere, tube


def _button(inlay: Finish, fittings: Shape) -> None:
    """The pan of a weighing machine, in an eight-sided tray with lamps all round its edge."""
    edge = [(0, 0), (0, 0.02, LAMP), (-0.045, 0.06, IRON), (-0.06, 0.07)]
    rim = lathe([(0.6, 0.07), (0.585, 0.085, LAMP), (0.53, 0.085, IRON), (0.52, 0.07)], BRASS, 24)
    part("tray", slab(rectangle(1.4, 1.4, 0.3), edge, IRON) + rim + fittings)
    pan = lathe([(0.51, 0.02), (0.51, 0.1), (0.49, 0.116), (0.45, 0.116, inlay), (0, 0.116)], BRASS, 24)
    marks = ticks(0.405, 0.06, 24, ENAMEL) + hoop(0.26, 0.02, BRASS)
    part("pan", pan + (marks + rose(0.35, 0.003)).at(z=0.118))


def button() -> None:
    _button(TEAL, dome(0.03, 0.02, BRASS, 6).at(0.46, 0.46, 0.07).around(4))


def heavy_button() -> None:
    """With a counterweight at each corner."""
    weight = lathe(
        [(0.11, 0), (0.11, 0.09), (0.09, 0.11), (0.04, 0.11, IRON), (0.04, 0.12), (0, 0.12)], BRASS, 10
    )
    _button(MIDNIGHT, weight.at(0.54, 0.54).around(4))


def massive_button() -> None:
    """Clamped to the floor by eight bolted jaws."""
    bolts = dome(0.035, 0.02, BRASS, 6).at(x=0.09, z=0.05).paired()
    jaw = block(0.3, 0.17, 0.1, STEEL, 0.018) + bolts
    corners = jaw.scaled(1.2, 1.5).at(y=0.67, z=0.05).turned(z=45).around(4)
    _button(IRON, jaw.at(y=0.615, z=0.05).around(4) + corners)


def switch() -> None:
    """A clock on a pedestal, read from either side, with a lever to throw."""
    centre = (0, 0, 0.98)
    case = [(0.17, 0), (0.17, 0.045), (0.155, 0.06), (0.145, 0.05, LAMP), (0.115, 0.045, ENAMEL), (0, 0.045)]
    dial = lathe(case, BRASS, 20) + ticks(0.094, 0.032, 12, IRON).at(z=0.047)
    part("stand", pedestal(0.2, 0.82) + dial.forward().paired("y").at(*centre))
    hand = flat([(0, 0.112), (-0.018, 0), (0, -0.035), (0.018, 0)], OXBLOOD) + dome(0.015, 0.008, BRASS, 8)
    part("needle", hand.at(z=0.051).forward().paired("y"), centre)
    arms = tube([(0.16, 0, 0), (0.185, 0, 0.01), (0.185, 0, 0.19), (0, 0, 0.2)], 0.011, BRASS, 6).paired()
    grip = sphere(0.026, OXBLOOD, 8).scaled(x=3.5).at(z=0.2)
    part("lever", arms + grip, centre)
