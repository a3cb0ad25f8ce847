"""What the renderer asks about cells, every frame."""

from collections.abc import Collection

from pyglm.glm import vec3

from game.level.spec import OUTSIDE, LevelSpec


def cell_at(level: LevelSpec, point: vec3) -> int:
    """An index into `level.cells`. Behind a room's walls is OUTSIDE, even inside its `@cell`."""
    x, y, z = point
    for index, cell in enumerate(level.cells):
        x0, y0, z0, x1, y1, z1 = cell.reach.bounds
        if x0 <= x <= x1 and y0 <= y <= y1 and z0 <= z <= z1 and cell.reach.contains(point):
            return index
    return OUTSIDE


def groups_shown(level: LevelSpec, visible: Collection[int]) -> set[int]:
    """The values of `Batch.cell` to draw when those cells can be seen."""
    sharers = level.cells if OUTSIDE in visible else [level.cells[index] for index in visible]
    return set(visible).union(*(cell.shared for cell in sharers))
