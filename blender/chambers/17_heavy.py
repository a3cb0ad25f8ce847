"""A gate doubles what passes. One cube must pass twice, so portals take it back without halving it."""

import math

from blender.chambers._impossible import wall_gate
from blender.chambers._recall import dispenser
from blender.elsewall import kit

TERRACE, HEIGHT = 1.5, 11
SCALES_Y = 21
SMALL_GATE, LARGE_GATE = (2.2, 2.5), (4.4, 5)
# Each pan's x, signal and kilograms. A cube weighs 20, then 160, then 1,280; the doubled player 560.
PANS = ((-5.5, "heavy", 1000), (5.5, "light", 150))


def build() -> kit.Chamber:
    hint = (
        "Twice the size is eight times the weight, so one cube must grow twice. "
        "The gate shrinks it on the way back, but a portal does not."
    )
    chamber = kit.Chamber("The Weighing House", hint=hint, sky="night", sun=215, fill=1.6)
    hall = chamber.room((-11, 0, 0), (11, 30, HEIGHT), "metal_red", courses=(6.6,))
    hall.band(6.6, HEIGHT, "metal_stars")
    _terrace(chamber, hall)
    _far_side(chamber, hall)
    _balance(chamber)
    _decorate(chamber, hall)
    return chamber


def _terrace(chamber: kit.Chamber, hall: kit.Space) -> None:
    terrace = chamber.block((-11, 0, 0), (11, 8, TERRACE), "metal_green")
    terrace.floor_panel(0, 4, (5, 8), "metal_stars")
    chamber.room((-11, 8, -2), (11, 16, 0), "metal_green")
    chamber.element("liquid", (0, 12, -0.8), box=(22, 8, 1.2))
    kit.inlay(chamber, (0, 4.4, TERRACE), 2.2)
    kit.entrance(hall.south, 0, TERRACE)
    pier = chamber.block((-7.4, 6.4, TERRACE), (-3.6, 7.6, 4.9), "metal_stars")
    wall_gate(pier.south, "double", -5.5, TERRACE, SMALL_GATE)
    kit.armillary(chamber, (-5.5, 7, 4.9), 0.6)
    hall.south.panel((-6.5, 6.5), TERRACE, 7, 3.4, "plaster_cool")
    for wall in (hall.west, hall.east):
        wall.panel(3.5, TERRACE, 5.6, 3.4, "plaster_cool")
    for word, x in (("first", 4.2), ("second", 7)):
        dispenser(chamber, word, (x, 5.5, 5.4), HEIGHT + 3.2, (x, 7.3, TERRACE), 180)
        kit.trail(chamber, f"recall_{word}", [(x, 7.1, TERRACE), (x, 6, TERRACE)])
    for x in (-5, 5):
        chamber.light((x, 3, 5.5), 12)


def _far_side(chamber: kit.Chamber, hall: kit.Space) -> None:
    wall_gate(hall.north, "double", -5.5, 0, LARGE_GATE)
    for wall in (hall.west, hall.east):
        wall.panel((19, 26.5), 0, 5, 3.4, "plaster_cool")
    # Too low a door for a giant.
    lobby = chamber.room((3, 31, 0), (8, 34, 5), "metal_green")
    kit.doorway(hall.north, 5.5, 0, "out")
    kit.way_out(lobby.north, 5.5, 0)
    hall.north.mount("sign", 5.5, 4.4, scale=2, text="Exit. Usual size only.")
    kit.sconce(hall.north, (3.2, 7.8), 2.8, 3)
    chamber.element("and out", (5.5, 29, 1), inputs="light heavy")
    for x, word, weight in PANS:
        chamber.element(f"button {word}", (x, SCALES_Y, 0), weight=weight)
        kit.inlay(chamber, (x, SCALES_Y, 0), 2.4, star=False)
    kit.trail(chamber, "heavy", [(-5.5, 21.8, 0), (-5.5, 25, 0), (5, 25, 0), (5, 30, 0)])
    kit.trail(chamber, "light", [(6, 21.7, 0), (6, 30, 0)])


def _balance(chamber: kit.Chamber) -> None:
    """A beam on a column, with a canopy and a label hung over each button."""
    decor = chamber.decor
    kit.column(chamber, (0, SCALES_Y, 0), 9.4, 0.6)
    with chamber.placed((0, SCALES_Y, 10.4), pitch=90):
        beam = [(-5.9, 0), (-1, -0.5), (0, -1), (1, -0.5), (5.9, 0), (1, 0.35), (0, 2.2), (-1, 0.35)]
        decor.prism(beam, -0.15, 0.15, "metal_brass")
        decor.ring(1.5, 0.16, 0.4, "metal_brass")
        decor.sphere((0, 0, 0), 0.5, "metal_lamp")
    for x, _, weight in PANS:
        with chamber.placed((x, SCALES_Y, 0)):
            decor.lathe([(0, 7.2), (1.3, 7.4)], "metal_lamp", 16)
            decor.lathe([(1.3, 7.4), (2.2, 7.9), (2.2, 8), (0, 7.6)], "metal_brass", 16)
            for turn in (30, 150, 270):
                rim = (2.1 * math.cos(math.radians(turn)), 2.1 * math.sin(math.radians(turn)), 8)
                decor.tube((rim, (0, 0, 10.4)), 0.05, "metal_brass", 4, caps=False)
            for side in (-1, 1):
                decor.beam((side * 1.3, -1.6, 7), (side * 1.3, -1.6, 7.9), 0.06, 0.06, "metal_brass")
        for yaw in (0, 180):
            chamber.element("sign", (x, SCALES_Y - 1.6, 6.7), yaw, scale=1.9, text=f"{weight:,} kg")
        chamber.light((x, SCALES_Y, 5.5), 26)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.vault(hall, 6, "metal_stars", bay=7.5, glazed=6)
    kit.round_window(hall.north, (-5.5, 5.5), 8.6, 1.5)
    kit.pilaster(hall.north, (-1.5, 1.5))
    for wall in (hall.west, hall.east):
        kit.pilaster(wall, (7.5, 15, 22.7))
        kit.sconce(wall, (7.5, 15, 22.7), 5, 4, out=0.22)
        kit.window(wall, 11.5, 2.5, 3.6, 7.4)
        kit.window(wall, (19, 26.5), 7, 3, 3)
    for at in ((0, 12, 9), (-3, 27, 7), (3, 17, 12)):
        chamber.light(at, 24)
