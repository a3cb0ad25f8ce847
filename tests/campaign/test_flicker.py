"""Two materials in one plane flicker as the eye moves."""

from collections import Counter, defaultdict

import numpy as np
import pytest

from game.geometry.polygons import area_vectors
from game.level.catalogue import campaign, extras
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.level.materials import Surface
from game.level.rays import Triangles

NOTICEABLE = 0.03  # Square metres, for one pair of materials.
SAMPLES = np.random.default_rng(0).dirichlet((1, 1, 1), 200)


def flickering(level):
    """Each pair of materials that share a plane where it can be seen, and one such place."""
    batches = [batch for batch in level.batches if batch.material.surface != Surface.GLASS]
    corners = np.concatenate([batch.positions[batch.triangles] for batch in batches])
    names = np.repeat([batch.material.name for batch in batches], [len(batch.triangles) for batch in batches])
    normals = area_vectors(corners)
    areas = np.linalg.norm(normals, axis=1) / 2
    normals /= 2 * areas[:, None]
    planes = defaultdict(list)
    for row, plane in enumerate(
        np.c_[normals * 200, (normals * corners[:, 0]).sum(axis=1) * 500 + 0.37].round()
    ):
        planes[tuple(plane)].append(row)

    solid, shared, places = Triangles(corners), Counter(), {}
    for rows in map(np.array, planes.values()):
        low, high = corners[rows].min(axis=1), corners[rows].max(axis=1)
        meet = (np.minimum(high[:, None], high) > np.maximum(low[:, None], low) - 1e-3).all(axis=2)
        rivals = np.triu(meet & (names[rows][:, None] != names[rows]))
        for pair in rows[np.argwhere(rivals)]:
            small, large = sorted(pair, key=areas.__getitem__)
            points = SAMPLES @ corners[small]
            points = points[inside(points, corners[large], normals[large])]
            if len(points) and in_the_open(solid, points.mean(axis=0), normals[small]):
                materials = tuple(sorted(names[pair]))
                shared[materials] += areas[small] * len(points) / len(SAMPLES)
                places[materials] = points[0].round(1).tolist()
    return {materials: places[materials] for materials, area in shared.items() if area > NOTICEABLE}


def inside(points, triangle, normal):
    inward = np.cross(normal, np.roll(triangle, -1, axis=0) - triangle)
    return (points @ inward.T > (inward * triangle).sum(axis=1)).all(axis=1)


def in_the_open(solid, point, normal):
    ways = normal + 0.6 * np.vstack([np.eye(3), -np.eye(3)])
    distances, hits = solid.cast(point + normal * 0.002, ways / np.linalg.norm(ways, axis=1)[:, None], 60)
    fronts = (area_vectors(solid.corners[hits]) * ways).sum(axis=1) < 0  # From out of doors, backs.
    return ((distances > 0.8) & (hits >= 0) & fronts).sum() >= 2


@pytest.mark.parametrize(("lift", "found"), [(0, 1), (0.005, 0)])
def test_a_rug_flickers_unless_it_is_lifted(lift, found):
    room = LevelBuilder().room((-4, -4, 0), (4, 4, 4)).element("@spawn")
    rug = room.quad((0, 0, lift), (1, 0, lift), (1, 1, lift), (0, 1, lift), "metal_red")
    assert len(flickering(rug.level())) == found


@pytest.mark.parametrize("path", [*campaign(), *extras()], ids=lambda path: path.stem)
def test_no_shipped_level_flickers(path):
    assert flickering(load_level(path)) == {}
