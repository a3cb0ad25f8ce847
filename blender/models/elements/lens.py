"""The lens: the stand that offers it, and the lens as it sits on the gun."""

from blender.models.finishes import BRASS, ENAMEL, GLASS, IRON, LAMP, MIDNIGHT, TEAL, WALNUT
from blender.models.ornaments import hoop, ticks
from blender.models.parts import part
from blender.models.shapes import SOFT, Shape, band, block, join, lathe, tube

RAIL = 0.84  # The height of the rail that the lenses stand on.
ROW = ((-0.385, 0.065, 12), (-0.17, 0.13, 18), (0.24, 0.26, 28))  # Place along it, radius, and sides.


def _mounted(radius: float, sides: int) -> Shape:
    """A biconvex glass in a cell of the gun's teal, with a ring of light inside it, on a short post."""
    rim = 0.014 + radius * 0.1
    inner, deep = radius - rim, rim * 0.7
    section = [(inner, -deep), (radius, -deep * 0.7, BRASS), (radius, deep * 0.7, TEAL), (inner, deep, LAMP)]
    cell = lathe([*section, (inner - rim * 0.8, 0), (inner, -deep)], TEAL, sides)
    bulge = [(0, -0.16), (0.6, -0.11), (1, 0), (0.6, 0.11), (0, 0.16)]
    glass = lathe([(out * inner, up * inner) for out, up in bulge], GLASS, sides, crease=SOFT)
    post = lathe([(0.028, 0), (0.012, 0.02), (0.012, 0.055)], BRASS, 6)
    return post + (cell + glass).forward().at(z=radius + 0.05)


def _tripod() -> Shape:
    """A surveyor's tripod under a graduated table."""
    leg = tube([(0, 0.41, 0.09), (0, 0.09, 0.69)], [0.017, 0.034], WALNUT, 6)
    shoe = tube([(0, 0.455, 0), (0, 0.44, 0.035), (0, 0.4, 0.11)], [0.004, 0.022, 0.023], BRASS, 6)
    stay = tube([(0, 0, 0.33), (0, 0.28, 0.33)], 0.009, BRASS, 5)
    hub = lathe([(0, 0.29), (0.035, 0.33), (0, 0.37)], BRASS, 6)
    under = [(0, 0.62), (0.13, 0.66, LAMP), (0.15, 0.71, BRASS), (0.19, 0.72), (0.19, 0.755, MIDNIGHT)]
    table = lathe([*under, (0, 0.756)], IRON, 18)
    dial = (hoop(0.19, 0.018, BRASS, 18) + ticks(0.14, 0.04, 18, ENAMEL)).at(z=0.758)
    pivot = lathe([(0.06, 0.756), (0.025, 0.78), (0.02, RAIL - 0.015)], BRASS, 8)
    return (leg + shoe + stay).around(3) + hub + table + dial + pivot


def lens() -> None:
    """Three lenses in a row on an optical rail, each twice the last."""
    part("stand", _tripod())
    rail = block(0.76, 0.04, 0.028, IRON, 0.006).at(x=-0.06, z=-0.014)
    part("lenses", rail + join(*(_mounted(radius, sides).at(x=x) for x, radius, sides in ROW)), (0, 0, RAIL))


def gun_lens() -> None:
    """Three rings round the barrel. The game opens one more for each step in size."""
    for name, radius in (("half", 0.054), ("usual", 0.074), ("double", 0.098)):
        ring = band(radius, 0.005, 0.008, BRASS, 28, inside=LAMP)
        light = hoop(radius - 0.004, 0.005, LAMP, 28).at(z=0.002).paired("z")
        struts = block(0.004, 0.022, 0.004, BRASS).at(y=radius - 0.014).around(3)
        part(name, join(ring, light, struts).forward())


BUILDERS = (lens, gun_lens)
