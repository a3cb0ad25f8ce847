"""Stairs, ramps, railings, partitions, slanted panels, and trails."""

import math
from collections.abc import Sequence
from contextlib import AbstractContextManager
from itertools import pairwise

from mathutils import Matrix, Vector

from ..mesh import Point, oblong, placement
from .builder import Builder
from .outlines import at_depth, follow
from .palette import BRASS, GLASS, IRON
from .spaces import spaced
from .trim import PROUD

STEP_RISE = 0.22
RAIL_HEIGHT = 1.05


def stairs(
    chamber: Builder, foot: Point, head: Point, width: float = 3, material: str = "metal_floor"
) -> None:
    """From the middle of the bottom edge to the middle of the top one."""
    run, rise, half = math.dist(foot[:2], head[:2]), head[2] - foot[2], width / 2
    count = math.ceil(rise / STEP_RISE)
    with _heading(chamber, foot, head):
        for step in range(count):
            near, far, low, high = (
                run * step / count,
                run * (step + 1) / count,
                rise * step / count,
                rise * (step + 1) / count,
            )
            chamber.solid.face(
                [(-half, near, high), (half, near, high), (half, far, high), (-half, far, high)], material
            )
            chamber.solid.box((-half, near, low), (half, run, high), IRON, omit=["-z", "+z"])
            lip = ((near - 0.025, high - 0.05), (near - 0.025, high + PROUD), (near + 0.07, high + PROUD))
            chamber.decor.loft([[(-half, y, z), (half, y, z)] for y, z in lip], BRASS)


def ramp(chamber: Builder, foot: Point, head: Point, width: float = 3, material: str = "metal_floor") -> None:
    """From the middle of the bottom edge to the middle of the top one."""
    run, rise, half = math.dist(foot[:2], head[:2]), head[2] - foot[2], width / 2
    with _heading(chamber, foot, head):
        left, right = ([(x, 0, 0), (x, run, rise), (x, run, 0)] for x in (-half, half))
        chamber.solid.face([left[0], right[0], right[1], left[1]], material)
        for side in (left, right[::-1], [left[1], right[1], right[2], left[2]]):
            chamber.solid.face(side, IRON)
        for edge in (left, right):
            chamber.decor.beam(edge[0], edge[1], 0.12, 0.08, BRASS)


def railing(chamber: Builder, path: Sequence[Point], solid: bool = True) -> None:
    """Along points on the floor."""
    mesh, points = chamber.solid if solid else chamber.decor, [Vector(point) for point in path]
    posts = [points[0]]
    for a, b in pairwise(points):
        posts += [a.lerp(b, part) for part in spaced(0, 1, 1.5 / (b - a).length)[1:]]
    for post in posts:
        mesh.beam(post, post + Vector((0, 0, RAIL_HEIGHT)), 0.06, 0.06, IRON, caps=False)
    mesh.tube([point + Vector((0, 0, RAIL_HEIGHT)) for point in points], 0.05, BRASS)
    for z in (0.2, 0.8):
        mesh.sweep([point + Vector((0, 0, z)) for point in points], oblong(0.03, 0.04), IRON, caps=False)
    for a, b in pairwise(posts):
        for low, high in ((a, b), (b, a)):
            brace = low + Vector((0, 0, 0.2)), high + Vector((0, 0, 0.8))
            chamber.decor.tube(brace, 0.016, BRASS, 3, caps=False)


def partition(chamber: Builder, a: Point, b: Point, material: str = GLASS, pane: float = 2) -> None:
    """A framed sheet of glass or grate between opposite corners: upright, or level if they are."""
    if a[2] == b[2]:
        width, height = abs(b[0] - a[0]), abs(b[1] - a[1])
        frame = chamber.placed((min(a[0], b[0]), min(a[1], b[1]), a[2]))
    else:
        width, height = math.dist(a[:2], b[:2]), abs(b[2] - a[2])
        frame = chamber.placed(
            (*a[:2], min(a[2], b[2])), math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])), 90
        )
    outline, depth = [(0, 0), (width, 0), (width, height), (0, height)], 0.02 if a[2] == b[2] else 0.06
    with frame:
        chamber.solid.face(at_depth(outline, 0), material)
        section = ((0, depth), (-0.1, depth), (-0.1, -depth), (0, -depth), (0, depth))
        follow(chamber.decor, outline, section, BRASS)
        for x in spaced(0, width, pane)[1:-1]:
            chamber.decor.beam((x, 0.1, 0), (x, height - 0.1, 0), 0.06, depth * 1.8, IRON, caps=False)
        for y in spaced(0, height, pane * 1.5)[1:-1]:
            chamber.decor.beam((0.1, y, 0), (width - 0.1, y, 0), 0.06, depth * 1.3, IRON, caps=False)


def slanted_panel(
    chamber: Builder,
    centre: Point,
    yaw: float,
    pitch: float,
    size: tuple[float, float] = (2.4, 3.4),
    foot: float | None = None,
    material: str = "plaster",
) -> None:
    """A slab that looks along `yaw`, `pitch` degrees upward. Struts go up or down to the height `foot`."""
    outline, turn = oblong(*size), (yaw + 180, 90 - pitch)
    with chamber.placed(centre, *turn):
        chamber.solid.face(at_depth(outline, 0), material)
        follow(chamber.solid, outline, ((0.14, -0.08), (0.14, 0), (0, 0)), BRASS)
        follow(chamber.solid, outline, ((0, -0.3), (0.14, -0.08)), IRON)
        chamber.solid.face(at_depth(outline[::-1], -0.3), IRON)
    if foot is not None:
        for x, y in outline:
            joint = placement(centre, *turn) @ Vector((x * 0.7, y * 0.7, -0.25))
            base = Vector((joint.x, joint.y, foot))
            chamber.solid.tube((base, base.lerp(joint, 0.55)), 0.12, IRON)
            chamber.solid.tube((base.lerp(joint, 0.55), joint), 0.07, BRASS, caps=False)


def trail(chamber: Builder, signal: str, path: Sequence[Point]) -> None:
    """Lit strips from point to point, each lying on the floor, wall or ceiling that it runs along."""
    for a, b in pairwise(Vector(point) for point in path):
        forward = (b - a).normalized()
        up = _surface_normal(chamber, a.lerp(b, 0.5), forward)
        strip = chamber.element(f"trail {signal}", a, scale=(1, (b - a).length, 1))
        strip.rotation_euler = Matrix((forward.cross(up), forward, up)).transposed().to_euler()


def _surface_normal(chamber: Builder, point: Vector, forward: Vector) -> Vector:
    for way in ((0, 0, 1), (1, 0, 0), (-1, 0, 0), (0, 1, 0), (0, -1, 0), (0, 0, -1)):
        normal = Vector(way)
        front, back = (chamber.shell.is_air(point + normal * out) for out in (0.1, -0.1))
        if front and not back and abs(normal.dot(forward)) < 0.01:
            return normal
    return forward.to_track_quat("Y", "Z") @ Vector((0, 0, 1))


def _heading(chamber: Builder, start: Point, end: Point) -> AbstractContextManager[None]:
    return chamber.placed(start, math.degrees(math.atan2(start[0] - end[0], end[1] - start[1])))
