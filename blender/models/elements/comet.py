"""A comet's launcher and its cradle."""

import math

from blender.models.finishes import BRASS, ENAMEL, IRON, LAMP, MIDNIGHT, OXBLOOD
from blender.models.parts import part
from blender.models.shapes import Shape, circle, join, lathe, loft, slab, star, tube


def comet() -> None:
    """A flared mortar, in a whirl of five tails."""
    drum = lathe(
        [(0.36, 0), (0.36, 0.1, BRASS), (0.33, 0.14, LAMP), (0.27, 0.15, IRON), (0.2, 0.15)], IRON, 20
    )

    def edge(side: float, height: float) -> list[tuple[float, float, float]]:
        steps = ((0.34 + 0.065 * i, 12 * i + side * (36 - 9 * i), height * (1 - 0.2 * i)) for i in range(5))
        return [(r * math.cos(math.radians(a)), r * math.sin(math.radians(a)), z) for r, a, z in steps]

    rows = [edge(-1, 0), edge(-0.7, 0.1), edge(0, 0.15), edge(0.7, 0.1), edge(1, 0)]
    tail = loft(rows, [BRASS, OXBLOOD, OXBLOOD, BRASS], closed=False)
    part("mount", (drum + tail.around(5)).forward())

    outside = [
        (0.22, 0.14),
        (0.21, 0.24, BRASS),
        (0.23, 0.25),
        (0.23, 0.28, OXBLOOD),
        (0.21, 0.29),
        (0.23, 0.41),
    ]
    mouth = [(0.25, 0.43, BRASS), (0.3, 0.48), (0.28, 0.5), (0.22, 0.47, IRON), (0.17, 0.38, LAMP), (0, 0.36)]
    part("barrel", lathe([*outside, *mouth], OXBLOOD, 20).forward())


def _clasp(side: int) -> Shape:
    """Three ribs on a hinge, like the fingers of a cupped hand."""
    arc = [(0, 0), (0.09, 0.09), (0.11, 0.19), (0.07, 0.28), (0, 0.33)]
    ribs = (
        tube([(x * side, y * (1 - 0.5 * z), z) for x, z in arc], [0.03, 0.03, 0.026, 0.02, 0], BRASS, 6)
        for y in (-0.2, 0, 0.2)
    )
    hinge = tube([(0, y, 0) for y in (-0.27, -0.26, 0.26, 0.27)], [0, 0.04, 0.04, 0], BRASS, 6)
    return join(hinge, *ribs).forward()


def cradle() -> None:
    """A crescent moon round an empty socket, with two clasps that close on the comet."""
    plate = slab(circle(0.47, 24), [(0, 0), (0, 0.04, BRASS), (-0.03, 0.055, MIDNIGHT)], IRON)

    def limb(share: float, height: float) -> list[tuple[float, float, float]]:
        angles = (math.radians(115 + 310 * i / 20) for i in range(21))
        depths = (math.sin(math.pi * i / 20) for i in range(21))
        radii = ((0.6 - 0.21 * depth * share, a, depth) for a, depth in zip(angles, depths, strict=True))
        return [(r * math.cos(a), r * math.sin(a), height * (0.4 + 0.6 * depth)) for r, a, depth in radii]

    rows = [limb(0, 0), limb(0.1, 0.11), limb(0.5, 0.15), limb(0.9, 0.11), limb(1, 0)]
    crescent = loft(rows, [OXBLOOD, OXBLOOD, BRASS, BRASS], closed=False)
    socket = lathe(
        [(0.25, 0.055), (0.24, 0.1, LAMP), (0.18, 0.1, BRASS), (0.15, 0.09, IRON), (0, 0.06)], BRASS, 20
    )
    stars = star(4, 0.06, 0.02, 0.02, ENAMEL).at(y=0.35, z=0.056).turned(z=-28).around(3, 28)
    part("plate", (plate + crescent + socket + stars).forward())
    part("left", _clasp(1), (-0.32, 0.08, 0))
    part("right", _clasp(-1), (0.32, 0.08, 0))


BUILDERS = (comet, cradle)
