"""Finds the level's triangles that lie in a shaft, so that its map is not sent all the others."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from panda3d.core import Geom, GeomNode, GeomVertexData, GeomVertexFormat, RenderState
from pyglm.glm import mat4

from game.geometry import polygons
from game.level.spec import Floats
from game.render.shading.geoms import indexed


class TriangleBounds:
    def __init__(self, corners: Floats) -> None:
        low, high = polygons.least(corners), polygons.most(corners)
        self._centres, self._halves = ((high + low) / 2).T.copy(), ((high - low) / 2).T.copy()

    def within(self, to_map: mat4) -> NDArray[np.intp]:
        """The rows that may meet the unit box of a shaft's map."""
        matrix = np.array(to_map.to_list(), np.float32).T
        turn, shift = matrix[:3, :3], matrix[:3, 3:]
        apart = np.abs(turn @ self._centres + (shift - 0.5)) - np.abs(turn) @ self._halves
        return np.flatnonzero(np.maximum(np.maximum(apart[0], apart[1]), apart[2]) <= 0.5)


class CutOut(NamedTuple):
    """A batch whose shadow has holes, and so needs its own vertices and texture."""

    geom: Geom
    state: RenderState


class Casters:
    def __init__(self, opaque: Floats, state: RenderState, cut_outs: Sequence[CutOut]) -> None:
        self._opaque, self._state, self._cut_outs = opaque, state, cut_outs
        self._bounds = TriangleBounds(opaque)

    def within(self, to_map: mat4) -> GeomNode:
        node = GeomNode("casters")
        if len(corners := self._opaque[self._bounds.within(to_map)]):
            vertices = GeomVertexData("casters", GeomVertexFormat.get_v3(), Geom.UH_static)
            vertices.modify_array_handle(0).copy_data_from(corners.ravel())
            node.add_geom(indexed(vertices, np.arange(3 * len(corners))), self._state)
        for cut_out in self._cut_outs:
            node.add_geom(*cut_out)
        return node
