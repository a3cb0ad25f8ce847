"""Clearing fields. A cube goes round the first by a grate, and holds the second aside for its own portal."""

from blender.chambers._optics import prompt
from blender.elsewall import kit

GALLERY = 3.4


def build() -> kit.Chamber:
    hint = (
        "A veil cannot touch what goes round it by portal. Let the cube hold the veils aside "
        "while you place one. Last of all, hold them aside yourself."
    )
    chamber = kit.Chamber("The Veils", hint=hint, sky="dusk", sun=230, walls="metal_red", fill=1.3)
    porch = chamber.room((-7, 0, 0), (7, 8, 7), "plaster", "plaster_floor")
    court = chamber.room((-10, 9, 0), (10, 23, 8.5), "metal_green")
    shrine = chamber.room((-6, 24, 0), (6, 31, 9), ceiling="metal_stars")
    chamber.cell("porch", (-8, -3, -1), (8, 8.5, 9))
    chamber.cell("court", (-11, 8.5, -1), (11, 23.5, 15))
    chamber.cell("shrine", (-7, 23.5, -1), (7, 37, 13))
    _porch(chamber, porch)
    _court(chamber, court)
    _shrine(chamber, shrine)
    return chamber


def _porch(chamber: kit.Chamber, porch: kit.Space) -> None:
    porch.north.panel(0, 0, 14, 7, "metal_red")
    kit.entrance(porch.south, 0, 0)
    chamber.room((-2.6, 8, 0), (2.6, 9, 5.6), "metal_plain", trim=False)
    chamber.element("field", (0, 8.5, 0), box=(5.2, 0.1, 5.6))
    prompt(chamber, (0, 7.5, 0), (5, 4), "A veil closes your portals, stops shots and dissolves cubes.")
    for x, screen in ((-4.9, "grate"), (4.9, "glass")):
        kit.archway(porch.north, x, 0.8, 2.4, 3.8)
        kit.partition(chamber, (x - 1.2, 8.5, 0.8), (x + 1.2, 8.5, 4.6), screen, pane=3)
    kit.sconce(porch.north, (-3.1, 3.1), 3.4)
    chamber.element("dispenser fresh", (3.4, 5.6, 3.6))
    kit.pipe(chamber, [(3.4, 5.6, 4.5), (3.4, 5.6, 7)], 0.3)
    chamber.element("switch recall", (5.6, 5.6, 0), timer=0.3)
    chamber.element("not fresh", (5.6, 5.6, -0.5), inputs="recall")
    prompt(chamber, (5.6, 5.6, 0), (1.8, 2.4), "{use} calls the cube home.")
    kit.inlay(chamber, (3.4, 5.6, 0), 0.9)
    kit.trail(chamber, "recall", [(5.4, 5.6, 0), (4.3, 5.6, 0)])
    kit.skylight(porch, (-4, 0), 4, (3, 5))
    kit.window(porch.west, (2.2, 5.8), 3.8, 2, 2.4)


def _court(chamber: kit.Chamber, court: kit.Space) -> None:
    court.band(0, 4, "plaster")
    court.north.panel(0, 0, 9, 8.5, "metal_red")
    court.south.panel(0, 0, 14, 8.5, "metal_red")
    for x in (-7.0, 7.0):
        court.floor_panel(x, 16, (6, 14))
    kit.vault(court, 5, along="x", bay=5, glazed=10)
    for wall in (court.west, court.east):
        kit.window(wall, (12, 16, 20), 4.6, 2.4, 3.1)
    kit.pilaster(court.north, (-4.2, 4.2))
    kit.sconce(court.north, (-4.2, 4.2), 3.2, 3, out=0.22)
    kit.round_window(court.north, (-8, 8), 6.1, 1.3)
    for x in (-3.4, 3.4):
        for y, scale in ((15.5, 1.5), (20.5, 2.1)):
            kit.planter(chamber, (x * scale**0.4, y, 0), scale)
    kit.pendant(chamber, (0, 16, 8.5), 13.5, 14)
    # Too far from the field to throw the cube through while standing on it.
    chamber.element("button aside", (0, 12.5, 0))
    kit.inlay(chamber, (0, 12.5, 0), 1.8, star=False)
    kit.trail(chamber, "aside", [(0, 13.2, 0), (0, 23.4, 0)])
    chamber.room((-3, 23, 0), (3, 24, 7.4), "metal_plain", trim=False)
    chamber.element("field aside", (0, 23.5, 0), box=(6, 0.1, 7.4), invert=True)


def _shrine(chamber: kit.Chamber, shrine: kit.Space) -> None:
    # The side walls cannot be seen from the button; the gallery's plaster can, but has its own field.
    for wall in (shrine.west, shrine.east):
        wall.panel(27.2, 0, 5.6, 3.8)
        kit.window(wall, 27.5, 4.6, 3, 3.6)
    gallery = chamber.room((-5, 31, GALLERY), (5, 34.5, 8.4), "metal_stars", cornice=False)
    gallery.north.panel((-3.5, 3.5), GALLERY, 2.8, 4.2)
    kit.way_out(gallery.north, 0, GALLERY, "exit")
    chamber.element("field aside", (0, 31.2, GALLERY), box=(10, 0.1, 5), invert=True)
    kit.trail(chamber, "aside", [(0, 23.6, 0), (0, 31, 0), (0, 31, GALLERY)])
    chamber.element("button exit", (2.2, 28, 0))
    wire = [(2.2, 28.7, 0), (2.2, 31, 0), (2.2, 31, GALLERY), (2.2, 33.6, GALLERY), (0.9, 33.6, GALLERY)]
    kit.trail(chamber, "exit", wire)
    kit.skylight(shrine, 0, 27.5, (8, 4))
    kit.sconce(shrine.north, (-4, 4), 2.4, 3)
    for x in (-3.4, 3.4):
        chamber.light((x, 32.6, 7), 4)
