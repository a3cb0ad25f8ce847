from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pyglm.glm import vec3

from game.bench.posing import looking
from game.level.level_builder import LevelBuilder
from game.level.skies import SKIES
from game.render.options import QUALITIES
from tests.support.lighting import Meter, baked, closed_room, cube, matte, yard

MIDDLE = (0, 0.01, 2)
ACROSS = looking((-3, -3, 1.65), (4, 4, 2))
BLENDERS_DEFAULT_LAMP = (25.3, 25.3, 25.3)  # 1000 W.


@pytest.mark.parametrize("quality", QUALITIES)
def test_a_closed_room_with_no_light_is_readable(quality):
    with Meter(matte(closed_room(), colour=(0.74, 0.71, 0.62)), quality) as meter:
        walls = [[meter.level(vec3(0, 0, 2) + way * side, MIDDLE) for side in (-1, 1)]
                 for way in (vec3(4, 0, 0), vec3(0, 4, 0), vec3(0, 0, 2))]  # fmt: skip
    assert np.min(walls) > 110 and np.max(walls) < 220
    for one, other in combinations(walls, 2):
        assert all(abs(a - b) >= 5 for a in one for b in other), "faces that meet must differ"


def test_corners_are_darker_with_no_bake():
    with Meter(matte(closed_room()), "medium") as meter:
        assert meter.level((3.9, 0, 0), MIDDLE) < meter.level((0, 0, 0), MIDDLE) - 15


@pytest.mark.parametrize("times", [1, 1000])
def test_blenders_default_lamp_does_not_white_the_room_out(times):
    builder = closed_room().light("point", (1, 1, 2.5), colour=vec3(BLENDERS_DEFAULT_LAMP) * times)
    with Meter(builder.level(), "medium") as meter:
        picture = meter.see(ACROSS)
    assert (picture.min(axis=2) > 248).mean() < 0.03
    assert 130 < picture.mean() < 220


def test_a_point_light_falls_off_and_a_spot_keeps_to_its_cone():
    with Meter(matte(closed_room())) as meter:
        unlit = meter.colour((0, 0, 0))
    builder = closed_room().light("point", (-2, -2, 1), colour=(2, 0, 0))
    with Meter(matte(builder.light("spot", (2, 2, 1), colour=(0, 0, 2)))) as meter:
        under_point, aside, under_spot, outside_cone = (
            meter.colour(place) - unlit for place in ((-2, -2, 0), (-2, -0.7, 0), (2, 2, 0), (2, 0.7, 0))
        )
    assert under_point[0] > aside[0] + 15 > aside[1] + 25
    assert under_spot[2] > 30
    assert outside_cone[2] == pytest.approx(outside_cone[1], abs=2)


def test_each_room_takes_its_own_lamps_when_there_are_many():
    builder = closed_room().room((36, -4, 0), (44, 4, 4))
    builder.cell("near", (-4.2, -4.2, -0.2), (4.2, 4.2, 4.2)).cell(
        "far", (35.8, -4.2, -0.2), (44.2, 4.2, 4.2)
    )
    for y in range(-3, 4):
        builder.light("point", (0, y, 1), colour=(2, 0, 0)).light("point", (40, y, 1), colour=(0, 0, 1))
    with Meter(matte(builder)) as meter:
        near, far = meter.colour((0, 0, 0)), meter.colour((40, 0, 0))
    assert near[0] > near[2] + 25
    assert far[2] > far[0] + 15


def test_unbaked_light_does_not_depend_on_the_camera():
    with Meter(matte(closed_room().light("point", (1, 1, 3), colour=(5, 5, 5)))) as meter:
        seen = [meter.level((1, 4, 2), eye) for eye in ((1, 3, 2), (-3, -3, 1), (3.5, 2, 3.5))]
    assert np.ptp(seen) <= 1


def test_a_bake_lights_the_level_and_what_moves_in_it():
    with Meter(baked(matte(closed_room()), (220, 90, 90), (90, 90, 220))) as meter:
        floors = [meter.colour((x, 0, 0)) for x in (-3, 3)]
        cubes = [
            meter.see(looking((x, -0.7, 1), (x, 0, 1)), props=(cube(x, 0, 1),))[30:66, 30:66] for x in (-3, 3)
        ]
    for west, east in (floors, [each.mean(axis=(0, 1)) for each in cubes]):
        assert west[0] > east[0] + 25
        assert east[2] > west[2] + 25


def test_exposure_adapts_to_the_bake():
    def seen(scale):
        with Meter(baked(matte(closed_room()), (200, 200, 200), (200, 200, 200), scale)) as meter:
            return meter.level((0, 0, 0))

    assert 100 < seen(0.2) < seen(8.0) < 180


def test_a_baked_floor_is_less_dazzling_when_all_of_it_is_in_the_sun():
    def sunlit(builder):
        with Meter(baked(matte(builder, colour=(0.3, 0.3, 0.3)), (150,) * 3, (150,) * 3)) as meter:
            return meter.level((7, 0, 0))

    def noon():
        return LevelBuilder().quad((-8, -8, 0), (8, -8, 0), (8, 8, 0), (-8, 8, 0)).element("@spawn")

    open_air, roofed = noon(), noon().quad((-9, -9, 4), (-9, 9, 4), (6, 9, 4), (6, -9, 4))
    for builder in (open_air, roofed):
        builder.light("sun", direction=(0, 0.01, -1), colour=(3, 3, 3))
    assert 180 < sunlit(open_air) < sunlit(roofed) - 15


def test_sunlit_air_shows_on_high():
    builder = closed_room().room((-4, 6, 0), (4, 14, 4), omit=("+z",)).light("sun", direction=(0.1, 0, -1))
    level = baked(matte(builder, colour=(0.02, 0.02, 0.02)), (150, 150, 150), (150, 150, 150))

    def haze(y):
        with Meter(level, "high") as meter:
            hazy = meter.level((-4, y, 2), (3.5, y, 2))
            meter.renderer.scene.root.find("haze").hide()
            return hazy - meter.level((-4, y, 2), (3.5, y, 2))

    assert haze(10) > 4
    assert haze(0) == 0


@pytest.mark.parametrize("sky", SKIES)
def test_the_sun_is_seen_where_its_light_comes_from(sky):
    level = yard((0.5, -0.8, -0.7)).level()
    with Meter(replace(level, about=replace(level.about, sky=sky))) as meter:
        toward, aside = (
            meter.level(vec3(0, 0, 2) + way, (0, 0, 2))
            for way in (vec3(-0.5, 0.8, 0.7), vec3(-0.8, 0.5, 0.7))
        )
    assert toward > 190
    assert toward > aside + 15


def test_changing_quality_gives_the_picture_that_starting_with_it_does():
    level = yard().box((0, 0, 0), (1, 1, 2), "metal").level()
    with Meter(level, "high") as changed, Meter(level, "medium") as fresh:
        changed.see(ACROSS)
        changed.change(quality="medium")
        assert np.array_equal(changed.see(ACROSS), fresh.see(ACROSS))
