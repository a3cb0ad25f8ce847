"""Timers. Two switches at once start the ferry; a fuse then sends the lift up before the ferry can return."""

import math
from itertools import pairwise

from blender.chambers._optics import prompt
from blender.elsewall import kit

PIT = -3.5
LOFT = 3.2
GANTRY = 7.5
TOP = 14
FUSE_SECONDS = 7  # Portals take about half as long; the ferry or the stairs take over 8.
LIFT = (-7.6, 4)


def build() -> kit.Chamber:
    hint = (
        "Place both portals before you start a clock. The far switch has no plaster beside it, "
        "but the quickest way back from there is down."
    )
    chamber = kit.Chamber("Clockwork", hint=hint, sky="dusk", sun=128, fill=1.6)
    hall = chamber.room((-9, 0, 0), (9, 33, TOP), courses=(GANTRY,))
    hall.band(GANTRY, TOP, "metal_red")
    hall.east.panel(5, 0, 8, 4, "plaster_warm")
    hall.west.panel(7.8, 0, 3.6, 3.8, "plaster_warm")
    hall.south.panel((-4.4, 4.4), 0, 3.6, 3.8, "plaster_warm")
    kit.entrance(hall.south, 0, 0)
    _pit(chamber)
    _lofts(chamber)
    _fuse(chamber)
    _gantry(chamber, hall)
    _clock(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _pit(chamber: kit.Chamber) -> None:
    """No floor is plaster, so there is no fling."""
    chamber.room((-9, 10, PIT), (9, 28, 0), "plaster_warm")
    kit.stairs(chamber, (7.7, 15.5, PIT), (7.7, 10, 0), 2.6)
    kit.inlay(chamber, (0, 19, PIT), 4.5)
    chamber.element("platform running", (0, 26.7, 0), 180, rise=0.0, distance=15.4, shuttle=True, pause=3.0)
    for x in (-0.8, 0.8):
        chamber.decor.beam((x, 10, -0.4), (x, 28, -0.4), 0.1, 0.16, "metal_brass", caps=False)
    kit.railing(chamber, [(-8.7, 9.8, 0), (-1.5, 9.8, 0)])
    for y in (14, 24):
        chamber.light((-4, y, -1), 6)


def _lofts(chamber: kit.Chamber) -> None:
    for side, signal in ((-1, "west"), (1, "east")):
        # So low that any portal in it settles to where it can be walked into.
        chamber.room((side * 9, 13, LOFT), (side * 13, 18, LOFT + 3.2), "plaster_warm")
        chamber.element(f"switch {signal}", (side * 9.6, 15.5, LOFT), timer=6.0)
        chamber.light((side * 10.5, 15.5, 5.6), 3)
        prompt(
            chamber, (side * 11, 15.5, LOFT), (4, 5), "The ferry starts when both lofts' clocks are ticking."
        )
        # Each wire comes round to the ferry's dock, where the two can be seen lit together.
        x, z = side * 9, 1.6
        wire = [(x, 15.5, LOFT), (x, 15.5, z), (x, 9.4, z), (x, 9.4, 0), (side * 0.2, 9.4, 0)]
        kit.trail(chamber, signal, wire)
    chamber.element("and both", (0, 9, -0.5), inputs="west east")
    chamber.element("latch running", (0, 8, -0.5), inputs="both")
    kit.trail(chamber, "running", [(0, 9.3, 0), (0, 10, 0)])


def _fuse(chamber: kit.Chamber) -> None:
    """One length of trail lights each second, and the lift leaves when the last does."""
    x, y, z = -9, 29.5, 0.8
    chamber.element("switch fuse0", (-5, y, 0), timer=float(FUSE_SECONDS))
    prompt(chamber, (-5, y, 0), (6, 3), f"{FUSE_SECONDS} seconds after this is pressed, the lift goes up.")
    kit.lamp_post(chamber, (-3.6, 31.5, 0))
    kit.trail(chamber, "fuse0", [(-5.2, y, 0), (x, y, 0), (x, y, z)])
    joints = kit.spaced(y, 10, (y - 10) / (FUSE_SECONDS - 1))
    for second, (start, end) in enumerate(pairwise(joints), 1):
        chamber.element(f"delay fuse{second}", (x, start, z), inputs="fuse0", seconds=float(second))
        kit.trail(chamber, f"fuse{second}", [(x, start, z), (x, end + 0.2, z)])
    chamber.element("delay leave", (x, 6, -0.5), inputs="fuse0", seconds=float(FUSE_SECONDS))
    chamber.element("delay linger", (x, 5, -0.5), inputs="leave", seconds=4.0)
    chamber.element("or lift", (x, 4, -0.5), inputs="leave linger")
    kit.trail(chamber, "lift", [(x, 10, z), (x, 9.75, z), (x, 9.75, 0)])
    kit.trail(chamber, "lift", [(-8.2, 9.1, 0), (-8.2, LIFT[1] + 1.3, 0)])


def _gantry(chamber: kit.Chamber, hall: kit.Space) -> None:
    x, y = LIFT
    chamber.element("platform lift", (x, y, 0.3), rise=GANTRY - 0.3, speed=2.5)
    for side in (-0.8, 0.8):
        chamber.decor.box((-9, y + side - 0.08, 0), (-8.85, y + side + 0.08, GANTRY + 1), "metal_brass")
    chamber.block((-9, y + 1.3, GANTRY - 0.4), (-6.2, 30, GANTRY), "metal_plain", under="metal_green")
    chamber.block((-9, 30, GANTRY - 0.4), (-4.8, 33, GANTRY), "metal_plain", under="metal_green")
    kit.way_out(hall.north, -6.8, GANTRY)
    for at in (6, 11, 20, 25, 30):
        chamber.decor.beam((-9, at, GANTRY - 2.6), (-6.5, at, GANTRY - 0.4), 0.16, 0.2, "metal_brass")
        kit.sconce(hall.west, at + 1, GANTRY + 2.6, 3)
    chamber.solid.tube([(-6.3, y + 1.4, GANTRY + 1), (-6.3, 30, GANTRY + 1)], 0.05, "metal_brass")
    for post in kit.spaced(y + 1.4, 30, 2):
        chamber.solid.beam((-6.3, post, GANTRY), (-6.3, post, GANTRY + 1), 0.07, 0.07, "metal_plain", False)


def _clock(chamber: kit.Chamber, hall: kit.Space) -> None:
    """The dial is a window, seen from inside the tower among its wheels."""
    decor, x, z, radius = chamber.decor, 0.6, 8.4, 4.2
    kit.round_window(hall.north, x, z, radius)
    with hall.north.frame(x, z):
        decor.ring(radius * 0.76, 0.12, 0.12, "metal_brass")
        for hour in range(12):
            with chamber.placed((0, 0, 0), hour * 30):
                decor.box((-0.13, radius * 0.78, -0.1), (0.13, radius * 0.97, 0.05), "metal_lamp", ["-z"])
        for turn, length in ((-62, 3.6), (148, 2.5)):
            with chamber.placed((0, 0, length / 20), turn):
                decor.prism([(0, -0.9), (0.26, 0), (0, length), (-0.26, 0)], 0, 0.05, "metal_plain")
    for along, height, size in ((6.9, 4.4, 1.8), (4.4, 2.5, 1.2), (7.3, 7.35, 1.05), (7, 10.1, 1.55)):
        _wheel(hall.north, along, height, size)
    for along, height, size in ((22.5, 4, 2.5), (26.6, 2.9, 1.6), (29.3, 4.6, 1.45)):
        _wheel(hall.east, along, height, size)
    _wheel(hall.west, 22.5, 4.2, 1.9)
    chamber.light((3, 29, 4), 14)


def _wheel(wall: kit.Wall, along: float, z: float, radius: float) -> None:
    chamber, teeth = wall.chamber, round(radius * 9)
    with wall.frame(along, z), chamber.placed((0, 0, 0.22)):
        chamber.decor.lathe([(radius, -0.1), (radius, 0.1), (radius * 0.8, 0.1)], "metal_brass", 18, False)
        chamber.decor.lathe([(0.3, -0.22), (0.3, 0.16), (0, 0.24)], "metal_plain", 8, False)
        for tooth in range(teeth):
            with chamber.placed((0, 0, 0), 360 * tooth / teeth):
                root = radius * math.cos(math.pi / 18)
                outline = [
                    (0.2, root - 0.02),
                    (0.1, radius + 0.24),
                    (-0.1, radius + 0.24),
                    (-0.2, root - 0.02),
                ]
                chamber.decor.face([(a, b, 0.08) for a, b in outline], "metal_brass")
        for spoke in range(3):
            with chamber.placed((0, 0, spoke * 0.01), 60 * spoke + 20 * along):
                chamber.decor.beam(
                    (-radius * 0.85, 0, 0), (radius * 0.85, 0, 0), 0.2, 0.1, "metal_brass", False
                )


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.trusses(hall, 5.5)
    kit.skylight(hall, 1, (8.25, 13.75, 19.25, 24.75), (10, 3.4))
    kit.window(hall.east, (3, 9, 15, 21, 27), 8.4, 3.4, 4.6)
    kit.window(hall.south, (-3, 3), 8.4, 3.4, 4.6)
    kit.inlay(chamber, (0, 5.5, 0), 2.4)
    kit.sconce(hall.east, 11.5, 4.6, 3)
    kit.sconce(hall.west, (11.9, 27), 3.4, 3)
    kit.sconce(hall.west, 1.6, 3, 4)
    hall.floor_panel(0, 5, (6.4, 10), "metal_red")
