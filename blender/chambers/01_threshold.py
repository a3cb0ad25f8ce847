"""No gun. Walk out of a glass pavilion by a portal; then switches send its end to the balconies."""

import math

from mathutils import Vector

from blender.elsewall import kit
from blender.elsewall.kit.outlines import arched, at_depth, circle, fill_corners, follow, square, surround
from blender.elsewall.kit.palette import BRASS, GLASS, IRON
from blender.elsewall.kit.shell import Paint
from blender.elsewall.mesh import Pair, Point, arc, placement

from ._seeing import prompt, smoked_glass

RADIUS, TOP = 15, 11.5  # Of the rotunda, to the middle of each of its twelve sides.
HALF_SIDE = RADIUS * math.tan(math.radians(15))
BALCONY, DAIS = 4, 0.6
WEST = 60  # The yaw of the first balcony from the middle.
SPAWN = (0, -11.8, 0)
ORIGIN = (0, 0, 0)


def build() -> kit.Chamber:
    hint = "The {colour_b} portal always leads to the {colour_a} one, wherever a switch has sent it."
    chamber = kit.Chamber("Threshold", hint=hint, gun="none", sun=235, elevation=36, walls="plaster")
    corners = (-RADIUS, -RADIUS, 0), (RADIUS, RADIUS, TOP)
    hall = chamber.room(*corners, floor="plaster_floor", ceiling=GLASS, trim=False)
    _rotunda(chamber, hall)
    _pavilion(chamber)
    _dais(chamber)
    _west_balcony(chamber)
    _north_balcony(chamber, hall)
    with chamber.placed(ORIGIN, -WEST):
        _balcony(chamber, 3, 4)
        kit.telescope(chamber, (0, 13, BALCONY), 125, 38, 0.85)
    return chamber


def _pavilion(chamber: kit.Chamber) -> None:
    middle, radius, height = (0, -10, 0), 4.2, 5.6
    chamber.element("spawn", SPAWN)
    # Each faces the spawn, so the player sees themself in both.
    for signal, colour, x, y in (("first", "a", -2.4, -8.5), ("", "b", 4.7, -4.6)):
        yaw = math.degrees(math.atan2(x - SPAWN[0], SPAWN[1] - y))
        _stele(chamber, (x, y, 0), yaw, signal, colour, invert=bool(signal))
    outline = circle(radius, 6)
    with chamber.placed(middle):
        follow(chamber.solid, outline, ((0, height), (0, 0)), smoked_glass())
        for section, material in (
            (((0.14, 0), (0.14, 0.3), (-0.14, 0.3), (-0.14, 0)), BRASS),
            (
                ((-0.2, height), (0.2, height), (0.35, height + 0.4), (-0.2, height + 0.4), (-0.2, height)),
                BRASS,
            ),
        ):
            follow(chamber.solid, outline, section, material)
        profile = [(r, height + 0.4 + z * 0.55) for r, z in arc(radius, 0, 90, 4)]
        chamber.solid.loft([at_depth(circle(r, 6), z) for r, z in profile[::-1]], GLASS, closed=True)
        for number, corner in enumerate(outline):
            chamber.solid.tube([(*corner, 0), (*corner, height)], 0.07, BRASS, 6, caps=False)
            with chamber.placed(ORIGIN, 60 * number):
                chamber.decor.tube([(r, 0, z) for r, z in profile], 0.08, BRASS, 4, caps=False)
        chamber.decor.face(at_depth(outline, 0.006), "metal_stars")
    kit.inlay(chamber, (0, -9.2, 0.008), 1.5)
    prompt(
        chamber, "The mouse looks round. {forward} {left} {back} {right} to walk.", (0, -12.3, 0), (4.6, 2)
    )
    prompt(
        chamber, "Two portals make one doorway. Walk into the {colour_a} one.", (-0.4, -9.2, 0), (4.4, 2.7)
    )
    prompt(
        chamber,
        "You are out. Now find the switch under the brass sun.",
        (4.8, -6, 0),
        (2.6, 1.8),
        "first",
        True,
    )


