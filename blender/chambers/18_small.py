"""The study's door leads out of a model on its floor. The small fit the duct, but cannot climb the steps."""

from blender.chambers._impossible import wall_gate
from blender.elsewall import kit
from blender.elsewall.mesh import Point

HEIGHT = 6.5
DESK = 0.9
DOOR = (2.4, 3.6)
PLASTER = 2.56  # Barely taller than a portal, so that no sill is too high for the small.
STEP = 0.8
BINDINGS = ("metal_red", "metal_green", "metal_stars", "metal_red", "metal_plain")


def build() -> kit.Chamber:
    hint = (
        "The duct is for the small, and the steps are not. "
        "From the far side, the mouse hole lets a shot back into the study."
    )
    chamber = kit.Chamber("The Astronomer's Study", hint=hint, sky="night", sun=250, fill=1.5)
    study = chamber.room((-6, 1, 0), (6, 11, HEIGHT), "metal_green", courses=(3.9,))
    study.band(3.9, HEIGHT, "metal_stars")
    _study(chamber, study)
    _model(chamber)
    _desk(chamber, study)
    _duct(chamber)
    _cabinet(chamber)
    return chamber


def _study(chamber: kit.Chamber, study: kit.Space) -> None:
    kit.entrance(study.south, 0, 0)
    wall_gate(study.north, "quarter", -4, 0, DOOR)
    study.floor_panel(0.5, 6, (5, 6), "metal_red")
    kit.inlay(chamber, (0.5, 6, 0), 1.8)
    study.south.panel((-4, 4), 0, 3.2, PLASTER, "plaster_warm")
    study.west.panel(3.2, 0, 3.2, PLASTER, "plaster_warm")
    study.east.panel(3.2, 0, 3.2, PLASTER, "plaster_warm")
    kit.window(study.west, 8, 1, 3, 4.4)
    kit.round_window(study.east, (3.2, 8), 5, 0.7)
    kit.dome(study, 4.2, rise=3, slit=250)
    kit.orrery(chamber, (0, 6, 5.8), 2.2, top=HEIGHT + 2.8)
    for wall in (study.west, study.east):
        kit.pilaster(wall, 5.4)
        kit.sconce(wall, 5.4, 2.8, 3, out=0.22)
    chamber.light((0, 4, 3.6), 9)
    chamber.light((-2.5, 8.5, 3.6), 6)


def _model(chamber: kit.Chamber) -> None:
    """An observatory at a quarter of the size, whose door is the other side of the study's."""
    house = chamber.block((-4.2, 4.2, 0), (-2.6, 5.8, 1.2), "metal_red", top="metal_green", trim=False)
    wall_gate(house.east, "quarter", 5, 0, (DOOR[0] / 4, DOOR[1] / 4))
    with chamber.placed((-3.4, 5, 0), scale=0.25):
        chamber.solid.box((-3.5, -3.5, 4.5), (3.5, 3.5, 4.9), "metal_brass")
        chamber.solid.lathe([(2.8, 4.9), (2.8, 5.6), (2.5, 6.9), (1.6, 7.9), (0, 8.4)], "metal_green", 12)
        chamber.decor.tube([(0, 0, 6), (2.6, -1.6, 9)], 0.4, "metal_brass")
        for yaw in (0, 90, 180, 270):
            with chamber.placed((0, 0, 0), yaw):
                chamber.solid.tube([(3.2, 3.2, 0), (3.2, 3.2, 4.5)], 0.3, "metal_brass", 6)
                for x in (-1.7, 0, 1.7) if yaw != 270 else ():
                    chamber.decor.box((x - 0.35, 3.2, 1.5), (x + 0.35, 3.26, 3.4), "metal_lamp", ["-y"])


def _desk(chamber: kit.Chamber, study: kit.Space) -> None:
    chamber.block(
        (4.2, 6.4, DESK - 0.1), (6, 11, DESK), "metal_brass", "metal_red", "metal_plain", trim=False
    )
    for y in (6.6, 10.8):
        with chamber.placed((4.4, y, 0)):
            chamber.solid.lathe([(0.1, 0), (0.05, 0.1), (0.11, 0.55), (0.06, DESK - 0.1)], "metal_brass", 8)
    study.east.panel(8.6, DESK, 2.4, PLASTER, "plaster_warm")
    _books(chamber, (5.75, 6.55, DESK), 0, 6)
    _books(chamber, (4.75, 10.78, DESK), 90, 4)
    for z, count in ((2.1, 17), (3, 12)):
        chamber.solid.box((3.5, 10.55, z - 0.06), (6, 11, z), "metal_brass")
        _books(chamber, (5.95, 10.78, z), 90, count)
    _candle(chamber, (4.5, 9.6, DESK))
    _candle(chamber, (4.6, 6.9, DESK))
    with chamber.placed((4.6, 8, DESK)):
        cup = [(0.16, 0), (0.17, 0.03), (0.06, 0.02), (0.11, 0.17), (0.09, 0.17), (0, 0.05)]
        chamber.solid.lathe(cup, "metal_brass")
    with chamber.placed((3.3, 8.6, 0)):
        chamber.solid.lathe([(0.28, 0), (0.05, 0.1), (0.05, 0.45), (0.3, 0.5)], "metal_brass", 10)
        chamber.solid.lathe([(0.3, 0.5), (0.3, 0.57), (0, 0.6)], "metal_red", 10)


