from dataclasses import replace

import numpy as np
import pytest
from pyglm.glm import vec3

from game.geometry.pose import Pose, turned
from game.render.models.viewmodel import muzzle
from game.sim.events import Event, EventKind
from game.sim.moment import Hands
from tests.support.model_studio import PLAIN, changed, hall, moment
from tests.support.moments import pair

FRAME = 1 / 60


def gun_pixels(studio, options=PLAIN, **how):
    studio.renderer.options = replace(options, show_gun=False)
    bare = studio.picture(moment(**how))
    studio.renderer.options = options
    picture = studio.picture(moment(**how))
    return changed(bare, picture), picture


def held(studio):
    node = studio.renderer.scene.viewmodel.find("**/held")
    return np.array([*node.get_pos(), *node.get_hpr() / 100])


@pytest.mark.parametrize("size", [(240, 180), (320, 180), (420, 180)])
def test_it_is_modest_and_the_same_at_any_field_of_view(studio, size):
    studio.output.set_size(*size)
    studio.show(hall())
    narrow, wide = (gun_pixels(studio, replace(PLAIN, fov=fov))[0] for fov in (50, 110))
    rows, columns = np.nonzero(narrow)
    assert 0.02 < narrow.mean() < 0.12
    assert rows.min() > 95
    assert columns.min() > size[0] / 2 + 8
    assert rows.max() == 179, "the arm must leave the screen"
    assert (narrow ^ wide).sum() < 0.1 * narrow.sum()


@pytest.mark.parametrize("fov", [50, 110])
def test_shots_start_at_its_muzzle(studio, fov):
    studio.show(hall())
    seen, _ = gun_pixels(studio, replace(PLAIN, fov=fov))
    point = muzzle(fov)
    across, up = point.xz / point.y / np.tan(np.radians(fov / 2)) * 90
    assert seen[round(90 - up), round(120 + across)]
    assert 120 + across < np.flatnonzero(seen.any(axis=0))[0] + 12


def test_empty_hands_show_nothing(studio):
    studio.show(hall())
    assert not gun_pixels(studio, hands=Hands(gun="none"))[0].any()


def test_it_shows_the_colour_of_the_last_shot(studio):
    studio.show(hall())
    options = replace(PLAIN, colour_a=(0, 1, 0), colour_b=(1, 0, 1))
    a, b = (gun_pixels(studio, options, hands=Hands(last_shot=which))[1] for which in "ab")
    red, green, blue = (a - b)[changed(a, b)].mean(axis=0)
    assert green > 40
    assert max(red, blue) < -40


def test_it_recoils_and_comes_back(studio):
    studio.show(hall())
    studio.draw(moment(1.0))
    rest = held(studio)
    studio.draw(moment(1.01), [Event(EventKind.SHOT, vec3(), "a")])
    studio.draw(moment(1.05))
    assert held(studio)[1] < rest[1] - 0.02
    studio.draw(moment(1.4))
    assert np.allclose(held(studio), rest, atol=0.003)


def test_it_dips_to_carry(studio):
    studio.show(hall())
    studio.draw(moment(1.0))
    rest = held(studio)
    studio.draw(moment(1.4, hands=Hands(carrying=True)))
    assert held(studio)[2] < rest[2] - 0.05


def test_it_trails_a_turn_but_not_a_crossing(studio):
    studio.show(hall())
    portals = pair(Pose(vec3(0, 0, 1.25), turned(180)), Pose(vec3(1, -1, 1.25), turned(90)))
    before, after = (
        moment(time, at=(0, y, 0.9), portals=portals) for time, y in ((1, -0.03), (1 + FRAME, 0.03))
    )

    def jolt(second):
        studio.draw(moment(50.0))
        studio.draw(before)
        first = held(studio)
        studio.draw(second)
        return np.abs(held(studio) - first).max()

    assert jolt(replace(after, eye=replace(after.eye, rotation=turned(4)))) > 0.004
    assert jolt(replace(after, eye=portals[0].through @ after.eye)) < 0.0002
