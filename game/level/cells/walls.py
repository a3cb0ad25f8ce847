"""The flat, opaque surfaces that lie square to a cell's axes, and what they cover."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from game.level.cell_voxels import SLACK

_MOST_PLANES = 24  # On each axis. The largest are taken, and the rest hide nothing.
_MOST_SQUARES = 250_000


@dataclass(frozen=True, eq=False)
class Wall:
    """Everything in one plane that stops sight in one direction. u and v are the other two axes, in order."""

    axis: int
    at: float
    stops_rising: bool  # It stops sight that travels up the axis, rather than down.
    outline: NDArray  # (n, 4) edges of u, v, u, v, with the surface on their left.
    layers: NDArray  # (n,): how many surfaces have each edge.

    def covered(self, us: NDArray, vs: NDArray) -> NDArray[np.bool_]:
        """Which squares between those lines are wholly covered, by the winding number of the outline.

        A slanted edge counts as the inner side of its bounding box, so coverage is never overestimated.
        """
        u0, v0, u1, v1 = self.outline.T
        falls = v1 < v0
        u = np.clip(np.where(falls, np.maximum(u0, u1), np.minimum(u0, u1)), us[0], us[-1])
        v0, v1 = np.clip(v0, vs[0], vs[-1]), np.clip(v1, vs[0], vs[-1])
        fine_us, fine_vs = np.unique(np.concatenate([us, u])), np.unique(np.concatenate([vs, v0, v1]))
        if len(fine_us) * len(fine_vs) > _MOST_SQUARES:
            return np.zeros((len(us) - 1, len(vs) - 1), bool)
        steps = np.zeros((len(fine_us), len(fine_vs)), np.int32)
        column = np.searchsorted(fine_us, u)
        np.add.at(steps, (column, np.searchsorted(fine_vs, v1)), self.layers)
        np.subtract.at(steps, (column, np.searchsorted(fine_vs, v0)), self.layers)
        covered = steps.cumsum(0).cumsum(1)[:-1, :-1] > 0
        covered = np.logical_and.reduceat(covered, np.searchsorted(fine_us, us[:-1]), axis=0)
        return np.logical_and.reduceat(covered, np.searchsorted(fine_vs, vs[:-1]), axis=1)


def others(axis: int) -> list[int]:
    return [other for other in range(3) if other != axis]


def snapped(values: NDArray) -> NDArray:
    """Values that differ only by rounding, made equal."""
    distinct, index = np.unique(values, return_inverse=True)
    starts = np.diff(distinct, prepend=-np.inf) > SLACK
    return distinct[starts][np.cumsum(starts) - 1][index]


def find_walls(corners: NDArray, two_sided: NDArray[np.bool_], limit: NDArray) -> list[Wall]:
    """`corners` are snapped and in the cell's space. Planes beyond `limit` from its centre are skipped."""
    walls = []
    for axis in range(3):
        depth = corners[:, :, axis]
        flat = (
            (depth[:, 0] == depth[:, 1]) & (depth[:, 0] == depth[:, 2]) & (np.abs(depth[:, 0]) < limit[axis])
        )
        shapes, both = corners[flat][:, :, others(axis)], two_sided[flat]
        first, second = shapes[:, 1] - shapes[:, 0], shapes[:, 2] - shapes[:, 0]
        turn = first[:, 0] * second[:, 1] - first[:, 1] * second[:, 0]
        shapes[turn < 0] = shapes[turn < 0, ::-1]
        faces_down = (turn < 0) != (axis == 1)  # X then Z is a left-handed pair.
        planes, plane = np.unique(depth[flat, 0], return_inverse=True)
        for index in np.argsort(-np.bincount(plane, np.abs(turn)), kind="stable")[:_MOST_PLANES]:
            for stops_rising in (True, False):
                members = shapes[(plane == index) & (both | (faces_down == stops_rising))]
                if len(members):
                    walls.append(Wall(axis, planes[index], stops_rising, *_outline(members)))
    return walls


def _outline(shapes: NDArray) -> tuple[NDArray, NDArray]:
    """The edges of anticlockwise triangles, less those that a neighbour runs along the other way."""
    points, index = np.unique(shapes[..., 0] + 1j * shapes[..., 1], return_inverse=True)
    start, end = index.ravel(), index.reshape(-1, 3)[:, [1, 2, 0]].ravel()
    keys, edge = np.unique(np.minimum(start, end) * len(points) + np.maximum(start, end), return_inverse=True)
    net = np.bincount(edge, np.sign(end - start)).astype(np.int32)
    keys, net = keys[net != 0], net[net != 0]
    lesser, greater = points[keys // len(points)], points[keys % len(points)]
    tail, head = np.where(net > 0, lesser, greater), np.where(net > 0, greater, lesser)
    return np.stack([tail.real, tail.imag, head.real, head.imag], axis=1), np.abs(net)
