"""A museum of three impossible exhibits: a house, a tunnel and a loop of five rooms.

Every gate fills the mouth of a passage, where the walls turn and the floor changes. No surface runs on across
one, so there is no texture or baked light that could fail to match. The sun reaches none of them.
"""

from blender.elsewall import kit
from blender.elsewall.materials import plain
from blender.elsewall.mesh import Pair, Point, arc

SUN = 255  # Nearly side on to every porch.
BALCONY = 4.4
BELOW = -12  # Where the rooms that need no sun are kept, out of sight of every window.
PORCH = 1.2  # Deep enough to keep the sun from its inner end.
INSET = 0.03  # Within 2 cm of its arch's face, a gate is drawn over that face's corners.
HOUSE_DOOR, ARCH = (1.6, 2.6), (2.4, 3.0)
LOOP_WALL = 2
LOOP = (
    ("plaster_warm", (0, 35, 0), "Room one. Go on, keep turning left, and count the corners."),
    ("metal_green", (0, 43, 0), "Room two"),
    ("metal_red", (-8, 43, 0), "Room three"),
    ("plaster_cool", (-8, 35, 0), "Room four. The next should be the first."),
    ("metal_stars", (0, 35, BELOW), "Room five, for which there is no room."),
)


def build() -> kit.Chamber:
    hint = "Walk round each exhibit, then through it. The trophy is on the balcony."
    chamber = kit.Chamber(
        "The Gallery", hint=hint, sun=SUN, elevation=52, floor="plaster_floor", fill=1.3, practice_ball=True
    )
    hall = _hall(chamber)
    _balcony(chamber, hall)
    _house(chamber)
    _tunnel(chamber)
    _loop(chamber, hall)
    return chamber


def _arch(wall: kit.Wall, along: float, size: Pair, depth: float) -> None:
    kit.archway(wall, along, wall.bottom, *size, depth, "metal_plain", "metal_floor")
    wall.chamber.light(wall.point(along, wall.bottom + size[1] - 0.8, -depth / 2), 0.5)


def _join(
    word: str, porch: tuple[kit.Wall, float], room: tuple[kit.Wall, float], size: Pair, depth: float
) -> None:
    """Makes the far end of one wall's arch open out of the other wall's."""
    for (wall, along), inward in ((porch, depth - INSET), (room, INSET)):
        box = (size[0], 0.1, size[1])
        wall.mount(f"gate {word}", along, wall.bottom + size[1] / 2, -inward, box=box, framed=False)


def _closet(chamber: kit.Chamber, low: Point, high: Point, brightness: float) -> None:
    """Never seen. It lights a porch from behind its gate, as the room that seems to be there would."""
    closet = chamber.room(low, high, "plaster", ceiling="plaster")
    chamber.paint(low, (high[0], high[1], low[2]), "plaster_floor")  # Gives the porch its brass threshold.
    chamber.light((*closet.middle, low[2] + 2), brightness, (1, 0.92, 0.8))


def _placard(chamber: kit.Chamber, at: Point, yaw: float, text: str) -> None:
    with chamber.placed(at, yaw):
        for x in (-0.7, 0.7):
            with chamber.placed((x, -0.06, 0)):
                chamber.solid.lathe([(0.16, 0), (0.04, 0.14), (0.035, 1.4), (0, 1.45)], "metal_brass", 6)
    chamber.element("sign", (at[0], at[1], at[2] + 1.25), yaw, box=(1.9, 0.04, 0.95), text=text)


def _hall(chamber: kit.Chamber) -> kit.Space:
    hall = chamber.room((-10, 0, 0), (10, 30, 9.5), "metal_green", courses=(BALCONY,))
    chamber.cell("hall", (-11, -3, -1), (11, 31, 15))
    hall.band(BALCONY, 9.5, "plaster")
    for x in (-5, 5):
        hall.floor_panel(x, 12.5, (6, 7), "metal_floor")
    hall.floor_panel(0, 15, (2.4, 30), "metal_red")
    hall.floor_panel(0, 5, (5, 5), "metal_stars")
    kit.inlay(chamber, (0, 5, 0), 2.2)
    kit.entrance(hall.south, 0, 0)
    hall.south.panel((-6, 6), 0, 4, 3.8)
    kit.medallion(hall.south, 0, 7, 1.6)
    kit.vault(hall, 5, "metal_stars", bay=6, glazed=6)
    kit.orrery(chamber, (0, 15, 9.5), 3.4, top=14.5)
    for wall in (hall.west, hall.east):
        wall.panel((3, 9, 15), 0, 4, 3.8)
        kit.pilaster(wall, (6, 12, 18))
        kit.sconce(wall, (6, 12, 18), 3, out=0.22)
        kit.window(wall, (3, 9, 15, 21), 5.1, 2.4, 3.5)
    return hall


