"""Light fittings, each with its light."""

from ..lights import COOL, WARM
from ..mesh import Point
from .builder import Builder
from .palette import BRASS, IRON, LAMP
from .spaces import Places, Wall, each


def sconce(
    wall: Wall, along: Places, z: float, brightness: float = 1.8, cool: bool = False, out: float = 0
) -> None:
    """A lantern on a bracket. `out=0.22` puts it on a pilaster."""
    chamber = wall.chamber
    for middle in each(along):
        with chamber.placed(wall.point(middle, z, out), wall.yaw):
            # Solid, so that a portal is nudged off it.
            chamber.solid.box((-0.1, 0, -0.6), (0.1, 0.06, 0.1), BRASS, omit=["-y"])
            chamber.decor.tube(
                [(0, 0.05, -0.5), (0, 0.28, -0.48), (0, 0.36, -0.3)], 0.03, BRASS, 4, caps=False
            )
            with chamber.placed((0, 0.36, 0)):
                _lantern(chamber, cool)
        chamber.light(wall.point(middle, z, out + 0.8), brightness, COOL if cool else WARM)


def pendant(chamber: Builder, at: Point, top: float, brightness: float = 8, cool: bool = False) -> None:
    """A ringed globe, hung from the height `top`."""
    decor = chamber.decor
    with chamber.placed(at):
        decor.sphere((0, 0, 0), 0.36, _glass(cool))
        decor.lathe([(0.2, 0.3), (0.05, 0.48)], BRASS)
        decor.tube([(0, 0, 0.45), (0, 0, top - at[2])], 0.025, IRON, 4, caps=False)
        with chamber.placed((0, 0, 0), 40 * sum(at), 16):
            decor.lathe([(0.5, 0), (0.7, 0), (0.5, 0.03), (0.5, 0)], BRASS, 16)
    chamber.light(at, brightness, COOL if cool else WARM)


def lamp_post(
    chamber: Builder, at: Point, height: float = 2.6, brightness: float = 3, cool: bool = False
) -> None:
    with chamber.placed(at):
        chamber.solid.lathe([(0.22, 0), (0.18, 0.2), (0.07, 0.45), (0.04, height - 0.3)], IRON, 8)
        with chamber.placed((0, 0, height)):
            _lantern(chamber, cool)
    chamber.light((at[0], at[1], at[2] + height), brightness, COOL if cool else WARM)


def light_strip(
    wall: Wall, along: Places, z: float, width: float = 3, height: float = 0.14, cool: bool = False
) -> None:
    """A glowing bar in a brass channel. It lights only the bake, so it costs nothing in play."""
    for middle in each(along):
        with wall.frame(middle, z):
            half = width / 2
            wall.chamber.solid.box(
                (-half - 0.05, -0.05, 0), (half + 0.05, height + 0.05, 0.05), BRASS, ["-z"]
            )
            wall.chamber.decor.box((-half, 0, 0.05), (half, height, 0.09), _glass(cool), ["-z"])


def _glass(cool: bool) -> str:
    return "metal_lamp_cool" if cool else LAMP


def _lantern(chamber: Builder, cool: bool) -> None:
    chamber.decor.lathe([(0, -0.34), (0.11, -0.22)], BRASS, 6, smooth=False)
    chamber.decor.lathe([(0.1, -0.22), (0.16, 0.18)], _glass(cool), 6, smooth=False)
    chamber.decor.lathe([(0, 0.17), (0.21, 0.18), (0, 0.36)], BRASS, 6, smooth=False)
