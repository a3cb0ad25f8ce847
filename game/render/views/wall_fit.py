"""How an opening sits in the level's geometry, which decides how its picture is joined on without a seam."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from pyglm import glm

from game.geometry.opening import Opening
from game.geometry.polygons import least, most
from game.level.spec import Batch, LevelSpec

MAX_CLEARANCE = 0.1
_MAX_BURIAL = 0.02  # A face farther in front than this is an obstacle, and not the opening's own wall.
_INSET = 0.02  # Floors and jambs that only touch the outline are not in the opening.


@dataclass(frozen=True, slots=True)
class Fit:
    # How far the wall stands in front of the plane. The portal's surface must be nearer than that.
    burial: float = 0.0
    # How far behind the plane a camera looking out of it could start before it drew some part of the wall.
    clearance: float = MAX_CLEARANCE


class Walls:
    def __init__(self, level: LevelSpec) -> None:
        self._batches = level.batches
        self._all_two_sided = level.lightmap is None  # The scenery draws the backs of a level with no bake.
        self._lows = np.reshape([batch.positions.min(axis=0) for batch in level.batches], (-1, 3))
        self._highs = np.reshape([batch.positions.max(axis=0) for batch in level.batches], (-1, 3))

    def fit(self, opening: Opening) -> Fit:
        corners = np.array([tuple(corner) for corner in opening.corners()])
        low, high = corners.min(axis=0) - MAX_CLEARANCE, corners.max(axis=0) + MAX_CLEARANCE
        batches = [
            self._batches[i] for i in np.flatnonzero(((self._lows <= high) & (self._highs >= low)).all(1))
        ]
        if not batches:
            return Fit()
        near = [_triangles_near_plane(batch, opening) for batch in batches]
        triangles = np.concatenate(near)
        two_sided = np.repeat([batch.material.two_sided for batch in batches], [len(some) for some in near])
        two_sided |= self._all_two_sided

        normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0])
        facing = normals[:, 1] / np.maximum(np.linalg.norm(normals, axis=1), 1e-20)
        fronts = triangles[:, :, 1].max(axis=1)
        inset = _INSET + 0.3 * opening.corner
        inside = _overlap(triangles, opening.half_width - inset, opening.half_height - inset)
        parallel = inside & (np.abs(facing) > 0.999) & (fronts <= _MAX_BURIAL)

        in_the_way = parallel & (two_sided | (facing < 0))
        if (parallel & _overlap(triangles, _INSET, _INSET)).any():
            # It is on a wall, so faces across the plane are that wall's insides, such as the edges of tiles.
            in_the_way |= inside & ~parallel & (fronts <= _MAX_BURIAL)
        return Fit(
            float(fronts[parallel].max(initial=0)), -float(fronts[in_the_way].max(initial=-MAX_CLEARANCE))
        )


def _triangles_near_plane(batch: Batch, opening: Opening) -> NDArray:
    """The triangles that reach the space just behind the plane, as offsets from the opening's centre."""
    axes = np.array(glm.mat3_cast(opening.pose.rotation).to_list()).T
    centre = np.array(tuple(opening.centre))
    ahead = (batch.positions @ axes[:, 1] - centre @ axes[:, 1])[batch.triangles]
    chosen = batch.triangles[(least(ahead) <= _MAX_BURIAL) & (most(ahead) >= -MAX_CLEARANCE)]
    triangles = (batch.positions[chosen] - centre) @ axes
    # What only stands on the wall, such as a moulding, is in front and belongs in the picture.
    depths = triangles[:, :, 1]
    return triangles[(depths.min(axis=1) < -1e-4) | (np.ptp(depths, axis=1) < 1e-3)]


def _overlap(triangles: NDArray, half_width: float, half_height: float) -> NDArray:
    """Which triangles, seen square on, meet a centred rectangle: those that no axis separates from it."""
    flat = triangles[:, :, ::2]
    edges = np.roll(flat, 1, axis=1) - flat
    axes = np.concatenate(
        [edges[:, :, ::-1] * (1, -1), np.broadcast_to(np.eye(2), (len(flat), 2, 2))], axis=1
    )
    along = axes @ flat.transpose(0, 2, 1)
    reach = np.abs(axes) @ (half_width, half_height)
    return ((along.min(axis=2) <= reach) & (along.max(axis=2) >= -reach)).all(axis=1)
