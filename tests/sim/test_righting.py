import math

import pytest
from pyglm import glm

from game.geometry.opening import Opening, crossing
from game.geometry.pose import Pose, turned
from game.sim.player.view import View

WALL = Opening(Pose(rotation=turned(180)))


def degrees_between(one, other):
    return math.degrees(2 * math.acos(min(abs(glm.dot(one, other)), 1)))


@pytest.mark.parametrize("exit_pitch", [-90, 90], ids=["ceiling", "floor"])
@pytest.mark.parametrize(("yaw", "pitch"), [(0, -10), (0, 10), (15, 0), (-12, -12), (0, 0)])
def test_coming_out_vertically_shows_the_same_view_and_then_tips_no_more_than_the_aim_was_off(
    exit_pitch, yaw, pitch
):
    through = crossing(WALL, Opening(Pose(rotation=turned(40, exit_pitch))))
    view = View(turned(yaw))
    view.turn(0, pitch)
    seen = through.rotation * view.rotation
    view.cross(through)
    assert degrees_between(view.rotation * view.lean, seen) < 0.1
    assert degrees_between(view.rotation, seen) < math.hypot(yaw, pitch) + 1
    for _ in range(120):
        view.settle(1.0)
    assert view.lean == glm.quat()
