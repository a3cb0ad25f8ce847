"""Divides a level into its cells.

No triangle is cut or copied, so the picture cannot depend on the cells. One that several cells can see goes
into a shared group, which is drawn with any of them.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import area_vectors
from game.level.cell_voxels import SLACK, CellVoxels, to_local, world_bounds
from game.level.cells.doorways import find_doorways
from game.level.cells.survey import LEEWAY, survey
from game.level.faces import Faces, extents, groups
from game.level.faults import Unplayable, within
from game.level.limits import MAX_CELLS
from game.level.rays import Triangles
from game.level.spec import OUTSIDE, Cell, Doorway, ElementSpec, Material

_SHARED_GROUPS_A_CELL = 8
_CELLS_A_TRIANGLE = 16  # On average. Cells that overlap more than this would take minutes to survey.
_MOST_FREE_VISITS = 1_000_000


@dataclass(frozen=True, eq=False)
class Division:
    cells: tuple[Cell, ...]
    doorways: tuple[Doorway, ...]
    groups: NDArray[np.int32]  # For each face, its `Batch.cell`.


def divide(faces: Faces, materials: list[Material], elements: list[ElementSpec]) -> Division:
    markers = [element for element in elements if element.has("room")]
    if not markers:
        return Division((), (), np.full(len(faces), OUTSIDE, np.int32))
    within(len(markers), MAX_CELLS, "cells")
    # An author's own mesh may have holes or glass in it.
    doors = [element for element in elements if element.has("shuts_rooms") and not element.meshes]
    # What is not solid is mostly trim, which is costly to survey and hides little.
    opaque = (
        np.array([material.blend == "opaque" for material in materials], bool)[faces.material] & faces.solid
    )
    two_sided = np.array([material.two_sided for material in materials], bool)[faces.material]
    triangles, viewers = Triangles(faces.corners), _Viewers(len(faces))
    surveys = []
    visits_left = _MOST_FREE_VISITS + _CELLS_A_TRIANGLE * len(faces)
    for index, marker in enumerate(markers):
        box, limit = marker.box, np.array(marker.box.half) + LEEWAY
        rows = triangles.near(*world_bounds(box, -limit, limit))
        visits_left -= len(rows)
        if visits_left < 0:
            raise Unplayable("Too many cells overlap.", "Put one cell round each room.", marker.name)
        local = to_local(box, faces.corners[rows])
        near = [door.box for door in doors if box.contains(door.box.centre, LEEWAY)]
        surveys.append(survey(box, local[opaque[rows]], two_sided[rows[opaque[rows]]], near))
        viewers.add(index, rows[_seen(surveys[-1].reach, local, two_sided[rows])])
    numbers, shared = viewers.groups(len(markers))
    own = {int(numbers[rows[0]]): rows for rows in groups(numbers)}
    cells = []
    for index, (marker, each) in enumerate(zip(markers, surveys, strict=True)):
        box = each.reach.box_with(faces.corners[own.get(index, slice(0))].reshape(-1, 3))
        cells.append(Cell(marker.word or marker.key, box, each.reach, tuple(shared[index])))
    return Division(tuple(cells), tuple(find_doorways(surveys, doors)), numbers)


def _seen(reach: CellVoxels, corners: NDArray, two_sided: NDArray) -> NDArray[np.bool_]:
    """Which triangles the cell can see. One on its boundary counts only if it faces inward."""
    low, high = extents(corners)
    flat, normals = high - low <= 4 * SLACK, area_vectors(corners)
    sees_down, sees_up = (flat & (two_sided[:, None] | (sign * normals > 0)) for sign in (-1, 1))
    low, high = low + np.where(sees_down, -2, 2) * SLACK, high + np.where(sees_up, 2, -2) * SLACK
    return reach.touches(np.minimum(low, high), np.maximum(low, high))


class _Viewers:
    """The set of cells that see each triangle, kept as a number for each distinct set."""

    def __init__(self, count: int) -> None:
        self._sets: list[tuple[int, ...]] = [()]
        self._numbers = np.zeros(count, np.int32)

    def add(self, cell: int, rows: NDArray) -> None:
        before, index = np.unique(self._numbers[rows], return_inverse=True)
        self._numbers[rows] = len(self._sets) + index
        self._sets += [(*self._sets[number], cell) for number in before]

    def groups(self, cells: int) -> tuple[NDArray[np.int32], list[list[int]]]:
        """Each triangle's group, and each cell's shared groups. The smallest merge if there are too many."""
        sizes = np.bincount(self._numbers, minlength=len(self._sets))
        group_of = np.full(len(self._sets), OUTSIDE, np.int32)
        shared: list[set[int]] = [set() for _ in range(cells)]
        group = cells - 1
        for number in np.argsort(-sizes, kind="stable")[: np.count_nonzero(sizes)]:
            viewers = self._sets[number]
            if len(viewers) == 1:
                group_of[number] = viewers[0]
            elif viewers:
                group_of[number] = group = min(group + 1, cells * (1 + _SHARED_GROUPS_A_CELL))
                for cell in viewers:
                    shared[cell].add(group)
        return group_of[self._numbers], [sorted(each) for each in shared]
