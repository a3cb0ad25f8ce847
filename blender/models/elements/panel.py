"""The moving panel: a slab with a brass edge and clockwork on its back, and what it moves on."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, STEEL
from blender.models.ornaments import hoop, rose, ticks
from blender.models.parts import part
from blender.models.shapes import Shape, block, dome, flat, join, lathe, moulding, rectangle


def _gear(radius: float, height: float, teeth: int) -> Shape:
    tooth = block(radius * 2.6 / teeth, radius * 0.16, height, BRASS).at(y=radius, z=height / 2)
    rim = [(radius, 0), (radius, height), (radius * 0.82, height), (radius * 0.8, height / 2, MIDNIGHT)]
    return lathe([*rim, (0, height / 2)], BRASS, teeth) + tooth.around(teeth)


def _slab() -> Shape:
    """Made back uppermost. The game lays plaster in its open front."""
    edge = [(-0.075, 0, LAMP), (-0.05, 0, BRASS), (-0.008, 0), (0, 0.008), (0, 0.05, IRON), (-0.012, 0.055)]
    heel = [(-0.012, 0.145, BRASS), (0, 0.15), (0, 0.185), (-0.015, 0.2, LAMP), (-0.04, 0.2, IRON)]
    frame = moulding(rectangle(2, 3), [*edge, *heel, (-0.12, 0.2), (-0.14, 0.14)], BRASS)
    ribs = join(*(block(1.74, 0.07, 0.04, IRON, 0.012).at(y=y, z=0.15) for y in (0.9, 1.14)))
    dial = hoop(0.33, 0.015, BRASS) + ticks(0.28, 0.05, 24, ENAMEL) + rose(0.22, 0.015)
    wheel = _gear(0.44, 0.05, 18) + dial.at(z=0.027)
    pinion = (_gear(0.12, 0.05, 8) + dome(0.05, 0.03, STEEL, 8).at(z=0.025)).at(y=0.59)
    back = flat(rectangle(1.76, 2.76), IRON) + wheel + pinion.paired("y")
    return (frame + back.at(z=0.14) + ribs.paired("y")).turned(x=90)


def panel() -> None:
    part("slab", _slab())


def panel_hinge() -> None:
    """Pieces that turn about X, which the game lays out for a panel that tilts or flips."""
    knuckle = [(0, -0.5), (0.05, -0.5), (0.05, -0.44, IRON), (0.04, -0.43), (0.04, 0.43, BRASS), (0.05, 0.44)]
    part("knuckle", lathe([*knuckle, (0.05, 0.5), (0, 0.5)], BRASS, 10).turned(y=90))
    limb = [(0.93, -0.025), (1, -0.025), (1, 0.025), (0.93, 0.025), (0.93, -0.025)]
    marks = block(0.025, 0.005, 0.054, MIDNIGHT).at(x=0.945).turned(z=1.25).around(2, 2.5)
    teeth = block(0.025, 0.022, 0.05, BRASS).at(x=1.01).turned(z=1.25).around(2, 2.5)
    part("arc", (lathe(limb, BRASS, 1, (0, 5)) + marks + teeth).turned(y=-90))
    part("boss", (_gear(0.17, 0.05, 8) + dome(0.09, 0.08, BRASS, 10).at(z=0.025)).turned(y=90))


def panel_slide() -> None:
    """Pieces that lie along X, likewise."""
    cogs = join(*(block(0.05, 0.03, 0.07, BRASS).at(x=0.05 + step * 0.1, y=-0.015) for step in range(5)))
    part("rack", block(0.5, 0.04, 0.14, IRON).at(x=0.25, y=-0.05) + cogs)
    ram = [(0.1, 0), (0.1, 0.05, STEEL), (0.07, 0.06), (0.07, 0.5)]
    part("ram", lathe(ram, BRASS, 10).turned(y=90))


BUILDERS = (panel, panel_hinge, panel_slide)
