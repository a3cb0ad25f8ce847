"""Light bridges. The one to the exit starts in a cage, so it is boarded by dropping on to it from another."""

from itertools import pairwise

from blender.chambers._optics import POOL_BED, SHEET, TARGET, pool, prompt, target
from blender.elsewall import kit

SOURCE_X = -7
CROSSING = (3, 13)  # Every redirected bridge passes over the island here, so a missed drop is safe.
MIDDLE, HIGH = 3.4, 6.4  # The heights of the upper two.
TOP = 11


def build() -> kit.Chamber:
    hint = (
        "You can follow a bridge through a portal. The caged one must be boarded from above: "
        "stand over the island, then move the portal."
    )
    chamber = kit.Chamber(
        "The Span", hint=hint, sky="dusk", sun=245, elevation=28, walls="metal_green", fill=1.5
    )
    hall = chamber.room((-12, 0, 0), (13, 22, TOP), ceiling="metal_red", courses=(MIDDLE - 0.5,))
    hall.band(0, MIDDLE - 0.5, "metal")
    pool(chamber, (-12, 0), (13, 22))
    _quay(chamber, hall)
    _island(chamber, hall)
    _last_span(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _quay(chamber: kit.Chamber, hall: kit.Space) -> None:
    quay = chamber.block((-12, 0, POOL_BED), (-4, 5, 0), "metal_green")
    kit.archway(hall.south, SOURCE_X - 1, 0, 3.2, 4.4, 2, "metal_red")
    chamber.element("spawn", (SOURCE_X - 1, 2, 0), -24)
    quay.north.mount("bridge", SOURCE_X, 0)
    target(hall.north, SOURCE_X, -SHEET)
    prompt(chamber, (SOURCE_X, 5, 0), (3, 3), "The light will bear your weight.")
    kit.railing(chamber, [(-11.7, 4.8, 0), (-8.2, 4.8, 0)])
    kit.railing(chamber, [(-5.8, 4.8, 0), (-4.2, 4.8, 0), (-4.2, 0.3, 0)])
    kit.planter(chamber, (-11, 3.6, 0), 1.3)
    chamber.light((-8, 1, 3.4), 5)


def _island(chamber: kit.Chamber, hall: kit.Space) -> None:
    x, y = CROSSING
    floor = -0.12
    target(hall.north, x, -SHEET)
    with chamber.placed((x, y, 0)):
        chamber.solid.lathe([(2.5, POOL_BED), (2.5, -0.4)], "metal_red", 16)
        chamber.solid.lathe([(2.5, -0.4), (2.8, -0.3), (2.8, floor), (2.6, floor)], "metal_brass", 16, False)
        chamber.solid.lathe([(2.6, floor), (0, floor)], "metal_floor", 16, False)
    kit.inlay(chamber, (x, y, floor), 1.5)
    wire_x = x + 1.7
    chamber.element("switch pressed", (wire_x, y - 1.3, floor), timer=1.0)
    chamber.element("latch shutter", (x, y, -1), inputs="pressed")
    kit.lamp_post(chamber, (x - 1.7, y + 1.5, floor), 2.2)
    kit.pipe(chamber, [(wire_x, y - 1.6, -0.7), (wire_x, 0, -0.7)], 0.12, "metal_plain")
    wire = [(wire_x, y - 1.6, -0.57), (wire_x, 0, -0.57), (wire_x, 0, HIGH + 1), (x + 1.3, 0, HIGH + 1)]
    kit.trail(chamber, "shutter", wire)
    recess = kit.doorway(hall.south, x, HIGH - SHEET, "shutter", 0.6)
    recess.south.panel(x, HIGH - SHEET, *TARGET)
    kit.light_strip(hall.south, x, HIGH + 3.3, 1.2, 0.1, cool=True)
    chamber.light((x, 2, HIGH + 2), 5)


def _last_span(chamber: kit.Chamber, hall: kit.Space) -> None:
    y = CROSSING[1]
    target(hall.west, y, MIDDLE - SHEET)
    # The cage has no floor, and the bridge slips out under its bars.
    corners = [(-12, y - 1.15), (-10.6, y - 1.15), (-10.6, y + 1.15), (-12, y + 1.15)]
    for a, b in pairwise(corners):
        kit.partition(chamber, (*a, MIDDLE + 0.3), (*b, MIDDLE + 3), "grate", pane=3)
    kit.partition(chamber, (*corners[0], MIDDLE + 3), (*corners[2], MIDDLE + 3), "grate", pane=3)
    chamber.light((-10, y, MIDDLE + 2), 4)
    landing = MIDDLE - 0.12
    chamber.block((11.6, y - 2, landing - 0.5), (13, y + 2, landing), "metal_red")
    kit.way_out(hall.east, y, landing)
    kit.sconce(hall.east, (y - 2.6, y + 2.6), landing + 2.6, 3)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.vault(hall, 6, along="x", bay=5, glazed=10)
    kit.armillary(chamber, (*CROSSING, 11.2), 2, top=16.8)
    kit.window(hall.west, (3, 8, 18.5), 3.6, 3, 6.2)
    kit.round_window(hall.west, 13, 8.6, 1.4)
    kit.window(hall.north, (-7, -2, 3, 8), 4, 2.8, 5.8)
    kit.window(hall.south, (-8, -2.5), 5.4, 3, 4.4)
    kit.pilaster(hall.north, (-9.5, -4.5, 0.5, 5.5, 10.5), material="metal_red")
    kit.sconce(hall.north, (-4.5, 0.5, 5.5), 2.2, 3, out=0.22)
    kit.pilaster(hall.west, (5.5, 10.5, 15.8), material="metal_red")
    kit.pilaster(hall.east, (4, 9, 17), material="metal_red")
    kit.pilaster(hall.south, (0.3, 5.7, 10.5), material="metal_red")
    kit.round_window(hall.east, (6.5, 19.5), 8.2, 1.5)
    kit.round_window(hall.south, 8.1, 8.2, 1.5)
