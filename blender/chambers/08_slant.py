"""Slanted exits. One of three throws over the screen; the last one needs the well that was left behind."""

from blender.chambers._flight import hoop, mortar
from blender.elsewall import kit

RADIUS, TOP = 16, 13.5
WELL, SCREEN, LOGGIA = -8.8, 4.6, 5  # Heights.


def build() -> kit.Chamber:
    hint = (
        "You leave a slanted panel the way that it faces. "
        "Beyond the screen there is nothing to fall from, but portals work in both directions."
    )
    chamber = kit.Chamber("Up and Over", hint=hint, sky="dawn", sun=150, elevation=50, walls="metal_red")
    hall = chamber.room((-RADIUS, -RADIUS, 0), (RADIUS, RADIUS, TOP), courses=(SCREEN,))
    _well(chamber)
    _court(chamber, hall)
    _screen(chamber)
    _garden(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _well(chamber: kit.Chamber) -> None:
    # Narrow, so that whoever steps in meets the far side early, and drops straight.
    well = chamber.room((-1.5, -9.5, WELL), (1.5, -6.5, 0), "metal_red", "plaster_floor", cornice=False)
    kit.light_strip(well.west, -8, WELL + 3, 2)
    chamber.light((0, -8, WELL + 3), 5)
    # The stairs climb from a tunnel into the open.
    chamber.room((1.5, -9.1, WELL), (2.6, -6.9, WELL + 3.2), "metal_red", cornice=False)
    chamber.room((2.6, -9.1, WELL), (14.3, -6.9, 0), "metal_red", cornice=False)
    kit.stairs(chamber, (2, -8, WELL), (14.3, -8, 0), 2.2)
    kit.partition(chamber, (2.6, -9.1, 0), (9.8, -6.9, 0), "grate", 2.4)
    chamber.light((6, -8, -2), 5)


def _court(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.entrance(hall.south, 0, 0, 1)
    hall.south.panel((-3.8, 3.8), 0, 3, 4.2, "plaster_warm")
    # No nearer the screen, or a leap straight up out of the floor could be steered over it.
    hall.floor_panel(-4.4, -13.4, (15.2, 5.2))
    for x, y, yaw, pitch in ((7.6, -3.5, 35, 32), (6.6, -12.3, 65, 78), (-7.5, -7.2, -25, 63)):
        kit.inlay(chamber, (x, y, 0), 2.7, star=False)
        mortar(chamber, (x, y, 0), yaw, pitch)


def _screen(chamber: kit.Chamber) -> None:
    """Of grate, so that there is always plaster in reach for a way back."""
    kit.partition(chamber, (-RADIUS, 0, 0), (RADIUS, 0, SCREEN), "grate", 32)
    for x in (-13, -8, -3, 3, 8, 13):
        kit.column(chamber, (x, 0, 0), SCREEN + 0.1, 0.2)


def _garden(chamber: kit.Chamber, hall: kit.Space) -> None:
    # It has its back to the court, from where it cannot be shot.
    mortar(chamber, (0, 3.8, 0), 0, 62)
    hoop(chamber, (0, 9.5, 7.8), 0, 30, 2.3, TOP + 6.6)
    chamber.block((-4.6, 12, 0), (4.6, RADIUS, LOGGIA), "metal_green")
    loggia = chamber.room((-4.6, RADIUS, LOGGIA), (4.6, 20, 12.4), "metal_stars")
    kit.way_out(loggia.north, 0, LOGGIA)
    kit.sconce(loggia.north, (-3, 3), LOGGIA + 3, 4)
    for x in (-3.7, 3.7):
        kit.planter(chamber, (x, 13, LOGGIA), 1.5)
        kit.planter(chamber, (x * 2.4, 9.5, 0), 2.2)
    kit.inlay(chamber, (0, 9, 0), 3)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.round_off(hall, 10)
    kit.orrery(chamber, (0, 0, 12), 6, top=20.7)
    kit.dome(hall, 15, "metal_green", rise=9, oculus=0.6, slit=150)
    for wall in (hall.west, hall.east):
        wall.panel(-3, 0, 4.6, 4.2, "plaster_warm")
        kit.window(wall, (-2.8, 2.8), 6.4, 4, 6)
    kit.window(hall.south, (-2.8, 2.8), 6.4, 4, 6)
