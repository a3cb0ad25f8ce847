"""Polygons gathered in plain Python, then made into one Blender object. Metres and degrees, Z up."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import pairwise

import bpy
from mathutils import Euler, Matrix, Vector
from mathutils.geometry import normal as normal_of

from .contract import TILE_METRES
from .materials import standard

Point = Sequence[float]
Pair = tuple[float, float]

SMOOTH_ANGLE = math.radians(50)  # Smooth faces that meet at more than this keep a sharp edge.
SIDES = ("-x", "+x", "-y", "+y", "-z", "+z")


def placement(at: Point = (0, 0, 0), yaw: float = 0, pitch: float = 0, roll: float = 0) -> Matrix:
    """As in the game: yaw 0 looks along +Y and grows to the left, and pitch grows upward."""
    turn = Euler((math.radians(pitch), math.radians(roll), math.radians(yaw)), "YXZ")
    return Matrix.Translation(at) @ turn.to_matrix().to_4x4()


def arc(radius: float, start: float = 0, end: float = 360, steps: int = 12) -> list[Pair]:
    """Points anticlockwise round a circle, with both ends."""
    angles = (math.radians(start + (end - start) * step / steps) for step in range(steps + 1))
    return [(radius * math.cos(angle), radius * math.sin(angle)) for angle in angles]


def surface_axes(normal: Vector) -> tuple[Vector, Vector]:
    """The directions of a texture's right and up on a face, so that it stands upright on any wall."""
    right = Vector((1, 0, 0)) if abs(normal.z) > 0.999 else Vector((-normal.y, normal.x, 0)).normalized()
    return right, normal.cross(right)


@dataclass(frozen=True)
class Face:
    points: list[Vector]
    material: str
    smooth: bool
    metres: Sequence[Pair] | None  # Texture coordinates, where projecting flat would show seams.

    def uvs(self) -> list[Pair]:
        right, up = surface_axes(normal_of(self.points))
        metres = self.metres or [(point.dot(right), point.dot(up)) for point in self.points]
        return [(u / TILE_METRES, v / TILE_METRES) for u, v in metres]


