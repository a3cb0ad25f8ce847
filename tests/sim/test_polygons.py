from random import Random

import numpy as np
import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.polygon_merging import merged
from game.geometry.pose import Box, Pose, turned
from game.level.materials import Surface
from game.sim.collision.capsule import BoxObstacle, TriangleObstacle


def area(triangles):
    return np.linalg.norm(polygons.area_vectors(triangles), axis=1).sum() / 2


def tiles(cells, size=0.5):
    corners = np.array([(0, 0, 0), (1, 0, 0), (1, 1, 0), (0, 1, 0)])
    return polygons.from_quads(np.array([np.add(corners, (x, y, 0)) * size for x, y in cells]))


def covered(triangles, points):
    sides = np.roll(triangles, -1, axis=1) - triangles
    left = np.cross(sides[None], points[:, None, None] - triangles[None])[..., 2]
    return ((left >= 0).all(axis=2) | (left <= 0).all(axis=2)).any(axis=1)


def test_splitting_keeps_the_area_and_the_sides():
    triangles = np.random.default_rng(0).normal(size=(200, 3, 3)).astype(np.float32)
    above, below = polygons.split(triangles, triangles[:, :, 2] - 0.3)
    assert area(above) + area(below) == pytest.approx(area(triangles), rel=1e-5)
    assert above[:, :, 2].min() > 0.2999
    assert below[:, :, 2].max() < 0.3001


@pytest.mark.parametrize("pose", [Pose(), Pose(vec3(30, -7, 2), turned(33, 61))])
def test_a_tiled_wall_becomes_a_handful_of_triangles(pose):
    wall = polygons.transformed(tiles((x, y) for x in range(30) for y in range(20)), pose)
    fewer, _ = merged(wall, np.zeros(len(wall), np.uint8))
    assert len(fewer) <= 24
    assert area(fewer) == pytest.approx(150, rel=1e-3)


@pytest.mark.parametrize("seed", range(6))
def test_merging_keeps_holes_kinds_and_overlaps(seed):
    random = np.random.default_rng(seed)
    floor = tiles((x, y) for x in range(12) for y in range(12))
    floor = floor[random.random(len(floor)) < 0.93]
    extra = polygons.transformed(tiles([(0, 0), (1, 0)], 2), Pose(vec3(4.3, 1.1, 0), turned(20 * (seed % 2))))
    floor = polygons.joined([floor, extra, floor[:5]])
    kinds = (floor[:, 0, 0] > 3).astype(np.uint8)
    fewer, new_kinds = merged(floor, kinds)
    points = random.uniform(-1, 9, (1500, 3)) * (1, 1, 0)
    assert len(fewer) < len(floor)
    for kind in (0, 1):
        assert (covered(fewer[new_kinds == kind], points) == covered(floor[kinds == kind], points)).all()


def test_a_capsules_contact_with_a_triangle_is_the_nearest_there_is():
    random, steps = np.random.default_rng(1), np.linspace(0, 1, 60)
    weights = np.array([(u, v, 1 - u - v) for u in steps for v in steps if u + v <= 1.0001])
    spine = np.outer(steps - 0.5, (0, 0, 1.1))
    for _ in range(150):
        corners = random.normal(size=(3, 3)) * 0.8
        nearest = np.linalg.norm((weights @ corners)[:, None] - spine, axis=2).min()
        contact = TriangleObstacle(corners.tolist(), Surface.PLASTER).touch(
            vec3(0, 0, -0.55), vec3(0, 0, 0.55), 5, 0
        )
        assert nearest - 0.04 <= max(contact.gap + 5, 0) <= nearest + 1e-4


def test_a_capsules_contact_with_a_box_is_the_nearest_there_is():
    random = Random(2)
    for _ in range(200):
        centre, angles = vec3(1.2, 0, random.uniform(-2, 2)), (random.uniform(0, 360) for _ in range(3))
        box = Box(centre, turned(*angles), vec3(0.3, 0.5, 0.2))
        spine = (vec3(0, 0, step * 0.011) for step in range(-50, 51))
        nearest = min(glm.distance(point, box.nearest(point)) for point in spine)
        contact = BoxObstacle(box, None).touch(vec3(0, 0, -0.55), vec3(0, 0, 0.55), 5, 0)
        assert contact.gap + 5 == pytest.approx(nearest, abs=1e-3)