def _dais(chamber: kit.Chamber) -> None:
    chamber.solid.lathe([(3.4, 0), (3.4, DAIS - 0.12)], "metal_red", 24)
    chamber.solid.lathe([(3.4, DAIS - 0.12), (3.46, DAIS - 0.12), (3.46, DAIS), (3.25, DAIS)], BRASS, 24)
    chamber.solid.lathe([(3.25, DAIS), (0, DAIS)], "metal_stars", 24, smooth=False)
    for outer, inner, material in ((4.7, 4.55, BRASS), (4.55, 3.4, "metal_green")):
        chamber.decor.lathe([(outer, 0.004), (inner, 0.004)], material, 24, smooth=False)
    kit.inlay(chamber, (0, 0, DAIS), 3)
    chamber.element("switch first", (0, 0, DAIS), 180)
    kit.armillary(chamber, (0, 0, 8.3), 2.7, top=TOP + 9)
    chamber.element("prompt first", ORIGIN, box=(8.6, 8.6, 0.3), text="{jump} to jump.", invert=True)
    prompt(chamber, "Look at the switch and press {use}.", (0, 0, 1.9), (4.4, 4.4), "first", True)
    prompt(
        chamber, "The {colour_a} portal has moved. Go back into the {colour_b} one.", ORIGIN, (8, 8), "west"
    )


def _west_balcony(chamber: kit.Chamber) -> None:
    front = RADIUS - 4
    with chamber.placed(ORIGIN, WEST):
        _balcony(chamber, 3, 4, open_front=True)
    chamber.element("not unsent", (0, 0, -2), inputs="second")
    chamber.element("and west", (1, 0, -2), inputs="first unsent")
    _stele(chamber, _west(0, RADIUS - 0.5, BALCONY), WEST + 180, "west")
    kit.trail(chamber, "first", [_west(0, 0.3, DAIS + 0.01), _west(0, 3.4, DAIS + 0.01)])
    kit.trail(chamber, "first", [_west(0, 3.5, 0.006), _west(0, front, 0.006)])
    _climbing_trail(chamber, "first", _west(0, front, 0), WEST)
    kit.trail(chamber, "first", [_west(0, front, BALCONY), _west(0, RADIUS - 0.5, BALCONY)])
    chamber.element("switch second", _west(1.3, front + 0.9, BALCONY), WEST)
    kit.trail(chamber, "north", [_west(1.3, front + 0.7, BALCONY), _west(1.3, front, BALCONY)])
    _climbing_trail(chamber, "north", _west(1.3, front, 0), WEST)
    text = "It has moved on without you. Step off the edge: no fall can hurt you."
    prompt(chamber, text, _west(0, 13, BALCONY), (6, 6), "north")


def _north_balcony(chamber: kit.Chamber, hall: kit.Space) -> None:
    front = RADIUS - 5
    _balcony(chamber, 3.9, 5)
    kit.way_out(hall.north, 0, BALCONY)
    chamber.light((0, 12, BALCONY + 2.8), 6)
    for side in (-1, 1):
        kit.planter(chamber, (side * 4.4, front - 0.2, 0), 1.7)
    chamber.element("and north", (2, 0, -2), inputs="first second")
    _stele(chamber, (2.9, 13.1, BALCONY), 112, "north")
    kit.trail(chamber, "north", [_west(1.3, RADIUS - 4, 0), _west(1.3, 7.8, 0), (0, 7.8, 0), (0, front, 0)])
    _climbing_trail(chamber, "north", (0, front, 0), 0)
    kit.trail(chamber, "north", [(0, front, BALCONY), (0, 11.9, BALCONY), (2.9, 13.1, BALCONY)])
    prompt(chamber, "The starry arch leads to the next chamber.", (0, 12.5, BALCONY), (7, 4.5))


def _west(x: float, y: float, z: float) -> Point:
    """A point given as if the first balcony were due north."""
    return tuple(placement(yaw=WEST) @ Vector((x, y, z)))


def _climbing_trail(chamber: kit.Chamber, signal: str, foot: Point, yaw: float) -> None:
    """On a brass strip, since an unlit trail is lost against red."""
    chamber.element(f"trail {signal}", foot, yaw, 90, scale=(1, BALCONY, 1))
    with chamber.placed(foot, yaw, 90):
        chamber.decor.face(at_depth(square(0.4, BALCONY), 0.003), BRASS)


def _stele(
    chamber: kit.Chamber, at: Point, yaw: float, signal: str, colour: str = "a", invert: bool = False
) -> None:
    """A standing slab of plaster, and the portal that opens on it."""
    outline = arched(2, 3.1)
    with chamber.placed(at, yaw + 180, 90):
        chamber.solid.face(at_depth(outline, 0), "plaster")
        chamber.solid.face(at_depth(outline[::-1], -0.3), "metal_red")
        follow(chamber.solid, outline, ((0, -0.3), (0.14, -0.3), (0.14, 0.02)), "metal_red", closed=False)
        follow(chamber.solid, outline, ((0.14, 0.02), (0.07, 0.07), (0, 0)), BRASS, closed=False)
    chamber.element(f"portal {signal}", (*at[:2], at[2] + 1.27), yaw, colour=colour, invert=invert)


