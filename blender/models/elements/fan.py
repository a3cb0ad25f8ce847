"""The fan."""

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, TEAL
from blender.models.ornaments import rose
from blender.models.parts import part
from blender.models.shapes import block, circle, flat, lathe, loft, rectangle, slab


def fan() -> None:
    """A wind rose: swept vanes in an eight-sided well, under a brass grille."""
    plinth = slab(circle(1.07, 8, 22.5, 382.5), [(0, 0), (0, 0.02), (-0.02, 0.035, MIDNIGHT)], IRON)
    wall = [(0.98, 0.03), (0.97, 0.13, BRASS), (0.95, 0.19), (0.92, 0.2, LAMP), (0.87, 0.2, BRASS)]
    well = lathe([*wall, (0.85, 0.19, IRON), (0.85, 0.03)], TEAL, 32)
    hoop = lathe([(0.56, 0.175), (0.55, 0.195), (0.53, 0.195), (0.52, 0.175)], BRASS, 24)
    spoke = block(0.025, 0.72, 0.022, BRASS).at(y=0.5, z=0.184)
    clamp = block(0.12, 0.13, 0.17, BRASS, 0.015).at(y=0.93, z=0.118)
    boss = lathe([(0.2, 0.15), (0.2, 0.18), (0.17, 0.185, MIDNIGHT), (0, 0.185)], BRASS)
    marks = flat(rectangle(0.14, 0.02), ENAMEL).at(y=1.0, z=0.036).turned(z=22.5)
    grille = hoop + (spoke + marks).around(8) + clamp.around(4) + boss + rose(0.3, 0.03).at(z=0.19)
    part("well", plinth + well + grille)

    def edge(sweep: float, height: float) -> list[tuple[float, float, float]]:
        steps = ((0.15 + 0.17 * i, sweep + 7 * i + 1.5 * i * i) for i in range(5))
        return [(*circle(radius, 1, angle, angle + 1)[0], height) for radius, angle in steps]

    vane = loft([edge(0, 0.05), edge(30, 0.145), edge(36, 0.15)], [ENAMEL, BRASS], closed=False)
    part("rotor", vane.around(6))


BUILDERS = (fan,)
