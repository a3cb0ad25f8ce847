"""Free play under a glass roof: plaster everywhere, and one of each toy. Two wings hold more."""

from blender.chambers._recall import dispenser
from blender.chambers._sandbox_light import light_wing
from blender.chambers._sandbox_motion import motion_wing
from blender.chambers._sandbox_rooms import label
from blender.elsewall import kit

HALF, LENGTH, HEIGHT = 18, 40, 13
CLERESTORY = 8
TERRACE, STAGE, TOWER = 2.4, 5, 10


def build() -> kit.Chamber:
    hint = "Nothing to solve. Try a portal on each of two facing walls, or one above the other."
    chamber = kit.Chamber(
        "The Playground", hint=hint, sun=250, elevation=48, floor="plaster_floor", sandbox=True
    )
    hall = _hall(chamber)
    _terrace(chamber, hall)
    _facing_walls(chamber, hall)
    _canopy(chamber, hall)
    _heights(chamber)
    _slopes(chamber)
    _light(chamber, hall)
    _toys(chamber)
    light_wing(chamber, hall)
    motion_wing(chamber, hall)
    label(chamber, (-2.6, 8.6, 0), 180, "More to try, on each side of the tower", 2.1)
    return chamber


def _hall(chamber: kit.Chamber) -> kit.Space:
    hall = chamber.room((-HALF, 0, 0), (HALF, LENGTH, HEIGHT), "plaster")
    chamber.cell("hall", hall.low, (HALF, LENGTH, HEIGHT + 7))
    hall.band(CLERESTORY, HEIGHT, "metal_green")
    hall.floor_panel(0, 16.5, (4, 33), "metal_green")
    hall.floor_panel(0, 18, (2 * HALF, 4), "metal_green")
    hall.floor_panel(0, 18, (8, 8), "metal_stars")
    kit.inlay(chamber, (0, 18, 0), 3.6)
    kit.orrery(chamber, (0, 20, 14), 4.5, top=20)
    kit.vault(hall, 7, "metal_stars", along="y", bay=8, glazed=10)
    for wall in (hall.west, hall.east):
        kit.pilaster(wall, (8, 16, 24, 32))
        kit.sconce(wall, (8, 16, 24, 32), 3.4, out=0.22)
        kit.window(wall, kit.spaced(4, 36, 8), CLERESTORY + 0.6, 3.2, 3.4)
    for wall in (hall.south, hall.north):
        kit.pilaster(wall, (-7, 7))
        kit.round_window(wall, (-12.5, 12.5), 10.3, 1.7)
        kit.medallion(wall, 0, 16.2, 2.4)
    return hall


def _terrace(chamber: kit.Chamber, hall: kit.Space) -> None:
    chamber.block((-5, 0, 0), (5, 2, TERRACE), "metal_red")
    kit.entrance(hall.south, 0, TERRACE)
    kit.stairs(chamber, (0, 6, 0), (0, 2, TERRACE), 4)
    for side in (-1, 1):
        kit.railing(chamber, [(side * x, y, TERRACE) for x, y in ((2.1, 1.8), (4.8, 1.8), (4.8, 0.2))])