def _balcony(chamber: kit.Chamber, half: float, depth: float, open_front: bool = False) -> None:
    """A bastion against the north side."""
    front = RADIUS - depth
    left: list[Pair] = [(-half, RADIUS), (-half, front + 1.3), (1.3 - half, front)]
    outline = left + [(-x, y) for x, y in reversed(left)]
    chamber.solid.face(at_depth(outline, BALCONY), "plaster_floor")
    for section, material in (
        (((0, 0), (0, 0.7)), IRON),
        (((0, 0.7), (0, 0.85)), BRASS),
        (((0, 0.85), (0, BALCONY - 0.35)), "metal_red"),
        (((0, BALCONY - 0.35), (0, BALCONY)), BRASS),
    ):
        follow(chamber.solid, outline, section, material, closed=False)
    rail = [(x * 0.97, min(y + 0.1, RADIUS - 0.6), BALCONY) for x, y in outline]
    for path in (rail[:3], rail[3:]) if open_front else (rail,):
        kit.railing(chamber, path)


def _rotunda(chamber: kit.Chamber, hall: kit.Space) -> None:
    """Of the square room's walls only the middle of the north one is kept, to hold the way out."""
    gone = [(wall, 0.0, 2.0 * RADIUS) for wall in (hall.west, hall.east, hall.south)]
    gone += [(hall.north, side * (RADIUS + HALF_SIDE) / 2, RADIUS - HALF_SIDE) for side in (-1, 1)]
    for wall, middle, width in gone:
        chamber.shell.paints.append(Paint(wall.extent(middle, 0, width, TOP), None, wall.facing))
    for yaw in range(0, 360, 30):
        with chamber.placed(ORIGIN, yaw):
            kit.column(chamber, (HALF_SIDE - 0.1, RADIUS - 0.35, 0), TOP - 0.9, 0.42)
            if yaw in (WEST, 360 - WEST):
                with hall.north.frame(0, 0):
                    chamber.solid.face(at_depth(square(2 * HALF_SIDE, TOP), 0), "plaster")
                kit.medallion(hall.north, 0, 8.9, 1.2)
            elif yaw:
                with hall.north.frame(0, 0):
                    _window_bay(chamber)
    with chamber.placed(ORIGIN, 15):
        outline = circle(math.hypot(RADIUS, HALF_SIDE), 12)
        follow(chamber.solid, outline, ((-1.1, TOP), (-1.1, TOP - 0.25), (-0.9, TOP - 0.3)), BRASS)
        follow(chamber.solid, outline, ((-0.9, TOP - 0.3), (-0.9, TOP - 0.9), (0, TOP - 0.9)), "metal_green")
    kit.dome(hall, rise=10, oculus=0.4, slit=235)


def _window_bay(chamber: kit.Chamber) -> None:
    half, sill, height = 2.8, 1.2, 8.8
    solid, outline = chamber.solid, arched(2 * half, height, 12)
    spring = outline[1][1]
    for x, foot, width, tall, material in (
        (0, 0, 2 * HALF_SIDE, sill, "metal_green"),
        (0, sill + height, 2 * half, TOP - sill - height, "plaster"),
        *((side * (HALF_SIDE + half) / 2, sill, HALF_SIDE - half, TOP - sill, "plaster") for side in (-1, 1)),
    ):
        solid.face([(x + a, foot + b, 0) for a, b in square(width, tall)], material)
    solid.box((-HALF_SIDE, sill - 0.16, -0.1), (HALF_SIDE, sill, 0.14), BRASS, omit=["-z", "-x", "+x"])
    with chamber.placed((0, sill, 0)):
        fill_corners(solid, outline, 0, "plaster")
        solid.face(at_depth(outline, 0), GLASS)
        surround(solid, outline, closed=False, width=0.32)
        hub = [(x, spring + y) for x, y in arc(half / 3, 0, 180, 6)]
        bars = [[(half / 3, 0), *hub, (-half / 3, 0)]]
        bars += [[(-half, y), (half, y)] for y in (spring / 2, spring)]
        bars += [list(spoke) for spoke in zip(hub[1:-1], outline[3:-3:2], strict=True)]
        for bar in bars:
            chamber.decor.sweep(at_depth(bar, 0), circle(0.07, 4), IRON, caps=False)
