"""Two buttons in a library. One cube is carried through a portal; the other is caged, on a plaster floor."""

from random import Random

from blender.elsewall import kit
from blender.elsewall.kit.outlines import at_depth, square
from blender.elsewall.kit.palette import BRASS, IRON
from blender.elsewall.materials import plain

from ._seeing import prompt, smoked_glass

GALLERY, SHELVES, TOP = 2.8, 6.4, 10.5
END = 21  # The wall before the trophy.
DOOR = 5.4
BINDINGS = {
    "metal_book_red": (0.36, 0.06, 0.04),
    "metal_book_green": (0.06, 0.2, 0.12),
    "metal_book_blue": (0.06, 0.12, 0.3),
    "metal_book_tan": (0.5, 0.28, 0.1),
}


def build() -> kit.Chamber:
    hint = "Each button needs a cube. You cannot reach the caged one, but what is it resting on?"
    chamber = kit.Chamber("Light Reading", hint=hint, sun=140, elevation=44, walls="metal_red", fill=1.2)
    hall = chamber.room((-9, 0, 0), (9, END, TOP), ceiling="metal_stars", courses=(SHELVES,))
    hall.band(SHELVES, TOP, "plaster")
    hall.floor_panel(0, 9, (18, 18))
    _landing(chamber, hall)
    _low_button(chamber)
    _gallery(chamber, hall)
    _cage(chamber, 5.4, 11)
    _treasury(chamber, hall)
    _decorate(chamber, hall)
    return chamber


def _landing(chamber: kit.Chamber, hall: kit.Space) -> None:
    chamber.block((-3, 0, 0), (3, 1.8, GALLERY))
    kit.entrance(hall.south, 0, GALLERY)
    kit.stairs(chamber, (0, 5.8, 0), (0, 1.8, GALLERY), 6)
    prompt(chamber, "Pale floors take portals too.", (0, 3.8, 1.6), (6, 2.4))


def _low_button(chamber: kit.Chamber) -> None:
    chamber.element("cube", (-1.8, 8.6, 0.31), 20)
    prompt(chamber, "{use} picks up a cube, and puts it down.", (-2, 7.8, 0), (3.4, 4), "low", True)
    kit.inlay(chamber, (0.9, 10, 0), 1.1, star=False)
    chamber.element("button low", (0.9, 10, 0))
    prompt(chamber, "A button stays down only while something rests on it.", (1.2, 9.6, 0), (2, 2.6))
    kit.trail(chamber, "low", [(0.9, 10.7, 0), (0.9, 18.6, 0), (DOOR + 1.6, 18.6, 0), (DOOR + 1.6, END, 0)])
    kit.trail(chamber, "low", [(DOOR + 1.6, END, 0), (DOOR + 1.6, END, 3.2)])


def _gallery(chamber: kit.Chamber, hall: kit.Space) -> None:
    gallery = chamber.block((-9, 10, 0), (-4.6, END, GALLERY))
    hall.west.panel(13.4, GALLERY, 4.4, 3.4)
    hall.north.panel(-6.8, GALLERY, 3.4, 3.4)
    chamber.element("button high", (-6.2, 12.8, GALLERY))
    kit.trail(chamber, "high", [(-5.5, 12.8, GALLERY), (-4.6, 12.8, GALLERY), (-4.6, 12.8, 0), (-1, 12.8, 0)])
    kit.trail(chamber, "high", [(-1, 12.8, 0), (-1, 19.6, 0), (DOOR - 1.6, 19.6, 0), (DOOR - 1.6, END, 0)])
    kit.trail(chamber, "high", [(DOOR - 1.6, END, 0), (DOOR - 1.6, END, 3.2)])
    kit.pendant(chamber, (-6.2, 12.8, 6.6), TOP, 5)
    _bookcases(gallery.south, (-6.8,), 0, 3.8, 2.5)
    _bookcases(gallery.east, (11.3,), 0, 2, 2.5)
    _bookcases(gallery.east, (17,), 0, 7.4, 2.5)
    _bookcases(hall.west, (18.3,), GALLERY, 4.4, 3.3)


