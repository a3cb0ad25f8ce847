"""The fling. A small one uncovers a panel, and the board under that gives the fall for a great one."""

from blender.chambers._flight import dais, hoop
from blender.elsewall import kit

START, BALCONY, TROPHY, BOARD, TOP = 5, 3, 8, 18, 24  # Heights.
CLERESTORY = 14
PIERS = (7, 14, 21, 28, 35)
ACROSS = 17.5  # The line of the small fling.


def build() -> kit.Chamber:
    hint = (
        "A longer fall makes a longer flight. Step gently into the floor portal, "
        "and see where the highest panel sets you down."
    )
    chamber = kit.Chamber("The Long Nave", hint=hint, sky="dawn", sun=158, elevation=34, walls="metal_green")
    nave = chamber.room((-8, 0, 0), (8, 41, TOP), courses=(START, CLERESTORY))
    nave.band(0, START, "metal_red")
    nave.north.panel(0, TROPHY, 16, TOP - TROPHY, "metal_stars")
    _start(chamber, nave)
    _small_fling(chamber, nave)
    _great_fling(chamber, nave)
    _trophy(chamber, nave)
    _decorate(chamber, nave)
    return chamber


def _start(chamber: kit.Chamber, nave: kit.Space) -> None:
    terrace = chamber.block((-8, 0, 0), (8, 6.5, START), "metal_red")
    terrace.north.panel((-2.6, 2.6), 0, 4, 3.6, "plaster_warm")
    kit.archway(nave.south, 0, START, 3.2, 4.4, 1, "metal_red")
    chamber.element("spawn", (0, 3.6, START))
    kit.window(nave.south, (-5.4, 5.4), 7, 3.4, 15)
    kit.stairs(chamber, (-6.3, 13.6, 0), (-6.3, 6.5, START), 2.8)
    kit.railing(chamber, [(-4.8, 6.3, START), (-2, 6.3, START)])
    kit.railing(chamber, [(2, 6.3, START), (7.7, 6.3, START)])
    nave.floor_panel(0, 10.8, (4.5, 5))
    for x in (-2.9, 2.9):
        kit.lamp_post(chamber, (x, 13.6, 0))
    text = "Fall into one portal, and you fly out of the other just as fast. No fall can hurt you."
    chamber.element("prompt", (0, 5.2, START), box=(6, 2.6, 2.5), text=text)


def _small_fling(chamber: kit.Chamber, nave: kit.Space) -> None:
    nave.west.panel(ACROSS, 9.8, 3.4, 3.6, "plaster_warm")
    kit.light_strip(nave.west, ACROSS, 9.3, 3.4)
    chamber.light((-5.5, ACROSS, 12), 6)
    hoop(chamber, (-4.2, ACROSS, 11.6), -90, -5, 2.3, TOP + 1)
    chamber.block((3, 14.4, 0), (8, 20.6, BALCONY), "metal_red")
    kit.archway(nave.east, ACROSS, BALCONY, 5.4, 8, 0.6, "metal_stars")
    chamber.light((6, ACROSS, BALCONY + 4.5), 5)
    chamber.element("button landed", (6.4, ACROSS, BALCONY))
    chamber.element("latch shutter", (6.4, ACROSS, 1), inputs="landed")
    down = [(6.4, 16.8, BALCONY), (6.4, 14.4, BALCONY), (6.4, 14.4, 0), (6.4, 6.5, 0), (6.4, 6.5, START)]
    up = [(6.4, 1, START), (3, 1, START), (3, 0, START), (3, 0, BOARD + 2.4), (1.8, 0, BOARD + 2.4)]
    kit.trail(chamber, "shutter", [*down, *up])


def _great_fling(chamber: kit.Chamber, nave: kit.Space) -> None:
    recess = chamber.room((-1.7, -0.5, BOARD + 1.1), (1.7, 0, BOARD + 4.7), "metal_brass", trim=False)
    recess.south.panel(0, BOARD + 1.1, 3.4, 3.6, "plaster_warm")
    nave.south.mount("door shutter", 0, BOARD + 1.1, -0.16, box=(3.4, 0.3, 3.6))
    kit.sconce(nave.south, (-2.6, 2.6), BOARD + 3.8, 5)
    # Of grate, so that the panel can be seen and shot from below, and the floor portal from above.
    kit.partition(chamber, (-2.4, 0, BOARD), (2.4, 6, BOARD), "grate", 2.4)
    for x in (-2.4, 2.4):
        kit.railing(chamber, [(x, 0.1, BOARD), (x, 5.9, BOARD)])
        bracket = [(x, 0, BOARD - 5), (x, 0.9, BOARD - 2.4), (x, 3, BOARD - 0.7), (x, 6, BOARD - 0.1)]
        chamber.decor.tube(bracket, 0.14, "metal_brass", 6)
    for y, z, pitch in ((11, 20.3, -12), (18.5, 18, -23), (26, 14.2, -32)):
        hoop(chamber, (0, y, z), 0, pitch, 3, TOP + 4.6)


def _trophy(chamber: kit.Chamber, nave: kit.Space) -> None:
    terrace = chamber.block((-8, 24.5, 0), (8, 41, TROPHY), "metal_red")
    terrace.south.panel((-5, 5), 0, 4.6, 3.6, "plaster_warm")
    kit.archway(terrace.south, 0, 0, 3.8, 6.2, 2.4, "metal_stars")
    kit.pendant(chamber, (0, 25.5, 3.6), 6.1)
    kit.pilaster(terrace.south, (-2.5, 2.5))
    for x in (-5.2, 5.2):
        kit.medallion(terrace.south, x, 5.8, 1.4)
        kit.planter(chamber, (x * 1.2, 26, TROPHY), 1.8)
    kit.inlay(chamber, (0, 28.3, TROPHY), 3)
    kit.round_window(nave.north, 0, 18.9, 4.2)
    dais(chamber, (0, 36, TROPHY), 5)


def _decorate(chamber: kit.Chamber, nave: kit.Space) -> None:
    kit.vault(nave, 5, "metal_stars", bay=7, glazed=8)
    kit.inlay(chamber, (-1.5, 19, 0), 3.4)
    nave.west.panel(ACROSS, 0, 6, 3.6, "plaster_warm")
    nave.east.panel(10.5, 0, 6, 3.6, "plaster_warm")
    for wall in (nave.west, nave.east):
        kit.pilaster(wall, PIERS)
        kit.sconce(wall, (21, 35), 11.4, 3, out=0.22)
        kit.window(wall, (10.5, 17.5, 24.5, 31.5), 15, 4, 7.6)
        kit.window(wall, 10.5, 6.4, 4, 6.6)
