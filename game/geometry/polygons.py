"""Many triangles at once, as arrays of shape (n, 3, 3). Winding is not kept: solids are two-sided."""

from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray
from pyglm import glm

from game.geometry.pose import Box, Pose

Triangles = NDArray[np.float32]

_BOX_FACES = np.array([(0, 1, 3, 2), (4, 6, 7, 5), (0, 4, 5, 1), (2, 3, 7, 6), (0, 2, 6, 4), (1, 5, 7, 3)])
_QUAD = np.array([(0, 1, 2), (0, 2, 3)])
_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])
_LEAST_DOUBLE_AREA = 1e-7


def joined(parts: Iterable[Triangles]) -> Triangles:
    return np.concatenate([np.empty((0, 3, 3), np.float32), *parts], dtype=np.float32)


def from_quads(quads: NDArray[np.floating]) -> Triangles:
    return quads[:, _QUAD].reshape(-1, 3, 3).astype(np.float32)


def from_box(box: Box) -> Triangles:
    return from_quads(np.array([tuple(corner) for corner in box.corners()])[_BOX_FACES])


def box_round(points: NDArray[np.floating], rotation: glm.quat) -> Box:
    """The smallest box with those axes that holds the points, (n, 3). It is never quite flat."""
    local = points @ np.array(glm.mat3_cast(rotation).to_list()).T
    low, high = glm.vec3(local.min(axis=0).tolist()), glm.vec3(local.max(axis=0).tolist())
    return Box(rotation * ((low + high) / 2), rotation, glm.max((high - low) / 2, 1e-3))


def transformed(triangles: Triangles, pose: Pose) -> Triangles:
    axes = np.array(glm.mat3_cast(pose.rotation).to_list()) * pose.scale
    points = triangles.reshape(-1, 3) @ axes + tuple(pose.position)
    return points.astype(np.float32).reshape(-1, 3, 3)


def area_vectors(triangles: Triangles) -> NDArray[np.float32]:
    """Each is along the normal, and twice the area long."""
    one, other = triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]
    # `np.cross` spends longer on its checks than this takes, for a few triangles.
    return one.take(_NEXT, 1) * other.take(_LAST, 1) - one.take(_LAST, 1) * other.take(_NEXT, 1)


def has_area(triangles: Triangles) -> NDArray[np.bool_]:
    return np.square(area_vectors(triangles)).sum(axis=1) > _LEAST_DOUBLE_AREA**2


def least(values: NDArray[np.floating]) -> NDArray[np.floating]:
    """Over each triangle's three corners. Several times as fast as `min(axis=1)`."""
    return np.minimum(np.minimum(values[:, 0], values[:, 1]), values[:, 2])


def most(values: NDArray[np.floating]) -> NDArray[np.floating]:
    return np.maximum(np.maximum(values[:, 0], values[:, 1]), values[:, 2])


def split(triangles: Triangles, heights: NDArray[np.floating]) -> tuple[Triangles, Triangles]:
    """The parts above and below a plane, given each corner's height over it. Corners may be longer."""
    above = heights > 0
    count = above.sum(axis=1)
    whole_above, whole_below = triangles[count == 3], triangles[count == 0]
    cut = np.flatnonzero((count == 1) | (count == 2))
    if not len(cut):
        return whole_above, whole_below
    # One corner is alone on its side. It keeps a triangle, and the other two a quadrilateral.
    tip_above = count[cut] == 1
    tip = (above[cut] == tip_above[:, None]).argmax(axis=1)
    order = cut[:, None], (tip[:, None] + (0, 1, 2)) % 3
    corners, height = triangles[order], heights[order]
    along = height[:, :1] / (height[:, :1] - height[:, 1:])
    cuts = corners[:, :1] + (corners[:, 1:] - corners[:, :1]) * along[:, :, None]
    points = np.concatenate([corners, cuts], axis=1)
    tips, bases = points[:, (0, 3, 4)], points[:, ((3, 1, 2), (3, 2, 4))]
    shape = (-1, *triangles.shape[1:])
    return (
        np.concatenate([whole_above, tips[tip_above], bases[~tip_above].reshape(shape)], dtype=np.float32),
        np.concatenate([whole_below, tips[~tip_above], bases[tip_above].reshape(shape)], dtype=np.float32),
    )


def split_by_rectangle(
    triangles: Triangles, half_width: float, half_height: float
) -> tuple[Triangles, Triangles]:
    """The parts outside and inside a rectangle about the origin of the XZ plane, seen along Y."""
    outside = []
    for axis, half in ((0, half_width), (2, half_height)):
        for sign in (1, -1):
            beyond, triangles = split(triangles, triangles[:, :, axis] * sign - half)
            outside.append(beyond)
    return joined(outside), triangles
