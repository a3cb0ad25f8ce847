"""Convex outlines, anticlockwise in the XY plane of a wall's frame, and what is drawn round them."""

from collections.abc import Sequence

from mathutils import Vector

from ..mesh import Mesh, Pair, arc
from .palette import BRASS, IRON

Outline = Sequence[Pair]


def arched(width: float, height: float, steps: int = 10) -> list[Pair]:
    """From its right foot over to its left. The head is a half circle, flattened if it must be."""
    radius = width / 2
    rise = min(radius, height * 0.6)
    head = [(x, height - rise + y * rise / radius) for x, y in arc(radius, 0, 180, steps)]
    return [(radius, 0), *head, (-radius, 0)]


def square(width: float, height: float) -> list[Pair]:
    return [(width / 2, 0), (width / 2, height), (-width / 2, height), (-width / 2, 0)]


def circle(radius: float, sides: int = 24) -> list[Pair]:
    return arc(radius, steps=sides)[:-1]


def at_depth(outline: Outline, z: float) -> list[tuple[float, float, float]]:
    return [(x, y, z) for x, y in outline]


def fill_corners(mesh: Mesh, outline: Outline, z: float, material: str, backward: bool = False) -> None:
    """Fills between an outline and the rectangle that it touches on every side."""
    xs, ys = zip(*outline, strict=True)
    for a, b in zip(outline, [*outline[1:], outline[0]], strict=True):
        if abs(b[0] - a[0]) > 1e-4 and abs(b[1] - a[1]) > 1e-4:
            corner = (max(xs) if b[1] > a[1] else min(xs), max(ys) if b[0] < a[0] else min(ys))
            mesh.face(at_depth((a, corner, b), z)[:: -1 if backward else 1], material)


def follow(mesh: Mesh, outline: Outline, section: Sequence[Pair], material: str, closed: bool = True) -> None:
    """Draws (outward, z) points round an outline. As on a lathe, a section that climbs faces outward."""
    points = [Vector(point) for point in outline]
    normals = [
        (a - b).orthogonal().normalized() for a, b in zip(points, points[1:] + points[:1], strict=True)
    ]
    pairs = list(zip(normals[-1:] + normals[:-1], normals, strict=True))
    if not closed:
        pairs[0], pairs[-1] = (normals[0], normals[0]), (normals[-2], normals[-2])
    mitres = [(a + b) / (1 + a.dot(b)) for a, b in pairs]
    rows = [[(*(p + mitre * out), z) for p, mitre in zip(points, mitres, strict=True)] for out, z in section]
    mesh.loft(rows, material, smooth=True, closed=closed)


def surround(mesh: Mesh, outline: Outline, closed: bool = True, width: float = 0.26) -> None:
    """An iron architrave with a brass lip."""
    follow(mesh, outline, ((width, 0), (width - 0.03, 0.1), (0.09, 0.1)), IRON, closed)
    follow(mesh, outline, ((0.09, 0.1), (0.02, 0.1), (0, 0)), BRASS, closed)
