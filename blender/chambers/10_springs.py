"""Launch pads. Two of them throw the player at plaster, and a portal there spends their speed elsewhere."""

import math

from blender.chambers._flight import dais, hoop, mortar
from blender.elsewall import kit
from blender.elsewall.mesh import Point

BED, PODIUM, TERRACE, DECK, TROPHY, TOP = -2.5, 4, 7, 8, 9, 21  # Heights.
ISLAND = 18.5  # The line from the west wall's patch, over the island, to the terrace.
LIFT = (-12.5, 22.5)


def build() -> kit.Chamber:
    hint = (
        "A pad that throws you at plaster throws you into any portal there. "
        "To reach the trophy, first fly away from it."
    )
    chamber = kit.Chamber("The Springs", hint=hint, sky="dawn", sun=112, elevation=28, walls="metal")
    baths = chamber.room((-15, 0, BED), (15, 42, TOP), courses=(TERRACE,))
    baths.band(BED, TERRACE, "metal_stars")
    chamber.element("liquid", (0, 21, -0.9), box=(30, 42, 1.6))
    _stepping_stones(chamber, baths)
    _island(chamber, baths)
    _terrace(chamber)
    _great_spring(chamber, baths)
    _trophy(chamber, baths)
    _decorate(chamber, baths)
    return chamber


def _pad(chamber: kit.Chamber, at: Point, to: Point, arc: float) -> None:
    east, north, rise = (b - a for a, b in zip(at, to, strict=True))
    yaw = math.degrees(math.atan2(-east, north))
    chamber.element("pad", at, yaw, distance=math.hypot(east, north), rise=rise, arc=arc)


def _stone(chamber: kit.Chamber, at: Point) -> None:
    with chamber.placed(at):
        chamber.solid.lathe([(0.9, BED), (0.9, -0.9), (1.7, -0.2)], "metal_green")
        chamber.solid.lathe([(1.7, -0.2), (1.7, 0), (1.5, 0)], "metal_brass", smooth=False)
        chamber.solid.lathe([(1.5, 0), (0, 0)], "metal_floor", smooth=False)


def _stepping_stones(chamber: kit.Chamber, baths: kit.Space) -> None:
    chamber.block((-15, 0, BED), (15, 8, 0), "metal_green")
    chamber.block((-2.6, 0, 0), (2.6, 3, PODIUM), "metal_red")
    kit.archway(baths.south, 0, PODIUM, 3.2, 4.4, 1, "metal_red")
    chamber.element("spawn", (0, 1.4, PODIUM))
    first, second = (-5.6, 12, 0), (6, 11.6, 0)
    for stone in (first, second):
        _stone(chamber, stone)
    _pad(chamber, (0, 6.4, 0), first, 2.5)
    _pad(chamber, first, second, 4)
    _pad(chamber, second, (0.6, 16.4, 0), 5.5)


def _island(chamber: kit.Chamber, baths: kit.Space) -> None:
    chamber.block((-4.4, 14.6, BED), (4.6, 22, 0), "metal_green")
    chamber.element("checkpoint", (0, 16, 0), box=(8, 3, 2.5))
    # Its arc ends behind the wall, so that it meets the patch at its top, flying level.
    _pad(chamber, (-3.2, ISLAND, 0), (-17.2, ISLAND, 3), 0.1)
    baths.west.panel(ISLAND, 2.4, 2.8, 3.2, "plaster_warm")
    chamber.light((-13, ISLAND, 5), 5)
    hoop(chamber, (-9.5, ISLAND, 3.4), 90, 12, 1.8, TOP)
    mortar(chamber, (2.4, ISLAND + 1.4, 0), -90, 72)
    chamber.block((-15, 8, BED), (-10, 24, 0), "metal_green")
    _pad(chamber, (-11.2, 14.6, 0), (-1, 16.2, 0), 3)


def _terrace(chamber: kit.Chamber) -> None:
    terrace = chamber.block((9, 14, BED), (15, 25, TERRACE), "metal_green")
    kit.medallion(terrace.south, 11.8, 3.6, 2)
    kit.pilaster(terrace.west, (14.6, 19.5, 24.4))
    kit.sconce(terrace.west, (17, 22), 4, 3)
    chamber.element("switch pressed", (13.6, 16.6, TERRACE), yaw=90)
    chamber.element("latch lift", (13.6, 16.6, 1), inputs="pressed")
    _pad(chamber, (10.4, 15.2, TERRACE), (-12.8, 17.4, 0), 3)
    wire = [(13.6, 16.3, TERRACE), (14.6, 16.3, TERRACE), (14.6, 14, TERRACE), (14.6, 14, 0)]
    kit.trail(chamber, "lift", wire)
    kit.pipe(chamber, [(14.6, 14, -0.09), (14.6, 8, -0.09)], 0.08)
    kit.trail(chamber, "lift", [(14.6, 14, 0), (14.6, 4, 0), (-13.6, 4, 0), (-13.6, LIFT[1] - 1.5, 0)])


def _great_spring(chamber: kit.Chamber, baths: kit.Space) -> None:
    x, y = LIFT
    ride = {"rise": 0.3 - DECK, "speed": 4.0, "shuttle": True, "pause": 3.0}
    chamber.element("platform lift", (x, y, DECK), box=(3, 3, 0.3), **ride)
    deck = chamber.block((-15, y + 1.5, BED), (-10, 30, DECK), "metal_green")
    kit.pilaster(deck.south, (x - 2, x + 2))
    _pad(chamber, (x, 27, DECK), (x, -3.6, DECK + 5), 0.1)
    hoop(chamber, (x, 12, 13.2), 180, 10, 1.9, TOP)
    for along, middle in ((x, 14), (0, 18)):
        baths.south.panel(along, middle - 1.6, 2.8, 3.2, "plaster_warm")
        kit.light_strip(baths.south, along, middle - 2.1, 2.8)
        chamber.light((along, 2.5, middle), 6)
    hoop(chamber, (0, 20, 15), 0, -17, 2.8, TOP + 6)


def _trophy(chamber: kit.Chamber, baths: kit.Space) -> None:
    chamber.block((-5, 28, TROPHY - 0.8), (5, 42, TROPHY), "metal_red", under="metal_stars")
    kit.arcade(chamber, (-4.6, 28.4, -1.1), (4.6, 28.4, -1.1), TROPHY + 0.3, 3, "metal_red")
    for x in (-4.6, 4.6):
        kit.column(chamber, (x, 35, -1.1), TROPHY + 0.3, 0.4, "metal_red")
    kit.window(baths.north, 0, 0.4, 7, 7)
    dais(chamber, (0, 38, TROPHY), 5)
    for x in (-3.6, 3.6):
        kit.planter(chamber, (x * 1.1, 29.2, TROPHY), 1.6)


def _decorate(chamber: kit.Chamber, baths: kit.Space) -> None:
    kit.vault(baths, 6, "metal_green", bay=8.4, glazed=12)
    kit.window(baths.north, (-9.8, 9.8), 1, 7, 18)
    kit.round_window(baths.north, 0, 16.6, 3.2)
    for wall in (baths.west, baths.east):
        kit.pilaster(wall, (8.4, 33.6))
    kit.window(baths.east, (4.2, 12.6, 21), 10.5, 6, 9)
    kit.window(baths.east, (29.4, 37.8), 1, 6, 18.5)
    kit.window(baths.west, (12.6, 21, 29.4), 11.5, 6, 8)
    baths.south.panel((-7.5, 7.5), 0, 8, 3.6, "plaster_warm")