def _balcony(chamber: kit.Chamber, hall: kit.Space) -> None:
    chamber.block((-10, 26, BALCONY - 0.4), (10, 30, BALCONY), "metal_plain", under="metal_stars")
    for side in (-1, 1):
        chamber.block((side * 7.4, 26, 0), (side * 10, 30, BALCONY), "metal_green")
        kit.stairs(chamber, (side * 8.7, 19.4, 0), (side * 8.7, 26, BALCONY), 2.6)
        kit.column(chamber, (side * 2.6, 26.5, 0), BALCONY - 0.4, material="metal_red")
        kit.planter(chamber, (side * 3.4, 29, BALCONY), 1.3)
        chamber.light((side * 4, 27.5, 2.6), 4)
    kit.railing(chamber, [(-7.3, 26.2, BALCONY), (7.3, 26.2, BALCONY)])
    hall.north.panel(0, BALCONY, 5, 5.1, "metal_stars")
    kit.round_window(hall.north, (-5.5, 5.5), 7, 1.4)
    kit.medallion(hall.north, 0, 11.6, 1.7)
    chamber.block((-1, 26.6, BALCONY), (1, 28.6, BALCONY + 0.3), "metal_red", "metal_red")
    chamber.element("exit", (0, 27.6, BALCONY + 0.3), 180)
    chamber.light((0, 27.6, 7.5), 5)


def _house(chamber: kit.Chamber) -> None:
    x, front, eaves = -5, 10, 3.4
    house = chamber.block((x - 2, front, 0), (x + 2, front + 4, eaves), "plaster_warm")
    house.band(0, 0.6, "metal_red")
    _closet(chamber, (x - 1.6, front + PORCH, 0), (x + 1.6, front + 3.6, 3), 1.5)
    _arch(house.south, x, HOUSE_DOOR, PORCH)
    kit.sconce(house.south, (x - 1.55, x + 1.55), 2.3, 0.8)
    for wall in (house.west, house.east, house.north):
        _curtained_window(wall, sum(wall.span) / 2, 1.3)
    with house.south.frame(x, eaves):
        chamber.solid.prism([(-2, 0), (2, 0), (0, 1.8)], -4, 0, "metal_green")
        for side in (-1, 1):
            slope = [(side * 2.4, -0.36), (side * 2.4, -0.14), (0, 2.02), (0, 1.8)]
            chamber.solid.prism(slope[::side], -4.3, 0.35, "metal_red")
        chamber.decor.tube(
            [(-2.42, -0.25, 0.35), (0, 1.93, 0.35), (2.42, -0.25, 0.35)], 0.09, "metal_brass", 4
        )
    chamber.solid.box((x + 0.8, front + 2.4, 4), (x + 1.4, front + 3, 5.8), "metal_green")
    chamber.solid.box((x + 0.7, front + 2.3, 5.8), (x + 1.5, front + 3.1, 5.95), "metal_brass")
    house.south.mount("sign", x, eaves + 0.42, box=(1.7, 0.04, 0.6), text="The House")
    _placard(
        chamber, (x - 2.4, 7.6, 0), -150, "Four metres wide. Walk round it to be sure, then step inside."
    )

    inside = _rotunda(chamber)
    _arch(inside.south, 0, HOUSE_DOOR, PORCH)
    _join("house", (house.south, x), (inside.south, 0), HOUSE_DOOR, PORCH)


def _curtained_window(wall: kit.Wall, along: float, z: float) -> None:
    plain("metal_curtain", (0.8, 0.55, 0.25), glow=(0.9, 0.55, 0.2))
    with wall.frame(along, z):
        wall.chamber.solid.box((-0.7, -0.1, 0), (0.7, 1.5, 0.06), "metal_plain", ["-z"])
        wall.chamber.decor.box((-0.85, -0.2, 0), (0.85, -0.1, 0.18), "metal_brass", ["-z"])
        for x in (-0.6, 0.03):
            for y in (0, 0.73):
                corners = ((x, y), (x + 0.57, y), (x + 0.57, y + 0.67), (x, y + 0.67))
                wall.chamber.decor.face([(*corner, 0.075) for corner in corners], "metal_curtain")


def _rotunda(chamber: kit.Chamber) -> kit.Space:
    y = -16
    room = chamber.room((-9, y - 9, 0), (9, y + 9, 8), "plaster_warm", ceiling="metal_red")
    chamber.cell("house", (-10, y - 11, -1), (10, y + 10, 15))
    room.floor_panel(0, y + 2, (8, 8), "metal_stars")
    kit.round_off(room)
    kit.dome(room, slit=SUN)
    kit.inlay(chamber, (0, y + 2, 0), 3.6, star=False)
    kit.telescope(chamber, (0, y + 2, 0), 120, 42, 1.1)
    for wall in (room.west, room.east):
        kit.window(wall, y, 2.2, 2.4, 4.8)
    for wall in (room.south, room.north):
        kit.medallion(wall, 0, 5.6, 1.3)
    for side in (-1, 1):
        kit.planter(chamber, (side * 5.2, y + 5.6, 0), 1.5)
        kit.lamp_post(chamber, (side * 4.4, y - 4.4, 0), brightness=6)
    _placard(chamber, (2.4, y - 3.4, 0), 160, "Eighteen metres wide. You are still in the little house.")
    return room


