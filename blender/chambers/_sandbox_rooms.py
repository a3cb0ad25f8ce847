"""What the sandbox's wings are made of: a row of rooms behind a door, and the fittings of an exhibit."""

from blender.elsewall import kit
from blender.elsewall.mesh import Point

HEIGHT, FRIEZE = 7, 5.8
AISLE = 4.85  # From the hall's axis to the line of a wing's doorways.
LABEL_HEIGHT, LABEL_TILT = 0.7, 35
DOOR = (2.8, 4.2)  # A player of double size fits.


def room(chamber: kit.Chamber, name: str, low: tuple[float, float], high: tuple[float, float]) -> kit.Space:
    """Dark, plain walls let plaster, light and machines stand out. Its floor takes portals."""
    space = chamber.room((*low, 0), (*high, HEIGHT), ceiling="metal_stars", cornice=False, courses=(FRIEZE,))
    space.band(FRIEZE, HEIGHT, "metal_green")
    chamber.cell(name, space.low, space.high)
    return space


def light(chamber: kit.Chamber, *places: tuple[float, float]) -> None:
    """Bright, because a level has one exposure: dim wings would bleach the hall."""
    for x, y in places:
        kit.pendant(chamber, (x, y, 5.1), HEIGHT, 32)


def join(hall: kit.Space, x: float, title: str, rooms: dict[str, kit.Space]) -> None:
    """A lit porch, then arches from room to room. Its shut door keeps the wing from being drawn."""
    porch = kit.archway(hall.north, x, 0, DOOR[0], 6.8, 1, "metal_red")
    porch.north.panel(x, DOOR[1] + 0.2, DOOR[0], 2.4, "metal_lamp")
    porch.north.recess(x, 0, DOOR, 1, "metal_plain")
    porch.north.mount("door", x, 0, -0.5, box=(DOOR[0], 0.3, DOOR[1]))
    hall.north.mount("sign", x, 8.2, box=(3.4, 0.04, 1.4), text=title)
    for space in rooms.values():
        space.floor_panel(x, space.middle[1], (DOOR[0], space.high[1] - space.low[1]), "metal_green")
    for space, beyond in zip(rooms.values(), list(rooms)[1:], strict=False):
        kit.archway(space.north, x, 0, DOOR[0], 4.4, floor="metal_green")
        sign(space.north, x, 5.3, beyond)


def bay(wall: kit.Wall, start: float, end: float, material: str = "metal_red") -> None:
    """A coloured field between pilasters, which sets an exhibit off from its neighbours."""
    wall.panel((start + end) / 2, 0, end - start, FRIEZE, material)
    kit.pilaster(wall, (start, end))


def sign(wall: kit.Wall, along: float, z: float, text: str) -> None:
    wall.mount("sign", along, z, box=(2.6, 0.04, 0.7), text=text)


def label(chamber: kit.Chamber, at: Point, yaw: float, text: str, width: float = 1.1) -> None:
    """A sign on a stand, for what has no wall near it. It is low, so that it hides no exhibit."""
    middle, half = (at[0], at[1], at[2] + LABEL_HEIGHT), (width / 2, width / 6)
    with chamber.placed(at, yaw):
        chamber.decor.lathe(
            [(0.16, 0), (0.14, 0.04), (0.025, 0.1), (0.025, LABEL_HEIGHT - 0.03)], "metal_brass", 8
        )
    with chamber.placed(middle, yaw, LABEL_TILT):
        chamber.decor.box((-half[0], -0.04, -half[1]), (half[0], 0, half[1]), "metal_red")
    chamber.element("sign", middle, yaw, LABEL_TILT, box=(width, 0.04, width / 3), text=text)


def switch(chamber: kit.Chamber, signal: str, x: float, y: float, text: str, timer: float = 0) -> None:
    """It faces south, as the player comes, with its label beside it."""
    chamber.element(f"switch {signal}", (x, y, 0), 180, timer=timer)
    label(chamber, (x + 0.95, y, 0), 180, text)


def answer(wall: kit.Wall, along: float, z: float, signal: str) -> None:
    """A lamp and a bell, to show that an exhibit has worked."""
    wall.mount(f"lamp {signal}", along, z, reach=5)
    wall.mount(f"sound {signal}", along, z, 0.3, sound="bell")


def wake_on_entry(chamber: kit.Chamber, signal: str, space: kit.Space) -> None:
    """What listens costs nothing until the player first comes into the room."""
    size = [high - low for low, high in zip(space.low, space.high, strict=True)]
    chamber.element(f"trigger {signal}", (*space.middle, 0), box=size, once=True)
