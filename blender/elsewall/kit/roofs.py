"""Vaults, domes, round rooms, beams and trusses."""

import math
from itertools import pairwise

from ..mesh import Pair, arc, oblong
from .openings import wheel
from .outlines import at_depth, circle, fill_corners, follow, surround
from .palette import BRASS, GLASS, IRON
from .shell import DOWN, Paint, extent
from .spaces import Space, Wall, flat_extent, spaced
from .supports import pilaster_shape
from .trim import room_mouldings

VAULT_STEPS = 12
DOME_SIDES = 24
DOME_STEPS = 6


def vault(
    room: Space,
    rise: float | None = None,
    material: str | None = None,
    *,
    along: str | None = None,
    bay: float = 4,
    glazed: int = 4,
) -> None:
    """A ribbed barrel vault in place of the ceiling. Of its 12 strips, the top `glazed` are glass."""
    chamber, top = room.chamber, room.high[2]
    material = material or room.volume.ceiling
    end, width, length = _end_wall(room, along)
    rise = rise or width / 3
    curve = [(x, y * rise / (width / 2)) for x, y in arc(width / 2, 0, 180, VAULT_STEPS)]
    first = (VAULT_STEPS - glazed) // 2
    last = first + glazed
    chamber.shell.paints.append(Paint(extent((*room.low[:2], top), room.high), None, DOWN))
    with end.frame(sum(end.span) / 2, top):
        for strips, skin in (
            (curve[: first + 1], material),
            (curve[first : last + 1], GLASS),
            (curve[last:], material),
        ):
            if len(strips) > 1:
                chamber.solid.loft([at_depth(strips, length), at_depth(strips, 0)], skin, smooth=True)
        chamber.solid.face(at_depth(curve, 0), material)
        chamber.solid.face(at_depth(curve[::-1], length), material)
        for z in spaced(0.18, length - 0.18, bay):
            follow(chamber.decor, curve, ((0, z + 0.18), (-0.3, z + 0.12)), IRON, closed=False)
            follow(chamber.decor, curve, ((-0.3, z + 0.12), (-0.3, z - 0.12)), BRASS, closed=False)
            follow(chamber.decor, curve, ((-0.3, z - 0.12), (0, z - 0.18)), IRON, closed=False)
        if glazed:
            for index in range(first, last + 1):
                size, bar = (0.2, BRASS) if index in (first, last) else (0.09, IRON)
                chamber.decor.beam((*curve[index], 0), (*curve[index], length), size, size, bar, caps=False)
            for z in spaced(0.18, length - 0.18, length / (3 * max(1, round(length / bay))))[1:-1]:
                glazing = at_depth(curve[first : last + 1], z)
                chamber.decor.sweep(glazing, circle(0.05, 3), IRON, caps=False)


def dome(
    room: Space,
    radius: float | None = None,
    material: str = "metal_stars",
    *,
    at: Pair | None = None,
    rise: float | None = None,
    oculus: float = 0.35,
    slit: float | None = None,
) -> None:
    """A ribbed dome in a flat ceiling. `oculus` is a part of its radius; `slit` is a window's bearing."""
    chamber = room.chamber
    radius = radius or min(room.high[0] - room.low[0], room.high[1] - room.low[1]) / 2 - 0.6
    middle = (*(at or room.middle), room.high[2])
    squash = (rise or radius * 0.75) / radius
    profile = [(r, z * squash) for r, z in arc(radius, 0, math.degrees(math.acos(oculus)), DOME_STEPS)]
    eye, crown = profile[-1]
    ceiling = chamber.shell.material_at(middle, DOWN)
    chamber.shell.paints.append(Paint(flat_extent(middle, (2 * radius, 2 * radius)), None, DOWN))
    with chamber.placed(middle, pitch=180):
        fill_corners(chamber.solid, circle(radius, DOME_SIDES), 0, ceiling)
        surround(chamber.solid, circle(radius, DOME_SIDES), width=0.5)
    step = 360 / DOME_SIDES
    with chamber.placed(middle, 90 - round((slit or 0) / step) * step):
        slot = 0 if slit is None else 2
        for start, sides, skin in ((-slot, 2 * slot, GLASS), (slot, DOME_SIDES - 2 * slot, material)):
            if sides:
                rings = [at_depth(arc(r, start * step, (start + sides) * step, sides), z) for r, z in profile]
                chamber.solid.loft(rings[::-1], skin, smooth=True)
        for rib in range(0, DOME_SIDES, 2):
            with chamber.placed((0, 0, 0), rib * step):
                path = [(r, 0, z) for r, z in profile]
                chamber.decor.sweep(path, circle(0.16, 4), BRASS, smooth=True, caps=False)
        if slot:
            for r, z in profile[1:-1]:
                bar = at_depth(arc(r, -slot * step, slot * step, 2 * slot), z)
                chamber.decor.sweep(bar, circle(0.06, 3), IRON, caps=False)
        chamber.solid.face(at_depth(circle(eye, DOME_SIDES)[::-1], crown), GLASS)
        with chamber.placed((0, 0, crown - 0.1), pitch=180):
            chamber.decor.ring(eye, 0.4, 0.3, BRASS, DOME_SIDES)
            wheel(chamber.decor, eye)


