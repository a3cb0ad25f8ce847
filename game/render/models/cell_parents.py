"""A parent node for the models in each cell, so that they are culled with it."""

from collections.abc import Iterable, Mapping

from panda3d.core import NodePath
from pyglm.glm import vec3

from game.level.cells import cell_at
from game.level.spec import OUTSIDE, LevelSpec


class CellParents:
    def __init__(self, level: LevelSpec, parent: NodePath, cell_roots: Mapping[int, NodePath]) -> None:
        self.everywhere = parent.attach_new_node("models")
        self._level = level
        self._roots = {
            cell: root.attach_new_node("models") for cell, root in cell_roots.items() if cell != OUTSIDE
        }

    def showing(self, points: Iterable[vec3]) -> list[NodePath]:
        """The parents of something that can be seen wherever one of `points` can."""
        cells = sorted({cell_at(self._level, point) for point in points})
        if all(cell in self._roots for cell in cells):
            return [self._roots[cell] for cell in cells]
        return [self.everywhere]

    def destroy(self) -> None:
        for root in (self.everywhere, *self._roots.values()):
            root.remove_node()
