"""The switchable lamp."""

from blender.models.finishes import BRASS, IRON, LAMP, TEAL
from blender.models.parts import part
from blender.models.shapes import dome, lathe, rectangle, slab, sphere, tube


def lamp() -> None:
    """A teardrop of glass in a brass cage, hung from a swan neck."""
    plate = slab(rectangle(0.2, 0.9, 0.09), [(0, 0), (0, 0.02), (-0.025, 0.04)], IRON).forward()
    boss = dome(0.07, 0.05, TEAL).at(z=0.04).forward().at(z=-0.25)
    curve = [(0.03, -0.25), (0.1, -0.16), (0.11, 0.1), (0.15, 0.33), (0.27, 0.43), (0.39, 0.37), (0.42, 0.25)]
    neck = tube([(0, y, z) for y, z in curve], 0.018, BRASS)
    drop = [(0, -0.36), (0.1, -0.32), (0.155, -0.22), (0.15, -0.1), (0.1, 0.03), (0.06, 0.12)]
    cap = lathe([(0.06, 0.1), (0.11, 0.1), (0.1, 0.14), (0.04, 0.21), (0.025, 0.27), (0, 0.27)], BRASS, 12)
    rib = tube([(radius + 0.012, 0, z) for radius, z in drop], 0.009, BRASS, 4)
    lantern = lathe(drop, LAMP, 12) + cap + rib.around(6) + sphere(0.03, BRASS, 8).at(z=-0.39)
    part("lamp", plate + boss + neck + lantern.at(y=0.42))


BUILDERS = (lamp,)
