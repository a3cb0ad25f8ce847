"""A chamber's walls, floors and ceilings: the faces between its boxes of air and of solid."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from ..contract import takes_portals
from ..mesh import Mesh, Point, rectangle

Index = tuple[int, ...]


@dataclass(frozen=True)
class Extent:
    low: Point
    high: Point

    def contains(self, point: Point) -> bool:
        return all(a - 1e-4 <= p <= b + 1e-4 for a, p, b in zip(self.low, point, self.high, strict=True))


def extent(a: Point, b: Point) -> Extent:
    """The box between any two opposite corners, rounded so that edges which should meet do."""
    low, high = np.sort(np.round(np.array([a, b], float), 3), axis=0).tolist()
    return Extent(tuple(low), tuple(high))


class Facing(NamedTuple):
    axis: int
    sign: int


UP, DOWN = Facing(2, 1), Facing(2, -1)
FACINGS = tuple(Facing(axis, sign) for axis in range(3) for sign in (-1, 1))


@dataclass(frozen=True)
class Volume:
    extent: Extent
    air: bool
    walls: str
    floor: str
    ceiling: str
    trim: bool = True
    cornice: bool = False
    courses: tuple[float, ...] = ()

    def material(self, facing: Facing) -> str:
        return {UP: self.floor, DOWN: self.ceiling}.get(facing, self.walls)


@dataclass(frozen=True)
class Paint:
    extent: Extent
    material: str | None  # None leaves a hole, for a part that brings its own faces.
    facing: Facing | None = None
    only_plaster: bool = False

    def over(self, material: str | None) -> str | None:
        spared = material is None or (self.only_plaster and not takes_portals(material))
        return material if spared else self.material


@dataclass
class Shell:
    """Everything starts as solid. Later volumes override earlier ones, and paint goes on last."""

    volumes: list[Volume] = field(default_factory=list)
    paints: list[Paint] = field(default_factory=list)
    cells: list[Extent] = field(default_factory=list)

    def is_air(self, point: Point) -> bool:
        return next((each.air for each in reversed(self.volumes) if each.extent.contains(point)), False)

    def floor_under(self, point: Point) -> float:
        """The height of the first solid below a point, among the volumes added so far."""
        heights = {corner[2] for each in self.volumes for corner in (each.extent.low, each.extent.high)}
        floors = (z for z in heights if z < point[2] and not self.is_air((point[0], point[1], z - 0.01)))
        return max(floors, default=point[2])

    def material_at(self, point: Point, facing: Facing) -> str:
        """The material of the face at `point`, with the paints added so far."""
        sides = [moved(point, Facing(facing.axis, sign), 0.01) for sign in (-1, 1)]
        owners = [each for each in self.volumes if any(each.extent.contains(side) for side in sides)]
        if not owners:
            raise ValueError(f"There is no room at {tuple(round(part, 2) for part in point)}.")
        material = owners[-1].material(facing)
        for paint in self.paints:
            if paint.facing in (None, facing) and paint.extent.contains(point):
                material = paint.over(material) or material
        return material


def moved(point: Point, way: Facing, distance: float = 1) -> tuple:
    parts = list(point)
    parts[way.axis] += way.sign * distance
    return tuple(parts)


class Grid:
    """A shell cut along every plane that it mentions. A face belongs to the block of air in front of it."""

    def __init__(self, shell: Shell, tile: float | None = None) -> None:
        self.volumes = shell.volumes
        extents = (
            [each.extent for each in shell.volumes] + [each.extent for each in shell.paints] + shell.cells
        )
        self.lines: list[list[float]] = []
        for axis in range(3):
            planes = {corner[axis] for each in extents for corner in (each.low, each.high)}
            planes.update(z for volume in shell.volumes for z in volume.courses if axis == 2)
            if tile:
                planes.update(np.arange(min(planes), max(planes), tile).round(3).tolist())
            self.lines.append([min(planes) - 1, *sorted(planes), max(planes) + 1])
        self.owner = self._numbered([volume.extent for volume in shell.volumes])
        self.air = np.array([volume.air for volume in shell.volumes] + [False])[self.owner]
        self._cell = self._numbered(shell.cells)
        self.faces = {facing: self._faces(facing, shell.paints) for facing in FACINGS}

    def edge(self, index: Index, way: Facing) -> float:
        """The coordinate of a block's side."""
        return self.lines[way.axis][index[way.axis] + (way.sign > 0)]

    def build(self, mesh: Mesh) -> None:
        rectangles = [each for facing in FACINGS for each in self._rectangles(facing)]
        corners = np.array(sorted({corner for outline, _ in rectangles for corner in outline}))
        for outline, material in rectangles:
            # A corner that lies along a neighbour's edge would let specks of sky through.
            points = _with_junctions(outline, corners)
            if len(points) == 4:
                mesh.face(points, material)
                continue
            middle = np.mean(outline, axis=0).tolist()
            for index, point in enumerate(points):
                mesh.face((points[index - 1], point, middle), material)

    def build_tiles(self, mesh: Mesh) -> None:
        for facing, faces in self.faces.items():
            for index, material in faces.items():
                mesh.face(self._outline(index, index, facing), material)

    def _outline(self, first: Index, last: Index, facing: Facing) -> list[tuple[float, ...]]:
        low = [self.edge(first, Facing(axis, -1)) for axis in range(3)]
        high = [self.edge(last, Facing(axis, 1)) for axis in range(3)]
        level = self.edge(first, Facing(facing.axis, -facing.sign))
        return rectangle(facing.axis, level, low, high)[:: facing.sign]

    def _span(self, box: Extent) -> tuple[slice, ...]:
        ends = zip(self.lines, box.low, box.high, strict=True)
        return tuple(slice(lines.index(low), lines.index(high)) for lines, low, high in ends)

    def _numbered(self, boxes: list[Extent]) -> np.ndarray:
        numbers = np.full([len(lines) - 1 for lines in self.lines], -1, np.int16)
        for number, box in enumerate(boxes):
            numbers[self._span(box)] = number
        return numbers

    def _faces(self, facing: Facing, paints: list[Paint]) -> dict[Index, str]:
        axis, sign = facing
        present = self.air & ~np.roll(self.air, sign, axis)
        owner = np.maximum(self.owner, np.roll(self.owner, sign, axis))
        materials = np.array([volume.material(facing) for volume in self.volumes] + [None], object)[owner]
        for paint in paints:
            if paint.facing in (None, facing):
                span = list(self._span(paint.extent))
                span[axis] = slice(span[axis].start - (sign < 0), span[axis].stop + (sign > 0))
                within, chosen = materials[tuple(span)], present[tuple(span)]
                within[chosen] = [paint.over(material) for material in within[chosen]]
        found = zip(np.argwhere(present).tolist(), materials[present], strict=True)
        return {tuple(index): material for index, material in found if material}

    def _rectangles(self, facing: Facing) -> Iterator[tuple[list[tuple[float, ...]], str]]:
        """Greedily merged, but never across cells, so that each can be culled alone."""
        left = {index: (material, int(self._cell[index])) for index, material in self.faces[facing].items()}
        across, along = (Facing(axis, 1) for axis in (2, 1, 0) if axis != facing.axis)
        for first in self.faces[facing]:
            if first not in left:
                continue
            kind, row = left[first], [first]
            while left.get(moved(row[-1], across)) == kind:
                row.append(moved(row[-1], across))
            while all(left.get(index) == kind for index in row):
                for last in row:
                    del left[last]
                row = [moved(index, along) for index in row]
            yield self._outline(first, last, facing), kind[0]


def _with_junctions(outline: list[tuple[float, ...]], corners: np.ndarray) -> list[Point]:
    points: list[Point] = []
    for start, end in zip(outline, outline[1:] + outline[:1], strict=True):
        on_edge = corners[((corners >= np.minimum(start, end)) & (corners <= np.maximum(start, end))).all(1)]
        points += on_edge[:: 1 if start < end else -1][:-1].tolist()
    return points