def _books(chamber: kit.Chamber, at: Point, yaw: float, count: int) -> None:
    """A row that runs along `yaw`, with their spines to its left."""
    with chamber.placed(at, yaw):
        for index in range(count):
            y, tall = index * 0.11, 0.42 + 0.05 * (index * 3 % 4)
            chamber.solid.box((-0.17, y, 0), (0.2, y + 0.1, tall), BINDINGS[index % 5], ["-z"])
            for z in (0.06, tall - 0.1):
                chamber.decor.box((-0.18, y, z), (-0.17, y + 0.1, z + 0.03), "metal_brass", ["+x"])


def _candle(chamber: kit.Chamber, at: Point) -> None:
    with chamber.placed(at):
        chamber.solid.lathe([(0.12, 0), (0.03, 0.06), (0.03, 0.3), (0.08, 0.34), (0, 0.34)], "metal_brass", 8)
        chamber.decor.lathe([(0.03, 0.34), (0.03, 0.55), (0, 0.64)], "metal_lamp", 6)
    chamber.light((at[0], at[1], at[2] + 0.9), 0.8)


def _duct(chamber: kit.Chamber) -> None:
    top = DESK + 0.6
    for low, high in (((4.9, 11), (5.5, 13.2)), ((3.5, 12.6), (5.5, 13.2))):
        chamber.room((*low, DESK), (*high, top), "metal_green", ceiling="metal_green", trim=False)
    for at, yaw in (
        ((5.2, 10.98), 0),
        ((5.2, 11.7), 0),
        ((5.2, 12.4), 0),
        ((4.6, 12.9), 90),
        ((3.5, 12.9), 90),
    ):
        with chamber.placed((*at, DESK), yaw):
            for side in (-1, 1):
                chamber.decor.beam((side * 0.3, 0, 0), (side * 0.3, 0, 0.6), 0.06, 0.06, "metal_brass")
            chamber.decor.beam((-0.3, 0, 0.6), (0.3, 0, 0.6), 0.06, 0.06, "metal_lamp")
    for at in ((5.2, 11.4), (5.2, 12.8), (4.2, 12.9)):
        chamber.light((*at, DESK + 0.35), 0.25)
    chamber.element("field", (4.1, 12.9, DESK), 90, box=(0.6, 0.04, 0.6))


def _cabinet(chamber: kit.Chamber) -> None:
    """The room behind the glass. No line through the mouse hole reaches its plaster."""
    room = chamber.room((-2, 12, 0), (3.5, 20, 8.4), "metal_red")
    chamber.room((-1.5, 11, 1), (3, 12, 5.4), "metal_plain", ceiling="metal_plain", trim=False)
    kit.partition(chamber, (-1.5, 11.04, 1), (3, 11.04, 5.4), pane=4.5)
    chamber.room((1.7, 11, 0), (2.3, 12, 0.6), "metal_brass", ceiling="metal_brass", trim=False)
    chamber.solid.face([(1.7, 11.02, 0), (2.3, 11.02, 0), (2.3, 11.02, 0.6), (1.7, 11.02, 0.6)], "grate")
    for y in (10.98, 12.02):
        chamber.decor.beam((1.65, y, 0.63), (2.35, y, 0.63), 0.05, 0.05, "metal_lamp_cool")
    room.west.panel(13.6, 0, 2.8, PLASTER, "plaster_warm")
    for step in range(3):
        chamber.block((-2, 15.8 + step * 1.3, 0), (3.5, 20, STEP * (step + 1)), "metal_green")
    kit.way_out(room.north, 0.75, 3 * STEP)
    for wall in (room.west, room.east):
        kit.window(wall, 17.5, 3.6, 2, 3.6)
        kit.sconce(wall, 15.4, 3.6, 3, cool=True)
    kit.pendant(chamber, (0.75, 14.5, 6), 8.4, 14)
