"""Cuts out the parts of the level's faces that lie in a shaft, so that only those are drawn again."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from panda3d.core import Geom, GeomNode, GeomVertexData, RenderState
from pyglm.glm import mat4, vec3

from game.geometry import polygons
from game.level.spec import Floats
from game.render.convert import bytes_of
from game.render.shading.geoms import indexed
from game.render.shading.shafts.casters import TriangleBounds


@dataclass(eq=False)
class Receiver:
    """Faces of one batch that a shaft can light, from one side."""

    vertices: GeomVertexData
    triangles: NDArray
    corners: Floats  # Of those triangles.
    state: RenderState
    from_behind: bool = False

    @cached_property
    def _columns(self) -> list[Floats]:
        rows = self.vertices.get_num_rows()
        return [np.frombuffer(bytes_of(each), np.float32).reshape(rows, -1) for each in self.vertices.arrays]

    def pieces(self, rows: NDArray, weights: Floats) -> Geom:
        """New triangles, whose corners are each a weighted sum of the corners of one of its own."""
        data = GeomVertexData("patch", self.vertices.format, Geom.UH_static)
        for index, values in enumerate(self._columns):
            data.modify_array_handle(index).copy_data_from((weights @ values[self.triangles[rows]]).ravel())
        return indexed(data, np.arange(3 * len(rows)))


class Receivers:
    def __init__(self, receivers: Sequence[Receiver]) -> None:
        self._receivers = receivers
        self._firsts = np.cumsum([0, *(len(each.corners) for each in receivers)])
        self._corners = corners = polygons.joined(each.corners for each in receivers)
        self._bounds = TriangleBounds(corners)
        sides = np.repeat([-1 if each.from_behind else 1 for each in receivers], np.diff(self._firsts))
        self._areas = polygons.area_vectors(corners) * sides[:, None]

    def within(self, to_map: mat4, direction: vec3) -> GeomNode:
        """What faces the light, clipped to the unit box of a shaft's map."""
        matrix = np.array(to_map.to_list(), np.float32)
        turn, shift = matrix[:3, :3], matrix[3, :3]
        rows = self._bounds.within(to_map)
        rows = rows[self._areas[rows] @ np.array(direction, np.float32) < 0]
        # A corner is its place on the map, then its weights.
        weights = np.broadcast_to(np.eye(3, dtype=np.float32), (len(rows), 3, 3))
        pieces = np.concatenate([self._corners[rows] @ turn + shift, weights], axis=2)
        for axis, edge, sign in ((2, 0, 1), (0, 0, 1), (0, 1, -1), (1, 0, 1), (1, 1, -1)):
            pieces, rows = _above(pieces, rows, (pieces[:, :, axis] - edge) * sign)
        node = GeomNode("patch")
        owners = np.searchsorted(self._firsts, rows, "right") - 1
        for owner in set(owners.tolist()):
            receiver, own = self._receivers[owner], owners == owner
            node.add_geom(
                receiver.pieces(rows[own] - self._firsts[owner], pieces[own, :, 3:]), receiver.state
            )
        return node


def _above(pieces: Floats, rows: NDArray, heights: Floats) -> tuple[Floats, NDArray]:
    """The parts of triangles whose height is positive, in the same winding, and the row that each is from."""
    above = heights > 0
    count = above.sum(axis=1)
    whole, cut = count == 3, np.flatnonzero(count % 3)
    # One corner is alone on its side. It keeps a triangle, and the other two a quadrilateral.
    alone = count[cut] == 1
    order = cut[:, None], ((above[cut] == alone[:, None]).argmax(axis=1)[:, None] + (0, 1, 2)) % 3
    corners, height = pieces[order], heights[order]
    along = height[:, :1] / (height[:, :1] - height[:, 1:])
    cuts = corners[:, :1] + (corners[:, 1:] - corners[:, :1]) * along[:, :, None]
    points = np.concatenate([corners, cuts], axis=1)
    tips, bases, base_rows = points[alone], points[~alone], rows[cut[~alone]]
    return (
        np.concatenate([pieces[whole], tips[:, (0, 3, 4)], bases[:, (3, 1, 2)], bases[:, (3, 2, 4)]]),
        np.concatenate([rows[whole], rows[cut[alone]], base_rows, base_rows]),
    )
