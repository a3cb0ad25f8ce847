"""Two falls with no bottom. One carries you across a hall; the other gathers the speed to climb a tower."""

from blender.chambers._impossible import WELL, endless_fall, wall_gate, well
from blender.elsewall import kit

STOREY = 8  # The atrium is one storey, stacked on itself.
WELL_Y = 28
WELL_LOOP = (-6.5, -0.5)
GALLERY, TOWER = 24, 31


def build() -> kit.Chamber:
    hint = (
        "While the clock runs the well has no floor, and you only get faster. "
        "Have a portal waiting on that floor for when it comes back."
    )
    chamber = kit.Chamber("The Long Way Down", hint=hint, sky="night", sun=200, fill=1.6)
    atrium = _atrium(chamber)
    room = _well_room(chamber)
    _tower(chamber)
    kit.doorway(atrium.north, 0, 0)  # While it is shut, no storey draws the rooms beyond.
    kit.archway(room.north, 0, 0, 5, 4.2)
    chamber.cell("atrium", (-7, -2.5, -7), (7, 22.5, 11))
    chamber.cell("well", (-7, 22.5, -10), (7, 33.5, 6))
    chamber.cell("tower", (-7, 33.5, -1), (7, 48, TOWER + 6))
    return chamber


def _atrium(chamber: kit.Chamber) -> kit.Space:
    # It runs on past both gates, with the lamps of the storeys there, so that the light has no seam.
    atrium = chamber.room((-6, 0, -6), (6, 22, 10), "metal_green", cornice=False, courses=(-0.8, 0))
    atrium.band(-0.8, 0, "metal_red")
    for bottom, top in ((-6, -0.8), (5, 10)):
        atrium.band(bottom, top, "metal_stars")
    endless_fall(chamber, "atrium", atrium, -2, STOREY - 2)
    for near, far in ((0, 3.5), (18.5, 22)):
        chamber.block((-6, near, -0.5), (6, far, 0), "metal_red", under="metal_green")
    for side in (-1, 1):
        kit.railing(chamber, [(side * 2.4, 18.7, 0), (side * 5.8, 18.7, 0)], solid=False)
    kit.entrance(atrium.south, 0, 0)
    chamber.element("prompt", (0, 2.6, 0), box=(12, 1.8, 2.5), text="There is no bottom. Steer as you fall.")
    kit.sconce(atrium.north, (-3.6, 3.6), 2.6, 4)
    for wall in (atrium.west, atrium.east):
        kit.pilaster(wall, (4.5, 11, 17.5), -6, 10)
        kit.sconce(wall, (4.5, 11, 17.5), 2, 3, out=0.22)
        kit.archway(wall, (7.75, 14.25), 0.4, 3.4, 4, 0.1, "metal_stars")
        for y in (7.75, 14.25):
            kit.sconce(wall, y, 2.4, 2, cool=True, out=-0.1)
        kit.light_strip(wall, (7.75, 14.25), 0.1, 3.4, cool=True)
    for z in (2.5 - STOREY, 2.5, 2.5 + STOREY - 1):
        for y in (6, 16):
            chamber.light((0, y, z), 22)
    return atrium


def _well_room(chamber: kit.Chamber) -> kit.Space:
    """Its ceiling is low, so that no leap from the tower can end in the well."""
    room = chamber.room((-6, 23, 0), (6, 33, 5), "metal_red", ceiling="metal_stars")
    shaft = well(chamber, (0, WELL_Y), -9.5, 0)
    endless_fall(chamber, "loop", shaft, *WELL_LOOP, signal="clock")
    for x, y in ((a * WELL[0] / 2, WELL_Y + b * WELL[1] / 2) for a in (-1, 1) for b in (-1, 1)):
        chamber.decor.beam((x, y, WELL_LOOP[0] - 0.2), (x, y, -0.1), 0.12, 0.12, "metal_lamp_cool")
    for z in (-1.5, -3.5, -5.5):
        shaft.band(z - 0.1, z + 0.1, "metal_brass")
    room.floor_panel(0, WELL_Y, (5, 10), "metal_red")
    kit.inlay(chamber, (0, WELL_Y, 0), 2.2, star=False)
    chamber.element("switch clock", (-1.7, 25.4, 0), 180, timer=6)
    kit.trail(chamber, "clock", [(-1.7, 25.7, 0), (-1.7, WELL_Y, 0), (-WELL[0] / 2, WELL_Y, 0)])
    wall_gate(room.east, "well", WELL_Y)
    room.east.mount("sign", WELL_Y, 3.3, text="To the foot of the well")
    room.north.mount("sign", -4.4, 2.2, scale=1.5, text="The well is 9 m deep, or has no bottom.")
    room.north.mount("sign", 4.4, 2.2, scale=1.5, text="The way out is 24 m up.")
    room.west.panel(WELL_Y, 0, 8, 3.4, "plaster_cool")
    room.east.panel((24.8, 31.2), 0, 2.8, 3.4, "plaster_cool")
    kit.beams(room, 3.4, along="y")
    for x in (-3.4, 3.4):
        kit.pendant(chamber, (x, WELL_Y, 3.8), 5, 9)
    return room


def _tower(chamber: kit.Chamber) -> None:
    tower = chamber.room((-6, 34, 0), (6, 46, TOWER), "metal_green", courses=(5, 14))
    tower.band(5, 14, "metal_stars")
    tower.band(GALLERY, TOWER, "metal_red")
    kit.sconce(tower.north, (-3, 3), GALLERY + 2.8, 4)
    tower.floor_panel(0, 39.5, (3.6, 3.6))
    for low, high in (((-6, 42.5), (6, 46)), ((-6, 34), (-3, 46)), ((3, 34), (6, 46))):
        chamber.block((*low, GALLERY - 0.5), (*high, GALLERY), "metal_brass", under="metal_red")
    kit.way_out(tower.north, 0, GALLERY)
    kit.medallion(tower.north, 0, 2.6, 1.8)
    kit.dome(tower, rise=4)
    for wall, middle in ((tower.north, 0), (tower.west, 40), (tower.east, 40)):
        kit.window(wall, middle, 6, 3, 7)
        kit.window(wall, middle, 15, 3, 7)
        kit.pilaster(wall, (middle - 3.2, middle + 3.2), 0, GALLERY - 0.5)
        kit.sconce(wall, (middle - 3.2, middle + 3.2), 3, 3, out=0.22)
    for wall in (tower.west, tower.east):
        wall.panel(40, 0, 5, 3.4, "plaster_cool")
        kit.round_window(wall, 40, GALLERY + 3.2, 1.8)
    for z in (8, 14, 20):
        with chamber.placed((0, 39.5, z)):
            chamber.decor.lathe([(2.9, 0), (2.7, 0.1), (2.9, 0.2), (2.9, 0)][::-1], "metal_lamp_cool", 20)
            for side in (-1, 1):
                chamber.decor.beam((side * 2.9, 0, 0.1), (side * 6, 0, 0.1), 0.1, 0.1, "metal_brass")
    for z in (4, 11, 18, GALLERY + 4):
        chamber.light((0, 40.5, z), 22)
