import numpy as np
import pytest

from game.level.rays import Triangles, scatter

pytestmark = pytest.mark.filterwarnings("error")

WALL = [(-9, 3, -9), (9, 3, -9), (0, 3, 9)]
NORTH = np.array([(0.0, 1.0, 0.0)])


def cast(corners, directions=NORTH, reach=10):
    distances, hits = Triangles(np.array(corners, np.float32)).cast(np.zeros(3), directions, reach)
    return distances.tolist(), hits.tolist()


def test_the_nearest_triangle_within_reach_is_hit():
    behind = [(x, y + 2, z) for x, y, z in WALL]
    assert cast([behind, WALL]) == ([3], [1])
    assert cast([behind, WALL], reach=2) == ([2], [-1])


@pytest.mark.parametrize(
    "unseen",
    [
        [(-1, 1, 0), (1, 1, 0), (0, 2, 0)],
        [(-1, -1, 0), (1, -1, 0), (0, 2, 0)],
        [(0, 0, 0), (1, 1, 0), (0, 1, 1)],
        [(-1, 1, 0), (0, 1, 0), (1, 1, 0)],
        [(0, 1, 0)] * 3,
    ],
    ids=["edge on", "round the origin", "a corner at the origin", "a line", "a point"],
)
def test_a_triangle_that_shows_no_area_is_passed_without_a_warning(unseen):
    assert cast([unseen, WALL]) == ([3], [1])
    assert cast([unseen], scatter(50)) == ([10] * 50, [-1] * 50)


def test_a_ray_with_no_direction_hits_nothing():
    assert cast([WALL], np.vstack([np.zeros(3), NORTH])) == ([10, 3], [-1, 0])
