"""Columns, pilasters and arcades."""

import math

from ..mesh import Point
from .builder import Builder
from .outlines import arched, fill_corners, follow
from .palette import BRASS, IRON
from .spaces import Places, Wall, each


def column(
    chamber: Builder, at: Point, height: float, radius: float = 0.35, material: str = "metal_green"
) -> None:
    solid, r = chamber.solid, radius
    with chamber.placed(at):
        solid.box((-1.4 * r, -1.4 * r, 0), (1.4 * r, 1.4 * r, 0.4), IRON, omit=["-z"])
        solid.lathe([(1.3 * r, 0.4), (1.25 * r, 0.52), (r, 0.62)], BRASS, 10)
        solid.lathe([(r, 0.62), (0.86 * r, height - 0.6)], material, 10)
        solid.lathe([(0.86 * r, height - 0.6), (r, height - 0.38), (1.4 * r, height - 0.16)], BRASS, 10)
        solid.box((-1.5 * r, -1.5 * r, height - 0.16), (1.5 * r, 1.5 * r, height), IRON)


def pilaster(
    wall: Wall, along: Places, bottom: float | None = None, top: float | None = None, material: str = IRON
) -> None:
    """0.7 m wide. By default it goes from the wall's top down to whatever floor is under it."""
    top = wall.top if top is None else top
    for middle in each(along):
        foot = wall.chamber.shell.floor_under(wall.point(middle, top, 0.1)) if bottom is None else bottom
        with wall.chamber.placed(wall.point(middle, foot), wall.yaw):
            pilaster_shape(wall.chamber, top - foot, material)


def pilaster_shape(chamber: Builder, height: float, material: str = IRON) -> None:
    """With its foot at the origin and its back to -Y."""

    def section(start: tuple[float, float], end: tuple[float, float], skin: str) -> None:
        rows = [[(w, -0.1, z), (w, w - 0.06, z), (-w, w - 0.06, z), (-w, -0.1, z)] for w, z in (start, end)]
        chamber.solid.loft(rows, skin)

    section((0.35, 0), (0.35, 0.6), IRON)
    section((0.35, 0.6), (0.28, 0.72), BRASS)
    section((0.28, 0.72), (0.28, height - 0.85), material)
    section((0.28, height - 0.85), (0.42, height - 0.5), BRASS)
    section((0.42, height - 0.5), (0.42, height), IRON)
    chamber.solid.face(
        [(0.42, -0.1, height), (0.42, 0.36, height), (-0.42, 0.36, height), (-0.42, -0.1, height)], IRON
    )
    if height > 2.5:
        chamber.decor.box((-0.05, 0.22, 1), (0.05, 0.24, height - 1.15), BRASS, omit=["-y", "-z", "+z"])


def arcade(
    chamber: Builder, start: Point, end: Point, height: float, bays: int = 3, material: str = "metal_green"
) -> None:
    """Arches on columns, from foot to foot, carrying a wall 0.6 m thick whose top is `height` above them."""
    length = math.dist(start[:2], end[:2])
    span, half, solid = length / bays, 0.3, chamber.solid
    outline = arched(span - 2 * half, height - 0.5)
    head, spring, crown = outline[1:-1], outline[1][1], height - 0.5
    with chamber.placed(start, math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))):
        for bay in range(bays + 1):
            column(chamber, (bay * span, 0, 0), spring, 0.28, material)
            hidden = ["-z", "+z"] + ["-x"] * (bay > 0) + ["+x"] * (bay < bays)
            solid.box((bay * span - half, -half, spring), (bay * span + half, half, crown), material, hidden)
        solid.box((-half, -half, crown), (length + half, half, height - 0.14), material, ["-z", "+z"])
        solid.box(
            (-half - 0.08, -half - 0.08, height - 0.14), (length + half + 0.08, half + 0.08, height), BRASS
        )
        for bay in range(bays):
            with chamber.placed(((bay + 0.5) * span, 0, 0), pitch=90):
                fill_corners(solid, head, half, material)
                fill_corners(solid, head, -half, material, backward=True)
                lip = half + 0.04
                follow(solid, head, ((0, lip), (0, -lip)), IRON, closed=False)
                follow(chamber.decor, head, ((0.18, half), (0, lip)), BRASS, closed=False)
                follow(chamber.decor, head, ((0, -lip), (0.18, -half)), BRASS, closed=False)
