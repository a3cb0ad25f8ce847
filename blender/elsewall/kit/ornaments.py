"""Decoration in the observatory style: instruments, inlays, pipes and planters."""

import math
from collections.abc import Sequence
from itertools import pairwise

from mathutils import Vector

from ..materials import plain
from ..mesh import Mesh, Point, arc
from .builder import Builder
from .outlines import circle
from .palette import BRASS, IRON, LAMP
from .shell import UP, Paint
from .spaces import Wall, flat_extent
from .trim import PROUD

GOLDEN_ANGLE = 137.5


def inlay(chamber: Builder, at: Point, radius: float = 2, star: bool = True) -> None:
    """A compass rose in a floor. A plaster floor becomes metal under it, so that no portal lies beneath."""
    side = 2 * radius + 0.6
    chamber.shell.paints.append(Paint(flat_extent(at, (side, side)), "metal_floor", UP, only_plaster=True))
    with chamber.placed((at[0], at[1], at[2] + PROUD)):
        _rose(chamber.decor, radius, star)


def medallion(wall: Wall, along: float, z: float, radius: float = 1.5) -> None:
    """A compass rose on a disc of night sky."""
    sides = 24  # Unless the bezel, the disc and the rose's rim have their corners in line, seams show.
    with wall.frame(along, z):
        wall.chamber.solid.lathe([(radius + 0.1, 0), (radius, 0.08)], BRASS, sides)
        disc = arc(radius + 0.02, 180 / sides, 180 / sides + 360, sides)[:-1]
        wall.chamber.solid.face([(x, y, 0.06) for x, y in disc], "metal_stars")
        with wall.chamber.placed((0, 0, 0.08)):
            _rose(wall.chamber.decor, radius, star=True, rim_sides=sides)


def telescope(chamber: Builder, at: Point, yaw: float = 0, pitch: float = 35, scale: float = 1) -> None:
    """A great refractor: at scale 1 its pier is 2.4 m across, its pivot 3.4 m up and its tube 7.5 m long."""
    solid, decor = chamber.solid, chamber.decor
    with chamber.placed(at, yaw, scale=scale):
        solid.lathe([(1.2, 0), (1.2, 0.3), (0.8, 0.45), (0.55, 1.8)], IRON, 8, smooth=False)
        solid.lathe([(0.46, 1.72), (1, 1.9), (1, 2.05), (0, 2.05)], BRASS, 16)
        for side in (-1, 1):
            with chamber.placed((side * 0.68, 0, 0), 90, 90):
                solid.prism([(-0.6, 2.05), (0.6, 2.05), (0.25, 3.6), (-0.25, 3.6)], -0.1, 0.1, "metal_green")
                with chamber.placed((0, 3.4, side * 0.17)):
                    decor.ring(0.75, 0.1, 0.08, BRASS, 16)
                    for x, y in circle(0.72, 6)[:3]:
                        decor.beam((x, y, 0), (-x, -y, 0), 0.05, 0.05, BRASS, caps=False)
        decor.tube([(-0.95, 0, 3.4), (0.95, 0, 3.4)], 0.14, BRASS)
        with chamber.placed((0, 0, 3.4), pitch=pitch - 90):
            eyepiece = [(0, -2.9), (0.07, -2.9), (0.07, -2.5), (0.16, -2.45), (0.16, -2.1), (0.42, -1.9)]
            decor.lathe(eyepiece, BRASS, 16)
            solid.lathe([(0, -1.9), (0.42, -1.9), (0.52, 0), (0.52, 3.5)], "metal_red", 16)
            solid.lathe([(0.52, 3.5), (0.62, 3.55), (0.64, 4.6), (0.56, 4.6), (0.56, 4.3)], BRASS, 16)
            solid.lathe([(0.56, 4.3), (0, 4.38)], "metal_stars", 16)
            for z, radius in ((-1.75, 0.44), (-0.5, 0.5), (0.5, 0.52), (2, 0.52)):
                decor.lathe(
                    [(radius - 0.02, z - 0.13), (radius + 0.04, z), (radius - 0.02, z + 0.13)], BRASS, 16
                )
            decor.tube([(0, -0.78, -1.5), (0, -0.78, 0.9)], 0.1, BRASS)
            for z in (-1, 0.5):
                decor.beam((0, -0.4, z), (0, -0.75, z), 0.06, 0.1, IRON, caps=False)


def armillary(chamber: Builder, at: Point, radius: float = 1.2, top: float | None = None) -> None:
    """Rings round a glowing sun: on a pedestal at `at`, or with its centre there if hung from `top`."""
    decor, centre = chamber.decor, at
    if top is None:
        centre = (at[0], at[1], at[2] + 1.1 + radius)
        _pedestal(chamber, at, 1.1, 0.3 + radius * 0.25)
    else:
        decor.tube([(at[0], at[1], at[2] + radius), (at[0], at[1], top)], 0.04, IRON, 4, caps=False)
    with chamber.placed(centre, 30, scale=radius):
        decor.sphere((0, 0, 0), 0.2, LAMP)
        for size, yaw, pitch in ((1, 0, 90), (0.93, 0, 0), (0.8, 70, 62), (0.66, 150, 35)):
            with chamber.placed((0, 0, 0), yaw, pitch):
                decor.ring(size, 0.07, 0.035, BRASS)
        decor.tube([(-0.5, 0, -1.05), (0.5, 0, 1.05)], 0.015, IRON, 4)
    chamber.light(centre, 2 * radius)


