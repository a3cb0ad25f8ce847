"""Parts that the chambers of the second act share: they show where a flight will go."""

import math

from blender.elsewall import kit
from blender.elsewall.kit.palette import BRASS, IRON, LAMP
from blender.elsewall.mesh import Point, arc

SLANT = (2.8, 3.6)


def hoop(chamber: kit.Chamber, at: Point, yaw: float, pitch: float, radius: float, top: float) -> None:
    """A ring of lamps to fly through along `yaw` and `pitch`, hung from the height `top`. It is not solid."""
    decor = chamber.decor
    with chamber.placed(at, yaw):
        with chamber.placed((0, 0, 0), pitch=90 + pitch):
            decor.ring(radius, 0.24, 0.3, BRASS)
            for x, y in arc(radius - 0.2, steps=8)[:-1]:
                with chamber.placed((x, y, 0)):
                    decor.lathe([(0, -0.2), (0.17, 0), (0, 0.2)], LAMP, 4, smooth=False)
        for side in (-radius, radius):
            decor.tube([(side, 0, 0), (side, 0, top - at[2])], 0.05, IRON, 4, caps=False)


def mortar(chamber: kit.Chamber, at: Point, yaw: float, pitch: float) -> None:
    """A slanted panel on a wedge, with its low edge on the floor and a quadrant that shows its angle."""
    half_width, half_length = SLANT[0] / 2, SLANT[1] / 2
    run, rise = half_length * math.sin(math.radians(pitch)), half_length * math.cos(math.radians(pitch))
    kit.slanted_panel(chamber, (*at[:2], at[2] + rise + 0.1), yaw, pitch, SLANT, material="plaster_warm")
    with chamber.placed(at, yaw + 90, 90):  # X is now forward and Y upward.
        wedge = [(run, 0), (-run, 2 * rise), (-run - 0.2, 0)]
        chamber.solid.prism(wedge, -half_width, half_width, "metal_red")
        for side in (-half_width - 0.22, half_width + 0.22):
            quadrant = [(run + x, y, side) for x, y in arc(2 * half_length, 90 + pitch, 180, 6)]
            chamber.decor.tube(quadrant, 0.07, BRASS, 4)
            muzzle = (1.6 * rise / half_length, rise + 1.6 * run / half_length, side)
            chamber.decor.tube([(0, rise, side), muzzle], 0.05, BRASS, 4)
            chamber.decor.sphere(muzzle, 0.13, LAMP, 6)


def dais(chamber: kit.Chamber, at: Point, steps: int = 3) -> None:
    """The trophy, on round steps and before a sunburst that shows it from across a hall."""
    x, y, z = at
    with chamber.placed(at):
        for step in range(steps):
            radius, top = 0.9 + 0.6 * (steps - step), 0.25 * (step + 1)
            chamber.solid.lathe([(radius, top - 0.25), (radius, top)], BRASS, 16)
            chamber.solid.lathe([(radius, top), (0, top)], "metal_red", 16, smooth=False)
    z += 0.25 * steps
    chamber.element("exit", (x, y, z), yaw=180)
    with chamber.placed((x, y + 1.2, z + 1.3), pitch=90):
        chamber.decor.ring(1.5, 0.1, 0.1, LAMP)
        for ray in range(16):
            with chamber.placed((0, 0, 0), 22.5 * ray):
                chamber.decor.prism([(-0.17, 1.6), (0.17, 1.6), (0, 2.4 if ray % 2 else 3.2)], 0, 0.06, BRASS)
    chamber.light((x, y - 2, z + 2.5), 7)