def _tunnel(chamber: kit.Chamber) -> None:
    x, near, far, spring, length = 5, 10, 15, 3.6, 36
    shed = chamber.block((x - 2, near, 0), (x + 2, far, spring), "metal_red")
    _closet(chamber, (x - 1.6, near + PORCH, 0), (x + 1.6, far - PORCH, 3.3), 1)
    with shed.south.frame(x, spring):
        chamber.solid.prism(arc(2, 0, 180), near - far, 0, "metal_green")
        for z in kit.spaced(near - far, 0, 1.25):
            chamber.decor.tube([(*point, z) for point in arc(2, 0, 180)], 0.1, "metal_brass", 4)
    for wall in (shed.west, shed.east):
        wall.panel((near + far) / 2, 0, 3.4, 3)
    _placard(chamber, (x + 2.4, 7.6, 0), 150, "Five metres long if you walk past it. Now walk through it.")

    bore = chamber.room((x - 1.6, -10, BELOW), (x + 1.6, length - 10, BELOW + spring), "metal_red")
    chamber.cell("tunnel", (x - 2.6, -12, BELOW - 1), (x + 2.6, length - 8, BELOW + 6))
    kit.vault(bore, 1.4, "metal_stars", bay=6, glazed=0)
    for wall in (bore.west, bore.east):
        wall.panel(kit.spaced(-7, length - 13, 6), BELOW, 4, 3.1)
        kit.sconce(wall, kit.spaced(-4, length - 16, 6), BELOW + 2.7, 1.8)
    bore.east.mount("sign", length / 2 - 10, BELOW + 1.5, text="Half way. Nineteen metres to go.")
    for word, outside, inside in (("near", shed.south, bore.south), ("far", shed.north, bore.north)):
        _arch(outside, x, ARCH, PORCH)
        _arch(inside, x, ARCH, PORCH)
        chamber.light(inside.point(x, BELOW + 2.6, 2), 2.5)
        _join(f"tunnel_{word}", (outside, x), (inside, x), ARCH, PORCH)
        outside.mount("sign", x, spring + 0.6, box=(1.9, 0.04, 0.6), text="The Tunnel")


def _loop(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Four rooms stand in a square. The fifth is let into the passage from the last to the first."""
    one, two, three, four, five = rooms = [_loop_room(chamber, number) for number in range(len(LOOP))]
    _closet(chamber, (-9, 33, BELOW), (-5, 37, BELOW + 4), 3)
    _closet(chamber, (-2, 40, BELOW), (2, 44, BELOW + 4), 3)
    doors = ((hall.north, 0), (one.north, 0), (two.west, 43), (three.south, -8), (four.east, 35))
    for wall, along in (*doors, (five.west, 35), (five.north, 0)):
        _arch(wall, along, ARCH, LOOP_WALL)
    _join("into_five", (five.west, 35), (four.east, 35), ARCH, LOOP_WALL)
    _join("out_of_five", (five.north, 0), (one.west, 35), ARCH, LOOP_WALL)

    # Each room's sign faces those who walk in, and its medallion is on their right.
    ahead = (one.east, two.north, three.west, four.south, five.east)
    right = (None, two.east, three.north, four.west, five.south)
    for (_, _, text), room, wall, side in zip(LOOP, rooms, ahead, right, strict=True):
        middle, floor = sum(wall.span) / 2, room.low[2]
        wall.mount("sign", middle, floor + 1.9, scale=1.4, text=text)
        kit.sconce(wall, (middle - 2, middle + 2), floor + 2.4, 1.2)
        if side:
            kit.medallion(side, sum(side.span) / 2, floor + 2.2, 1.1)
    chamber.element("cube", (2, 36.8, 0.3))
    chamber.element("sign", (0, 25.9, BALCONY - 0.35), 180, box=(3.2, 0.04, 0.8), text="The Five Rooms")
    _placard(chamber, (-4.2, 24.6, 0), -160, "A ring of five square rooms. Every turn is a right angle.")


def _loop_room(chamber: kit.Chamber, number: int) -> kit.Space:
    walls, (x, y, z), _ = LOOP[number]
    room = chamber.room((x - 3, y - 3, z), (x + 3, y + 3, z + 4.6), walls, ceiling="plaster")
    chamber.cell(f"room_{number + 1}", (x - 4, y - 4, z - 1), (x + 4, y + 4, z + 5.6))
    room.floor_panel(x, y, (3, 3), "metal_stars")
    kit.inlay(chamber, (x, y, z), 1.2)
    kit.pendant(chamber, (x, y, z + 3.4), z + 4.6, 4)
    return room