def orrery(chamber: Builder, at: Point, radius: float = 3, top: float | None = None) -> None:
    """Planets on arms: on a pedestal at `at`, or with its sun there if hung from `top`."""
    decor, way = chamber.decor, 1 if top is None else -1
    centre = (at[0], at[1], at[2] + 1 + radius * 0.5) if top is None else at
    if top is None:
        _pedestal(chamber, at, 1, radius * 0.25)
    decor.tube([centre, (at[0], at[1], at[2] + 1 if top is None else top)], radius * 0.025, BRASS, caps=False)
    planets = (
        (0.34, 0.045, BRASS),
        (0.55, 0.07, "metal_green"),
        (0.76, 0.06, "metal_red"),
        (1, 0.1, "metal_stars"),
    )
    with chamber.placed(centre, scale=radius):
        decor.sphere((0, 0, 0), 0.16, LAMP)
        for index, (orbit, size, material) in enumerate(planets):
            with chamber.placed((0, 0, 0), index * GOLDEN_ANGLE):
                drop = -way * (0.22 + 0.06 * index)
                decor.tube([(0, 0, drop), (orbit, 0, drop), (orbit, 0, 0)], 0.01, BRASS, 4, caps=False)
                decor.sphere((orbit, 0, 0), size, material, 10)
                decor.lathe(
                    [(orbit - 0.008, 0), (orbit + 0.008, 0), (orbit, 0.016), (orbit - 0.008, 0)], BRASS, 24
                )
    chamber.light(centre, 1.5 * radius)


def pipe(
    chamber: Builder, path: Sequence[Point], radius: float = 0.14, material: str = "metal_green"
) -> None:
    """With a brass collar near each end of each length. It is not solid: keep it off plaster."""
    chamber.decor.tube(path, radius, material)
    for start, end in pairwise(Vector(point) for point in path):
        way = (end - start).normalized() * radius
        for collar in (start + way * 2.5, end - way * 2.5):
            chamber.decor.tube((collar - way / 2, collar + way / 2), radius * 1.3, BRASS)


def planter(chamber: Builder, at: Point, scale: float = 1) -> None:
    """A palm in an urn, 0.9 m across and 2 m tall."""
    plain("foliage", (0.09, 0.24, 0.07), 0.5).use_backface_culling = False
    with chamber.placed(at, scale=scale):
        chamber.solid.lathe([(0.3, 0), (0.22, 0.12), (0.4, 0.4), (0.42, 0.66)], "metal_red", 10)
        chamber.solid.lathe([(0.42, 0.66), (0.47, 0.74), (0.38, 0.74)], BRASS, 10)
        chamber.solid.lathe([(0.38, 0.74), (0, 0.66)], IRON, 10)
        for leaf in range(14):
            reach, rise = 0.3 + 0.05 * leaf, 1.45 - 0.065 * leaf
            ribs = [(reach * t**1.6, rise * math.sin(t * (1.5 + 0.06 * leaf)), w) for t, w in _LEAF]
            with chamber.placed((0, 0, 0.66), leaf * GOLDEN_ANGLE):
                chamber.decor.loft([[(-w, y, z), (w, y, z)] for y, z, w in ribs], "foliage", smooth=True)


_LEAF = ((0, 0.015), (0.35, 0.05), (0.6, 0.12), (0.82, 0.09), (1, 0))  # (part of its length, half width)


def _pedestal(chamber: Builder, at: Point, height: float, radius: float) -> None:
    with chamber.placed(at):
        chamber.solid.lathe(
            [(radius, 0), (radius, 0.2), (radius * 0.6, 0.32), (radius * 0.5, height - 0.25)], IRON, 8, False
        )
        chamber.solid.lathe(
            [(radius * 0.5, height - 0.25), (radius * 0.8, height - 0.1), (0, height + 0.02)], BRASS, 8, False
        )


def _rose(mesh: Mesh, radius: float, star: bool, rim_sides: int = 32) -> None:
    for outer, width, sides in ((radius, 0.09, rim_sides), (radius * 0.86, 0.04, 32)):
        mesh.lathe([(outer, 0), (outer - width, 0)], BRASS, sides, smooth=False)
    for point in range(8 if star else 0):
        length, waist = radius * (0.5 if point % 2 else 0.8), radius * 0.2
        x, y = waist * math.sin(math.pi / 8), waist * math.cos(math.pi / 8)
        with mesh.placed(yaw=45 * point):
            mesh.face([(0, 0, 0), (x, y, 0), (0, length, 0)], BRASS)
            mesh.face([(0, 0, 0), (0, length, 0), (-x, y, 0)], "metal_red")