def _facing_walls(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Eight metres apart, with things between them for an endless corridor to repeat."""
    y = 11
    hall.floor_panel(10, y, (12, 7), "metal_floor")
    hall.floor_panel(10, y, (8, 2.8), "metal_red")
    kit.inlay(chamber, (10, y, 0), 1.1)
    for x, inward in ((5.5, 1), (14.5, -1)):
        pier = chamber.block((x - 0.5, y - 2.5, 0), (x + 0.5, y + 2.5, 4.2), "metal_red")
        for wall in (pier.west, pier.east):
            wall.panel(y, 0, 4, 3.7)
        kit.armillary(chamber, (x, y, 4.2), 0.6)
        kit.lamp_post(chamber, (x + inward * 2.5, y + inward * 1.9, 0), 2.4, 2)
        kit.planter(chamber, (x + inward * 2.5, y - inward * 2.1, 0))


def _canopy(chamber: kit.Chamber, hall: kit.Space) -> None:
    """A plaster ceiling over a plaster floor, for falling without end."""
    x, y, under = -10, 13, 7
    roof = chamber.block((x - 3, y - 3, under), (x + 3, y + 3, under + 0.8), "metal_red", under="metal_stars")
    roof.ceiling_panel(x, y, (4, 4))
    hall.floor_panel(x, y, (6, 6), "metal_stars")
    hall.floor_panel(x, y, (4, 4))
    for corner in ((x + a, y + b, 0) for a in (-2.5, 2.5) for b in (-2.5, 2.5)):
        kit.column(chamber, corner, under, 0.3)
    roof.south.mount("sign", x, under + 0.38, box=(4.4, 0.04, 0.6), text="One above, one below")
    chamber.light((x, y, 4.5), 5)


def _heights(chamber: kit.Chamber) -> None:
    """Pads lead from the floor to the stage and on to the tower, and a lift goes straight up."""
    tower = chamber.block((-3, 33, 0), (3, LENGTH, TOWER), "metal_red")
    tower.south.panel(0, 0, 4.4, 4.2, "plaster_warm")
    tower.south.panel(0, 5, 4.4, 4.2, "plaster_warm")
    tower.west.panel(38.2, 3.6, 3, 4, "plaster_warm")
    tower.south.mount("sign", 0, 4.6, box=(4, 0.04, 0.5), text="Fall far, fly far")
    chamber.element("platform", (-4.4, 35, 0.3), rise=TOWER - 0.3, speed=3, pause=2.5)
    stage = chamber.block((9, 30, 0), (HALF, LENGTH, STAGE), "metal_green")
    stage.south.panel(13.5, 0, 7, 4.2, "plaster_cool")
    stage.west.panel(35, 0, 8, 4.2, "plaster_cool")
    chamber.element("pad", (11, 18, 0), distance=14.5, rise=STAGE, arc=2.5)
    chamber.element("pad", (12, 37, STAGE), 90, distance=12, rise=TOWER - STAGE, arc=2.5)
    kit.planter(chamber, (16.5, 31.5, STAGE), 1.5)
    for x in (-2.4, 2.4):
        kit.lamp_post(chamber, (x, 33.6, TOWER))


def _slopes(chamber: kit.Chamber) -> None:
    chamber.block((-HALF, 35, 0), (-11, LENGTH, 4), "metal_red")
    kit.ramp(chamber, (-14.5, 26, 0), (-14.5, 35, 4), 5, "plaster_cool")
    kit.slanted_panel(chamber, (5.6, 28, 1.7), 180, 45, (3, 4), foot=0)
    kit.slanted_panel(chamber, (15.4, 26, 1.9), 90, 60, (3, 4), foot=0)


def _light(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Both beams end on plaster. The laser's receiver rolls a great ball down the ramp."""
    hall.west.panel(20.5, 0, 5, 3, "metal_red")
    hall.west.panel(38.2, 4, 2, 1.4, "metal_red")
    hall.west.mount("laser", 22, 0.45)
    hall.west.mount("receiver ball", 19, 0.5)
    hall.west.mount("bridge", 38.2, 4.2)
    hall.west.mount("sign", 20.5, 1.9, scale=1.5, text="Bring the beam back to its neighbour.")
    chamber.element("prism", (-8, 20.5, 0.3))
    chamber.element("dispenser ball", (-14.5, 33, 8), prop="ball", size=2)
    kit.pipe(chamber, [(-14.5, 33, 9), (-14.5, 33, 17)], 0.3)
    kit.trail(chamber, "ball", [(-17.4, 19, 0), (-17.4, 35, 0), (-17.4, 35, 4)])


def _toys(chamber: kit.Chamber) -> None:
    for x, scale in ((-4.5, 1), (-8.5, 2)):
        chamber.element("gate size", (x, 26, 1.25 * scale), 180, scale=scale, two_sided=True)
    dispenser(chamber, "cube", (-9, 4, 4), 19, (-6.5, 4, 0))
    for at in ((-3.6, 12, 0.3), (-2.9, 12.2, 0.3), (-3.25, 12.1, 0.91)):
        chamber.element("cube", at)
    for at in ((2.4, 13, 0.25), (3.2, 15, 0.25)):
        chamber.element("ball", at)
