"""Which cell a point is in."""

from pyglm.glm import vec3

from game.level.spec import OUTSIDE, LevelSpec


def cell_at(level: LevelSpec, point: vec3) -> int:
    """An index into `level.cells`, or OUTSIDE."""
    return next((index for index, cell in enumerate(level.cells) if cell.box.contains(point)), OUTSIDE)
