"""Flinging a cube. One cube must serve two basins: first for the door, and then for the way out."""

from blender.chambers._flight import hoop, mortar
from blender.elsewall import kit
from blender.elsewall.kit.palette import BRASS
from blender.elsewall.mesh import Point

PLINTH, GALLERY, TOP, DROP = 1.85, 5, 12.5, 15.6  # Heights.
CHUTE = (8, 8)
BASIN = (7.4, 17)
DOOR = 21.6


def build() -> kit.Chamber:
    hint = (
        "Put a portal under the chute, then call for a cube. "
        "Once you are through the door, that cube is free to be posted somewhere else."
    )
    chamber = kit.Chamber("By Air Mail", hint=hint, sky="dawn", sun=118, elevation=33, walls="metal_red")
    hall = chamber.room((-10, 0, 0), (10, 32, TOP), courses=(GALLERY,))
    hall.band(0, GALLERY, "metal_green")
    kit.entrance(hall.south, 0, 0, 1)
    _chute(chamber, hall)
    _pool(chamber, hall)
    _stairs(chamber, hall)
    _gallery(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _chute(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Caged, so that only the cube has its fall."""
    (x, y), half = CHUTE, 1.6
    chamber.room((x - half, y - half, TOP), (x + half, y + half, DROP + 1), "metal_brass", cornice=False)
    chamber.element("dispenser post", (x, y, DROP))
    hall.floor_panel(x, y, (2 * half, 2 * half))
    corners = [(x - half, y - half), (x + half, y - half), (x + half, y + half), (x - half, y + half)]
    for a, b in zip(corners, corners[1:] + corners[:1], strict=True):
        kit.partition(chamber, (*a, 0), (*b, 3.2), "grate", 3.2)
        kit.partition(chamber, (*a, 3.2), (*b, TOP - 0.02), "glass", 3.2)
    chamber.light((x, y, 3), 4)
    chamber.element("switch post", (4.8, y - 1.2, 0), yaw=90, timer=1.0)
    kit.trail(chamber, "post", [(5.1, y - 1.2, 0), (x - half, y - 1.2, 0)])
    text = "The switch drops a cube down the chute, and calls back the last one."
    chamber.element("prompt", (4, y - 1.2, 0), box=(4, 5, 2.5), text=text)


def _basin(chamber: kit.Chamber, signal: str, at: Point, yaw: float) -> None:
    """A cube slides down its sides to the button, but a player could still walk out."""
    half, rim = 2.6, 2.35
    profile = [(across * 2**0.5, z) for across, z in ((0.72, 0), (0.72, 0.55), (half, rim))]
    chamber.element(f"button {signal}", at)
    with chamber.placed(at, yaw):
        chamber.solid.lathe(profile[::-1], "glass", 4, smooth=False)
        for radius, z in profile[1:]:
            with chamber.placed((0, 0, z)):
                chamber.decor.ring(radius, 0.3, 0.2, BRASS, 4)
        for corner in range(4):
            with chamber.placed((0, 0, 0), 45 + 90 * corner):
                chamber.decor.tube([(radius, 0, z) for radius, z in profile], 0.1, BRASS, 6)
        for side in (-half, half):
            kit.partition(chamber, (side, -half, rim), (side, half, rim + 2), "glass", half)
    chamber.light((*at[:2], at[2] + rim), 5)


def _pool(chamber: kit.Chamber, hall: kit.Space) -> None:
    x, y = BASIN
    chamber.room((-0.4, 11.4, -2), (10, 25, 0), "metal_green")
    chamber.element("liquid", (4.8, 18.2, -0.7), box=(10.4, 13.6, 1.3))
    chamber.block((x - 1.1, y - 1.1, -2), (x + 1.1, y + 1.1, PLINTH), "metal_red")
    _basin(chamber, "door", (x, y, PLINTH), -90)
    kit.medallion(hall.east, y, 7.6, 2.1)
    hall.west.panel(y, 8.6, 2.8, 3.2, "plaster_warm")
    kit.light_strip(hall.west, y, 8.1, 2.8)
    chamber.light((-7.5, y, 10), 5)
    hoop(chamber, (1.5, y, 8), -90, -21, 1.6, TOP)
    kit.pipe(chamber, [(x - 1, y, -0.09), (-0.4, y, -0.09)], 0.08)
    kit.trail(chamber, "door", [(x - 1.1, y, 0), (-0.4, y, 0), (-8.6, y, 0), (-8.6, DOOR, 0), (-10, DOOR, 0)])


def _stairs(chamber: kit.Chamber, hall: kit.Space) -> None:
    stairwell = chamber.room((-14, 20, 0), (-11, 32, GALLERY + 4), "metal_stars")
    kit.doorway(hall.west, DOOR, 0, "door")
    kit.stairs(chamber, (-12.5, 22.6, 0), (-12.5, 29.6, GALLERY), 3)
    chamber.block((-14, 29.6, 0), (-11, 32, GALLERY))
    kit.doorway(hall.west, 30.6, GALLERY, None)
    kit.skylight(stairwell, -12.5, 26, (2, 8))
    kit.sconce(stairwell.south, -12.5, 3, 3)
    kit.sconce(hall.west, (DOOR - 2, DOOR + 2), 3)


def _gallery(chamber: kit.Chamber, hall: kit.Space) -> None:
    gallery = chamber.block((-10, 25, -2), (10, 32, GALLERY), "metal_green")
    gallery.south.panel(-5.2, 0, 7, 3.4, "plaster_warm")
    mortar(chamber, (-4.4, 11.5, 0), 0, 53)
    hoop(chamber, (-4.4, 21, 10.4), 0, 24, 1.5, TOP)
    _basin(chamber, "delivered", (-4.4, 29.4, GALLERY), 0)
    kit.medallion(hall.north, -4.4, 9.7, 2)
    chamber.element("switch post", (-0.6, 25.8, GALLERY), timer=1.0)
    kit.trail(chamber, "delivered", [(-3.6, 29.4, GALLERY), (1, 29.4, GALLERY), (1, 32, GALLERY)])
    kit.way_out(hall.north, 1, GALLERY, "delivered")


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.trusses(hall, 6.4)
    kit.skylight(hall, (-5.6, 1), (3.2, 9.6, 16, 22.4, 28.8), (5.4, 4.6))
    kit.window(hall.east, (3.4, 22.4, 28.6), 6, 3.6, 5.4)
    kit.window(hall.west, (4, 10.5), 6, 3.6, 5.4)
    kit.round_window(hall.north, 6.2, 8.6, 2.2)
    kit.pilaster(hall.west, (7.25, 13.9, 25.6))
    kit.pilaster(hall.east, (25.4,))
    hall.west.panel((4, 10.5), 0, 4.6, 3.8, "plaster_warm")
    hall.east.panel(3.4, 0, 4.6, 3.8, "plaster_warm")
    hall.south.panel((-6, 6), 0, 6, 3.8, "plaster_warm")
    hall.floor_panel(0, 3, (20, 6))
    kit.round_window(hall.south, (-5.4, 0, 5.4), 8.6, 2)
    kit.planter(chamber, (-8.4, 14, 0), 1.5)
