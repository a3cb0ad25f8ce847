"""Finds where to start in a level that has no `@spawn`."""

import numpy as np
from numpy.typing import NDArray
from pyglm.glm import vec3

from game.geometry.polygons import area_vectors
from game.geometry.pose import Pose, facing
from game.level.faces import dots, unit
from game.level.rays import Triangles, scatter
from game.level.registry import ELEMENT_TYPES, types_with

RADIUS, _, HEIGHT = ELEMENT_TYPES[types_with("start")[0]].box[1]

_CANDIDATES = 32
_FLAT_ENOUGH = 0.75  # The z of a floor's normal.
_CLEARANCE = 3.0
_VIEW_METRES = 30.0
_UP = np.array([0.0, 0.0, 1.0])
_ANGLES = np.arange(16) * np.pi / 8
_COMPASS = np.stack([-np.sin(_ANGLES), np.cos(_ANGLES), np.zeros(16)], axis=1)


def find_spawn(solids: Triangles) -> Pose:
    """On a floor with room to stand and to look about; failing that, on top of everything."""
    spots = _spots(solids.corners)
    scores = [_score(solids, spot) for spot in spots]
    if not scores or max(scores) <= 0:
        points = solids.corners.reshape(-1, 3)
        summit = points[points[:, 2] > points[:, 2].max() - 1e-3]
        return Pose(vec3(np.unique(summit, axis=0).mean(axis=0).tolist()) + vec3(0, 0, 0.02))
    feet = spots[int(np.argmax(scores))]
    return Pose(vec3(feet.tolist()), facing(vec3(_best_view(solids, feet).tolist())))


def _spots(corners: NDArray) -> NDArray:
    """Points spread over the level faces, by area. A floor may have been modelled facing down."""
    upward = area_vectors(corners)
    floors = np.flatnonzero(np.abs(unit(upward)[:, 2]) > _FLAT_ENOUGH)
    if not len(floors):
        return np.zeros((0, 3))
    area = np.cumsum(np.abs(upward[floors, 2]), dtype=np.float64)
    chosen = floors[np.searchsorted(area, (np.arange(_CANDIDATES) + 0.5) / _CANDIDATES * area[-1])]
    weights = np.random.default_rng(0).dirichlet((2, 2, 2), _CANDIDATES)
    return np.einsum("ij,ijk->ik", weights, corners[chosen]) + 0.02 * _UP


def _score(solids: Triangles, feet: NDArray) -> float:
    """Higher for a better spawn, and 0 where the player cannot stand."""
    headroom, roof = solids.cast(feet, _UP[None], 100.0)
    if headroom[0] < HEIGHT + 0.05:
        return 0.0
    reach = np.array([_CLEARANCE, _CLEARANCE, HEIGHT])
    around = Triangles(solids.corners[solids.near(feet - reach, feet + reach)])
    room = min(around.cast(feet + z * _UP, _COMPASS, _CLEARANCE)[0].min() for z in (0.4, 1.0, HEIGHT - 0.1))
    if room < RADIUS + 0.02:
        return 0.0
    # Rays that slant down to 1.5 m all round, to keep away from edges.
    footing = (around.cast(feet + _UP, unit(1.5 * _COMPASS - _UP), 2.5)[1] >= 0).mean()
    floor = around.cast(feet, -_UP[None], 0.1)[1]
    faces_up = floor[0] >= 0 and area_vectors(around.corners[floor])[0, 2] > 0
    # Prefer a spot under a roof to one on top of it, and one in a room to one inside a block.
    sheltered = roof[0] >= 0
    buried = sheltered and not faces_up and _inside_block(solids, feet + _UP)
    return 1 + room / _CLEARANCE + 2 * footing + 3 * sheltered + 2 * faces_up - 0.9 * buried


def _inside_block(solids: Triangles, point: NDArray) -> bool:
    directions = scatter(8)
    hits = solids.cast(point, directions, _CLEARANCE)[1]
    return bool((dots(area_vectors(solids.corners[hits]), directions) > 0)[hits >= 0].sum() > 4)


def _best_view(solids: Triangles, feet: NDArray) -> NDArray:
    """Toward most of the level, unless a wall is in the way."""
    eye = feet + (HEIGHT - 0.15) * _UP
    depth = solids.cast(eye, _COMPASS, _VIEW_METRES)[0]
    sample = solids.corners[:: len(solids.corners) // 2000 + 1]
    offsets = (sample.mean(axis=1) - eye) * (1, 1, 0)
    in_view = _COMPASS @ unit(offsets).T > 0.75
    interest = in_view @ np.sqrt(np.linalg.norm(area_vectors(sample), axis=1))
    openness = np.sqrt(np.minimum(depth, 12.0))
    return _COMPASS[
        np.argmax((2 * openness + np.roll(openness, 1) + np.roll(openness, -1)) * (interest + 1e-6))
    ]