def round_off(room: Space, radius: float | None = None, material: str | None = None) -> None:
    """Curves a room's four corners. The straight walls between the curves still take doors and panels."""
    chamber, (x0, y0, bottom), (x1, y1, top) = room.chamber, room.low, room.high
    radius = radius or min(x1 - x0, y1 - y0) / 2 - 2
    material = material or room.volume.walls
    centres = (
        (x1 - radius, y1 - radius),
        (x0 + radius, y1 - radius),
        (x0 + radius, y0 + radius),
        (x1 - radius, y0 + radius),
    )
    curve = arc(radius, 0, 90, 6)
    for quarter, centre in enumerate(centres):
        with chamber.placed((*centre, 0), 90 * quarter):
            follow(chamber.solid, curve, ((0, top), (0, bottom)), material, closed=False)
            for moulding, z, sign in room_mouldings(room):
                for strip, section in moulding.strips:
                    points = [(-out, z + sign * inward) for inward, out in section][::-sign]
                    follow(
                        chamber.solid if moulding.solid else chamber.decor, curve, points, strip, closed=False
                    )
            for x, y in (curve[0], curve[3], curve[-1]):
                with chamber.placed((x, y, bottom), math.degrees(math.atan2(y, x)) + 90):
                    pilaster_shape(chamber, top - bottom)


def beams(room: Space, bay: float = 4, along: str | None = None) -> None:
    """Beams across a flat ceiling, on brackets, between its bays."""
    end, width, length = _end_wall(room, along)
    solid, half = room.chamber.solid, width / 2
    with end.frame(sum(end.span) / 2, room.high[2]):
        for z in spaced(0, length, bay)[1:-1]:
            solid.box((-half, -0.55, z - 0.16), (half, 0, z + 0.16), IRON, omit=["+y", "-y", "-x", "+x"])
            solid.box((-half, -0.62, z - 0.21), (half, -0.55, z + 0.21), BRASS, omit=["-x", "+x"])
            for side in (-1, 1):
                bracket = [
                    (side * half, -0.62),
                    (side * (half - 1), -0.62),
                    (side * (half - 0.3), -0.9),
                    (side * half, -1.6),
                ]
                solid.prism(bracket[::side], z - 0.1, z + 0.1, IRON)


def trusses(room: Space, bay: float = 4, along: str | None = None, depth: float = 1.2) -> None:
    """Lattice girders under a flat ceiling. They are not solid."""
    end, width, length = _end_wall(room, along)
    decor, half = room.chamber.decor, width / 2
    joints = spaced(-half, half, width / (2 * max(1, round(half / depth))))
    with end.frame(sum(end.span) / 2, room.high[2]):
        for z in spaced(0, length, bay)[1:-1]:
            decor.beam((-half, -0.1, z), (half, -0.1, z), 0.2, 0.24, IRON, caps=False)
            decor.beam((-half, -depth, z), (half, -depth, z), 0.14, 0.24, BRASS, caps=False)
            zigzag = [(x, -depth if index % 2 else -0.1, z) for index, x in enumerate(joints)]
            for start, stop in pairwise(zigzag):
                decor.sweep((start, stop), oblong(0.09, 0.09), IRON, caps=False)


def _end_wall(room: Space, along: str | None) -> tuple[Wall, float, float]:
    """The wall at which a roof starts, its width, and the room's length from it."""
    x, y = room.high[0] - room.low[0], room.high[1] - room.low[1]
    return (room.west, y, x) if along == "x" or (along is None and x > y) else (room.south, x, y)