class Mesh:
    """Faces are anticlockwise from the front. Materials are given by name."""

    def __init__(self) -> None:
        self.faces: list[Face] = []
        self._frame = Matrix.Identity(4)

    @contextmanager
    def placed(
        self, at: Point = (0, 0, 0), yaw: float = 0, pitch: float = 0, roll: float = 0, scale: float = 1
    ) -> Iterator[None]:
        """Moves whatever is added inside the `with`. These nest."""
        outer = self._frame
        self._frame = outer @ placement(at, yaw, pitch, roll) @ Matrix.Scale(scale, 4)
        try:
            yield
        finally:
            self._frame = outer

    def face(
        self,
        points: Iterable[Point],
        material: str,
        smooth: bool = False,
        metres: Sequence[Pair] | None = None,
    ) -> None:
        placed = [self._frame @ Vector(point) for point in points]
        kept = [index for index, point in enumerate(placed) if (point - placed[index - 1]).length > 3e-4]
        if len(kept) >= 3:
            kept_metres = metres and [metres[index] for index in kept]
            self.faces.append(Face([placed[index] for index in kept], material, smooth, kept_metres))

    def box(
        self, low: Point, high: Point, material: str, omit: Sequence[str] = (), inward: bool = False
    ) -> None:
        """`omit` names sides to leave out, from SIDES."""
        for index, side in enumerate(SIDES):
            if side not in omit:
                axis, upper = divmod(index, 2)
                corners = rectangle(axis, (low, high)[upper][axis], low, high)
                self.face(corners if bool(upper) != inward else corners[::-1], material)

    def loft(
        self, rows: Sequence[Sequence[Point]], material: str, smooth: bool = False, closed: bool = False
    ) -> None:
        """A skin over rows of points. From its front, each row runs rightward and the next is above it."""
        grid = [[Vector(point) for point in ([*row, row[0]] if closed else row)] for row in rows]
        across = max((_distances(row) for row in grid), key=lambda distances: distances[-1])
        up = _distances([row[0] for row in grid])
        for j in range(len(grid) - 1):
            for i in range(len(grid[0]) - 1):
                corners = ((i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1))
                metres = [(across[a], up[b]) for a, b in corners] if smooth else None
                self.face((grid[b][a] for a, b in corners), material, smooth, metres)

    def lathe(self, profile: Sequence[Pair], material: str, sides: int = 12, smooth: bool = True) -> None:
        """Turns (radius, z) points about Z. A profile that climbs faces outward; radius 0 closes an end."""
        start = 180 / sides  # So that four sides make a square that is aligned with the axes.
        rows = [[(x, y, z) for x, y in arc(radius, start, start + 360, sides)] for radius, z in profile]
        self.loft(rows, material, smooth)

    def sphere(self, centre: Point, radius: float, material: str, sides: int = 12) -> None:
        with self.placed(centre):
            self.lathe(arc(radius, -90, 90, sides // 2), material, sides)

    def ring(self, radius: float, width: float, height: float, material: str, sides: int = 24) -> None:
        """A band of rectangular section about Z."""
        inner, outer, half = radius - width / 2, radius + width / 2, height / 2
        section = [(inner, -half), (outer, -half), (outer, half), (inner, half), (inner, -half)]
        self.lathe(section, material, sides)

    def prism(self, outline: Sequence[Pair], bottom: float, top: float, material: str) -> None:
        """An anticlockwise outline in XY, raised along Z."""
        rows = [[(x, y, z) for x, y in outline] for z in (bottom, top)]
        self.loft(rows, material, closed=True)
        self.face(rows[0][::-1], material)
        self.face(rows[1], material)

    def sweep(
        self,
        path: Sequence[Point],
        section: Sequence[Pair],
        material: str,
        smooth: bool = False,
        up: Point = (0, 0, 1),
        caps: bool = True,
    ) -> None:
        """Draws an anticlockwise (sideways, up) section along a path, mitred at its bends."""
        points = [Vector(point) for point in path]
        ways = [(b - a).normalized() for a, b in pairwise(points)]
        side = Vector(up).cross(ways[0])
        side = side.normalized() if side.length > 1e-4 else ways[0].orthogonal().normalized()
        offsets = [side * x + ways[0].cross(side) * y for x, y in section]
        rows = []
        for point, before, after in zip(points, [ways[0], *ways], [*ways, ways[-1]], strict=True):
            mitre = before + after
            rows.append([point + each - before * each.dot(mitre) / before.dot(mitre) for each in offsets])
            offsets = [before.rotation_difference(after) @ each for each in offsets]
        self.loft(rows, material, smooth, closed=True)
        if caps:
            self.face(rows[0][::-1], material)
            self.face(rows[-1], material)

    def beam(
        self, start: Point, end: Point, width: float, height: float, material: str, caps: bool = True
    ) -> None:
        self.sweep((start, end), oblong(width, height), material, caps=caps)

    def tube(
        self, path: Sequence[Point], radius: float, material: str, sides: int = 8, caps: bool = True
    ) -> None:
        self.sweep(path, arc(radius, steps=sides)[:-1], material, smooth=True, caps=caps)

    def to_data(self, name: str) -> bpy.types.Mesh:
        index_of: dict[tuple[float, ...], int] = {}
        polygons = [
            [index_of.setdefault(point.to_tuple(4), len(index_of)) for point in face.points]
            for face in self.faces
        ]
        data = bpy.data.meshes.new(name)
        data.from_pydata(list(index_of), [], polygons)
        names = sorted({face.material for face in self.faces})
        for material in names:
            data.materials.append(standard(material))
        data.polygons.foreach_set("material_index", [names.index(face.material) for face in self.faces])
        data.set_sharp_from_angle(angle=SMOOTH_ANGLE)
        data.polygons.foreach_set("use_smooth", [face.smooth for face in self.faces])
        uvs = [part for face in self.faces for uv in face.uvs() for part in uv]
        data.uv_layers.new(name="UVMap").data.foreach_set("uv", uvs)
        data.validate()  # Drops a face that is there twice, as where two mitres meet.
        return data

    def to_object(
        self, name: str, at: Point = (0, 0, 0), parent: bpy.types.Object = None
    ) -> bpy.types.Object:
        """Adds it to the scene, with its origin `at` that place in its parent."""
        return add_object(name, self.to_data(name), placement(at), parent)


def add_object(
    name: str, data: bpy.types.ID | None, matrix: Matrix, parent: bpy.types.Object = None
) -> bpy.types.Object:
    """With no data it is an empty."""
    added = bpy.data.objects.new(name, data)
    added.parent = parent
    added.matrix_basis = matrix
    bpy.context.collection.objects.link(added)
    return added


def rectangle(axis: int, level: float, low: Point, high: Point) -> list[tuple[float, ...]]:
    """Where a box crosses a plane, anticlockwise from the positive end of the plane's axis."""
    u, v = (axis + 1) % 3, (axis + 2) % 3
    corners = ((low, low), (high, low), (high, high), (low, high))
    return [tuple({axis: level, u: a[u], v: b[v]}[index] for index in range(3)) for a, b in corners]


def oblong(width: float, height: float) -> list[Pair]:
    return [
        (-width / 2, -height / 2),
        (width / 2, -height / 2),
        (width / 2, height / 2),
        (-width / 2, height / 2),
    ]


def _distances(points: Sequence[Vector]) -> list[float]:
    distances = [0.0]
    for a, b in pairwise(points):
        distances.append(distances[-1] + (b - a).length)
    return distances