def _cage(chamber: kit.Chamber, x: float, y: float) -> None:
    half, height = 1.7, 3.2
    chamber.paint((x - 2.4, y - 2.4, 0), (x + 2.4, y + 2.4, 0), "metal_floor")
    chamber.paint((x - half, y - half, 0), (x + half, y + half, 0), "plaster_floor")
    chamber.element("cube", (x, y, 0.31))
    chamber.light((x, y, 2.6), 4)
    with chamber.placed((x, y, 0)):
        for yaw in range(0, 360, 90):
            with chamber.placed((0, 0, 0), yaw):
                kit.partition(chamber, (-half, half, 0), (half, half, height), "grate", pane=4)
                kit.column(chamber, (half + 0.08, half + 0.08, 0), height, 0.1, BRASS)
        # The roof is too steep for a cube to rest on.
        chamber.solid.lathe([(0, height), (2.75, height), (2.75, height + 0.2)], BRASS, 4, smooth=False)
        chamber.solid.lathe([(2.75, height + 0.2), (0, height + 3)], "metal_green", 4, smooth=False)
        chamber.decor.sphere((0, 0, height + 3), 0.2, BRASS, 8)
    prompt(chamber, "A shot passes through a grille, though you cannot.", (x + 0.4, y + 0.2, 0), (5.4, 5.4))


def _treasury(chamber: kit.Chamber, hall: kit.Space) -> None:
    """It has no plaster, so that a shot through the open door is no use."""
    room = chamber.room((-4, END + 1, 0), (8, END + 8, 8), "metal_stars")
    kit.archway(hall.north, 0, 0, 5.4, 7.1, lining="metal_brass")
    kit.partition(chamber, (-2.7, END + 0.5, 0), (2.7, END + 0.5, 7.1), smoked_glass(), pane=1.8)
    chamber.element("and both", (0, 0, -2), inputs="low high")
    kit.doorway(hall.north, DOOR, 0, "both")
    for step in (1, 2, 3):
        half = 2.5 - 0.5 * step
        chamber.block((-half, END + 3.5 - half, 0), (half, END + 3.5 + half, 0.25 * step), "metal_red")
    chamber.element("exit", (0, END + 3.5, 0.75), 180)
    kit.round_window(room.north, 0, 4.6, 2.2)
    kit.skylight(room, (1, 5), END + 4, (3.2, 4))
    chamber.light((0, END + 1.8, 2.6), 9)
    kit.sconce(room.north, (-3.2, 3.2, 6.4), 2.6, 3)
    prompt(chamber, "The door opens while both trails are lit.", (DOOR, END - 1.2, 0), (4, 2.4), "both", True)


def _decorate(chamber: kit.Chamber, hall: kit.Space) -> None:
    kit.beams(hall, 4.2)
    kit.skylight(hall, 0, (6.3, 10.5, 14.7, 18.9), (8, 3))
    for wall in (hall.west, hall.east):
        # Too shallow for a cube to rest in.
        kit.window(wall, (6.3, 10.5, 14.7, 18.9), SHELVES + 0.5, 2.4, 2.7, depth=0.08)
        wall.panel(7.2, 0, 4, 3.6)
        _bookcases(wall, (2.6,), 0, 4.2, 6)
        _bookcases(wall, (7.2,), 3.9, 4.2, 2.1)
    _bookcases(hall.south, (-6, 6), 0, 5, 6)
    _bookcases(hall.east, (12.2, 17.6), 0, 5, 6)
    _bookcases(hall.north, (6,), 3.7, 4.8, 2.4)
    kit.medallion(hall.north, -6, 8.3, 1.1)
    kit.medallion(hall.north, 6, 8.3, 1.1)


def _bookcases(wall: kit.Wall, places: tuple[float, ...], foot: float, width: float, height: float) -> None:
    solid, decor, half, depth = wall.chamber.solid, wall.chamber.decor, width / 2, 0.1
    for name, colour in BINDINGS.items():
        plain(name, colour, 0.6)
    shelves = kit.spaced(0.2, height, 0.72)
    for along in places:
        random = Random(f"{wall.level} {along} {foot}")
        with wall.frame(along, foot):
            solid.box((-half, 0, 0), (half, height, depth), IRON, omit=["-z"])
            for x in (-half, half):
                decor.box((x - 0.08, -0.02, 0), (x + 0.08, height + 0.02, 0.24), BRASS, omit=["-z"])
            for y in shelves:
                decor.box((-half, y - 0.07, depth), (half, y + 0.01, 0.22), BRASS, omit=["-z", "-x", "+x"])
            for y in shelves[:-1]:
                x = 0.1 - half
                while (thickness := random.uniform(0.13, 0.27)) < half - 0.08 - x:
                    spine = square(thickness - 0.025, random.uniform(0.38, 0.6))
                    spine = [(x + thickness / 2 + a, y + b) for a, b in spine]
                    decor.face(at_depth(spine, 0.17), random.choice(list(BINDINGS)))
                    x += thickness
