"""A few kinds of shape, as plain values that can be moved, repeated and added together.

Each is made about the Z axis. A profile runs up the outside, and may change finish at any of its points.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Any

from mathutils import Euler, Matrix, Vector

from blender.elsewall.mesh import Pair, Point, arc
from blender.models.finishes import Finish

Outline = Sequence[Pair]  # Anticlockwise, seen from above.
Profile = Sequence[tuple[Any, ...]]  # Two numbers each, and perhaps a Finish from there on.

CRISP = 38.0  # Degrees. Edges that bend more than this are shaded sharp.
SOFT = 85.0


@dataclass(frozen=True)
class Face:
    corners: tuple[int, ...]
    finish: Finish
    crease: float


@dataclass(frozen=True)
class Shape:
    points: tuple[Vector, ...] = ()
    faces: tuple[Face, ...] = ()

    def __add__(self, other: Shape) -> Shape:
        first = len(self.points)
        added = (replace(face, corners=tuple(first + i for i in face.corners)) for face in other.faces)
        return Shape(self.points + other.points, (*self.faces, *added))

    def carried(self, matrix: Matrix) -> Shape:
        faces = self.faces
        if matrix.determinant() < 0:
            faces = tuple(replace(face, corners=face.corners[::-1]) for face in faces)
        return Shape(tuple(matrix @ point for point in self.points), faces)

    def at(self, x: float = 0, y: float = 0, z: float = 0) -> Shape:
        return self.carried(Matrix.Translation((x, y, z)))

    def turned(self, x: float = 0, y: float = 0, z: float = 0) -> Shape:
        """Degrees, about X, then Y, then Z."""
        return self.carried(Euler([math.radians(angle) for angle in (x, y, z)]).to_matrix())

    def scaled(self, x: float = 1, y: float = 1, z: float = 1) -> Shape:
        return self.carried(Matrix.Diagonal((x, y, z)))

    def resized(self, factor: float) -> Shape:
        return self.scaled(factor, factor, factor)

    def forward(self) -> Shape:
        """Laid over, so that its top faces +Y and its +Y side is up."""
        return self.turned(x=90, z=180)

    def around(self, count: int, step: float | None = None) -> Shape:
        """Copies about Z: `step` degrees apart, or evenly all the way round."""
        return join(*(self.turned(z=i * (step or 360 / count)) for i in range(count)))

    def paired(self, axis: str = "x") -> Shape:
        """With its mirror image."""
        return self + self.scaled(**{axis: -1})


def join(*shapes: Shape) -> Shape:
    return sum(shapes, Shape())


def loft(
    rows: Sequence[Sequence[Point]], finishes: Sequence[Finish], closed: bool = True, crease: float = CRISP
) -> Shape:
    """A skin over equally long rows of points, with one finish between each two."""
    index: dict[tuple[float, ...], int] = {}  # Points that coincide are welded, which closes poles and seams.
    grid = [
        [index.setdefault(tuple(round(c, 5) for c in point), len(index)) for point in row] for row in rows
    ]
    faces = []
    for (low, high), finish in zip(pairwise(grid), finishes, strict=False):
        for i in range(0 if closed else 1, len(low)):
            corners = tuple(dict.fromkeys((low[i - 1], low[i], high[i], high[i - 1])))
            if len(corners) > 2:
                faces.append(Face(corners, finish, crease))
    return Shape(tuple(Vector(point) for point in index), tuple(faces))


def _finishes(profile: Profile, finish: Finish) -> list[Finish]:
    return [finish := point[2] if len(point) == 3 else finish for point in profile]


def circle(radius: float, sides: int, start: float = 0, end: float = 360) -> list[Pair]:
    """An outline, or with two angles an arc that includes both its ends."""
    points = arc(radius, start, end, sides)
    return points[:-1] if end - start == 360 else points


def rectangle(width: float, depth: float, corner: float = 0) -> list[Pair]:
    """An outline, with its corners cut off."""
    x, y = width / 2, depth / 2
    half = [(x, corner - y), (x, y - corner), (x - corner, y), (corner - x, y)]
    return list(dict.fromkeys(half + [(-a, -b) for a, b in half]))


def lathe(
    profile: Profile, finish: Finish, sides: int = 16, span: Pair = (0, 360), crease: float = CRISP
) -> Shape:
    """A profile of (radius, height), spun."""
    rows = [[(x, y, point[1]) for x, y in circle(point[0], sides, *span)] for point in profile]
    return loft(rows, _finishes(profile, finish), span[1] - span[0] == 360, crease)


def moulding(outline: Outline, profile: Profile, finish: Finish, closed: bool = True) -> Shape:
    """A profile of (distance outside, height), run along an outline and mitred at its corners."""
    points = [Vector(point) for point in outline]
    ends = (points[-1], points[0]) if closed else (2 * points[0] - points[1], 2 * points[-1] - points[-2])
    outward = [-(b - a).normalized().orthogonal() for a, b in pairwise([ends[0], *points, ends[1]])]
    mitres = [(a + b) / (1 + a.dot(b)) for a, b in pairwise(outward)]
    rows = [
        [(*(p + mitre * step[0]), step[1]) for p, mitre in zip(points, mitres, strict=True)]
        for step in profile
    ]
    return loft(rows, _finishes(profile, finish), closed)


def flat(outline: Outline, finish: Finish) -> Shape:
    """One face, looking up: an inlay."""
    return Shape(tuple(Vector((x, y, 0)) for x, y in outline), (Face(tuple(range(len(outline))), finish, 0),))


def slab(outline: Outline, profile: Profile, finish: Finish) -> Shape:
    """A moulding, closed above and below."""
    sides = moulding(outline, profile, finish)
    count, total = len(outline), len(sides.points)
    under = Face(tuple(reversed(range(count))), finish, 0)
    top = Face(tuple(range(total - count, total)), _finishes(profile, finish)[-1], 0)
    return Shape(sides.points, (*sides.faces, under, top))


def block(width: float, depth: float, height: float, finish: Finish, bevel: float = 0) -> Shape:
    """A centred box."""
    z = height / 2
    if not bevel:
        return slab(rectangle(width, depth), [(0, -z), (0, z)], finish)
    profile = [(-bevel, -z), (0, bevel - z), (0, z - bevel), (-bevel, z)]
    return slab(rectangle(width, depth, bevel), profile, finish)


def sphere(radius: float, finish: Finish, sides: int = 12) -> Shape:
    return lathe(circle(radius, sides // 2, -90, 90), finish, sides, crease=SOFT)


def dome(radius: float, height: float, finish: Finish, sides: int = 12) -> Shape:
    """A lens, a rivet or a lamp."""
    return lathe([(radius, 0), (radius * 0.62, height * 0.72), (0, height)], finish, sides, crease=SOFT)


def band(
    radius: float, width: float, height: float, finish: Finish, sides: int = 24, inside: Finish | None = None
) -> Shape:
    """A centred ring of square section, as on an armillary. The radius is its outer one."""
    inner, z = radius - width, height / 2
    return lathe(
        [(inner, -z), (radius, -z), (radius, z), (inner, z, inside or finish), (inner, -z)], finish, sides
    )


def star(rays: int, radius: float, waist: float, height: float, finish: Finish) -> Shape:
    """A faceted compass star, with one ray along +Y."""
    corners = enumerate(circle(1, rays * 2, 90, 450))
    rim = [Vector((x, y, 0)) * (waist if i % 2 else radius) for i, (x, y) in corners]
    return loft([rim, [(0, 0, height)] * len(rim)], [finish], crease=0)


def tube(path: Sequence[Point], radii: float | Sequence[float], finish: Finish, sides: int = 8) -> Shape:
    """A soft pipe, limb or finger. A radius of zero closes an end."""
    points = [Vector(point) for point in path]
    sizes = radii if isinstance(radii, Sequence) else [radii] * len(points)
    heading, frame, rows = Vector((0, 0, 1)), Matrix.Identity(3), []
    for i, (point, size) in enumerate(zip(points, sizes, strict=True)):
        along = (point - points[max(i - 1, 0)]).normalized() + (
            points[min(i + 1, len(points) - 1)] - point
        ).normalized()
        frame = heading.rotation_difference(along).to_matrix() @ frame
        heading = along
        rows.append([point + frame @ Vector((x, y, 0)) for x, y in circle(size, sides)])
    return loft(rows, [finish] * len(rows), crease=SOFT)
