"""Three halls share one pillar. A bridge that passes behind it lands in the hall before its own."""

from blender.chambers._recall import dispenser
from blender.elsewall import kit

HALF, HEIGHT, PILLAR = 10, 10, 1.5
LEDGE = 4
CROSSING = 6.5  # The y of the high plaster, and so of a bridge from it.
APART = 40  # A whole number of texture tiles, so that the halls meet without a seam.
HALLS = ("metal_green", "metal_red", "metal_stars")


def build() -> kit.Chamber:
    hint = (
        "It takes three laps of the pillar to come home. Stand under the exit and look west: "
        "that is the plaster which really faces it."
    )
    chamber = kit.Chamber("Twelve Corners", hint=hint, sky="night", sun=180, ceiling="metal_stars", fill=1.6)
    green, red, blue = (_hall(chamber, index) for index in range(len(HALLS)))
    _exit_hall(chamber, green)
    _telescope_hall(chamber, red)
    _cube_hall(chamber, blue)
    return chamber


def _hall(chamber: kit.Chamber, index: int) -> kit.Space:
    x, colour = index * APART, HALLS[index]
    hall = chamber.room((x - HALF, -HALF, 0), (x + HALF, HALF, HEIGHT), colour)
    chamber.cell(colour, (x - HALF - 1, -HALF - 1, -1), (x + HALF + 1, HALF + 1, HEIGHT + 1))
    _pillar(chamber, hall, index)
    hall.floor_panel(x, -5.5, (6, 6), "metal_stars")
    kit.inlay(chamber, (x, -5.5, 0), 2.7)
    for wall, middle in ((hall.south, x), (hall.north, x), (hall.west, 0), (hall.east, 0)):
        wall.panel((middle - 6.5, middle + 6.5), 0, 5.6, 3.2, "plaster_cool")
        kit.pilaster(wall, (middle - 3, middle + 3), bottom=0)
        kit.sconce(wall, (middle - 3, middle + 3), 2.8, 2.5, out=0.22)
    hall.west.panel(CROSSING, LEDGE - 0.2, 2.4, 2.7)
    kit.light_strip(hall.west, CROSSING, 6.9, 2.4)
    kit.window(hall.north, x - 6.5, 4.4, 3, 4.4)
    for wall in (hall.west, hall.east):
        kit.round_window(wall, 0, 6.6, 1.9)
    kit.skylight(hall, (x - 6.5, x + 6.5), -5.5, (4, 6))
    for side in (-1, 1):
        kit.pendant(chamber, (x + side * 5, 5, 8), HEIGHT, 22)
        chamber.light((x + side * 4, -4.5, 6), 20)
    return hall


def _pillar(chamber: kit.Chamber, hall: kit.Space, index: int) -> None:
    """North of it, where every hall looks and is lit the same, each leads into the next."""
    x = hall.middle[0]
    pillar = chamber.block((x - PILLAR, -PILLAR, 0), (x + PILLAR, PILLAR, HEIGHT), "metal_stars")
    pillar.band(0, 1.2, "metal_plain")
    pillar.band(HEIGHT - 1.4, HEIGHT, "metal_brass")
    kit.medallion(pillar.south, x, 5.6, 1.15)
    pillar.south.mount("sign", x, 2.4, scale=1.4, text=("First lap", "Second lap", "Third lap")[index])
    hall.north.panel(x, 0, 6, HEIGHT, "metal")
    chamber.light((x, 5.5, 5), 12)
    cut = (HALF - PILLAR, 0.1, HEIGHT)
    for side, pair in ((1, index), (-1, (index - 1) % len(HALLS))):
        at = (x + side, (HALF + PILLAR) / 2, HEIGHT / 2)
        chamber.element(f"gate lap_{pair}", at, -90 * side, box=cut, framed=False)


def _ledge(chamber: kit.Chamber, x: float) -> None:
    chamber.block((x + 5.5, 2, LEDGE - 0.5), (x + HALF, HALF, LEDGE), "metal_plain", under="metal_red")
    kit.column(chamber, (x + 6.1, 2.6, 0), LEDGE - 0.5)
    kit.railing(chamber, [(x + 5.7, 4.8, LEDGE), (x + 5.7, 2.2, LEDGE), (x + 9.6, 2.2, LEDGE)])
    chamber.light((x + 7.5, 6, 1.6), 4)


def _exit_hall(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.entrance(hall.south, 0, 0)
    _ledge(chamber, 0)
    kit.way_out(hall.north, 7.7, LEDGE, "out")
    chamber.element("button out", (7.7, 4, LEDGE))
    kit.trail(chamber, "out", [(7.7, 4.8, LEDGE), (7.7, HALF, LEDGE)])
    chamber.element("bridge", (-PILLAR, 0, 0.33), 90)
    hall.west.panel(0, 0, 2, 2.6)
    kit.light_strip(hall.west, 0, 3, 2)
    kit.armillary(chamber, (7.6, -2, 0), 1.1)


def _telescope_hall(chamber: kit.Chamber, hall: kit.Space) -> None:
    x = hall.middle[0]
    kit.telescope(chamber, (x + 6, -1, 0), 150, 42, 1.05)
    kit.window(hall.south, x, 1.2, 3.6, 7)
    kit.planter(chamber, (x - 8.6, 0, 0), 1.5)


def _cube_hall(chamber: kit.Chamber, hall: kit.Space) -> None:
    x = hall.middle[0]
    _ledge(chamber, x)
    dispenser(chamber, "cube", (x + 7.5, 4, 7), HEIGHT, (x + 9, 9, LEDGE), 90)
    kit.window(hall.south, x, 1.2, 3.6, 7)
    kit.orrery(chamber, (x - 5.5, -3.5, 0), 3.2)
