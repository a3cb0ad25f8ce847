"""The plan, with no GL."""

from dataclasses import replace
from itertools import pairwise

import pytest
from pyglm.glm import vec3

from game.bench.posing import looking, pair, upright
from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.geometry.projection import Screen
from game.level.level_builder import LevelBuilder
from game.render.options import RenderOptions
from game.render.views.cells import CellMap
from game.render.views.eye import STANDOFF, moved, off_planes
from game.render.views.linked_portals import LinkedPortals
from game.render.views.plan import FEW_PIXELS, SPARE_VIEWS, plan_views
from game.render.views.wall_fit import MAX_CLEARANCE, Walls

SCREEN = Screen.of((1280, 720), 70)
NORTH, SOUTH = upright((0, 2, 1.3), 180), upright((0, -2, 1.3), 0)
FACING = pair(NORTH, SOUTH)
EYE = looking((0.1, -1, 1.6), (0, 2, 1.3))


def hall():
    return LevelBuilder().room((-9, -2, 0), (9, 2, 4)).element("@spawn")


@pytest.fixture(scope="module")
def level():
    return hall().level()


def plan(level, eye=EYE, portals=FACING, screen=SCREEN, **options):
    cells = CellMap(level)
    return plan_views(
        eye, LinkedPortals(level, cells).linked(portals), cells, {}, screen, RenderOptions(**options)
    )


@pytest.mark.parametrize("depth", [0, 1, 8, 32])
def test_facing_portals_give_one_view_for_each_level_of_depth(level, depth):
    assert [view.depth for view in plan(level, depth=depth)] == list(range(depth + 1))


def test_each_view_is_one_room_farther_back_and_inside_its_parent(level):
    for outer, inner in pairwise(plan(level)):
        assert tuple(inner.eye.position - outer.eye.position) == pytest.approx((0, -4, 0), abs=1e-4)
        assert inner.rect.union(outer.rect) == outer.rect != inner.rect


def test_the_last_view_still_has_a_window_for_the_tail(level):
    assert [window.view for window in plan(level)[-1].windows] == [None]


def test_depth_0_leaves_portals_closed(level):
    assert plan(level, depth=0)[0].windows == []


def test_it_stops_when_a_view_is_a_few_pixels(level):
    last = plan(level, screen=Screen.of((320, 180), 70), depth=32)[-1]
    assert last.depth < 32
    assert last.windows[0].rect.height <= FEW_PIXELS < last.rect.height


@pytest.mark.parametrize(
    "eye",
    [looking((0, 0, 1.6), (9, 0, 1.6)), looking((0, 0, 1.6), (0, 0, 0)), looking((0, 3, 1.6), (0, 2, 1.3))],
    ids=["beside", "above", "from behind"],
)
def test_a_portal_out_of_sight_gets_no_view(level, eye):
    assert len(plan(level, eye, FACING[:1])) == 1


def test_an_unlinked_portal_gets_no_view(level):
    assert len(plan(level, portals=[replace(FACING[0], exit=None, through=None)])) == 1


def test_a_portal_on_screen_but_outside_its_parents_rectangle_gets_no_view(level):
    portals = pair(NORTH, upright((4, -2, 1.3), 0))
    assert [view.depth for view in plan(level, portals=portals)] == [0, 1]


def test_the_back_of_a_two_sided_exit_is_not_seen_through_its_front(level):
    entry, exit_ = upright((0, 1, 1.3), 180), upright((5, 0, 1.3), 0)
    portals = pair(entry, exit_, "front") + pair(entry.flipped(), exit_.flipped(), "back")
    assert len(plan(level, portals=portals)) == 2


def test_the_budget_goes_to_the_largest_views(level):
    portals = []
    for index, x in enumerate((-1.6, 0, 1.6)):
        portals += pair(
            upright((x, 2, 1.3), 180), upright((-x / 3, -2 + index / 10, 1.3), 0), f"gate {index}"
        )
    views = plan(level, portals=portals, depth=6)
    assert len(views) == 1 + 6 + SPARE_VIEWS
    left_out = [each.rect.area for view in views if view.depth < 6 for each in view.windows if not each.view]
    assert max(left_out) <= min(view.rect.area for view in views)


def test_without_cropping_the_same_views_fill_the_screen(level):
    assert [view.rect for view in plan(level, cropping=False)] == [SCREEN.rect] * 9


def test_a_larger_exit_scales_the_camera(level):
    large = Opening(Pose(vec3(4, -2, 2), scale=1.5), 1.125, 1.875)
    inner = plan(level, portals=pair(NORTH, large))[1].eye
    assert (inner.scale, large.distance(inner.position)) == pytest.approx((1.5, -4.5))


def test_a_linked_portal_lasts_until_either_end_moves(level):
    faces = LinkedPortals(level, CellMap(level))
    first = faces.linked(FACING)
    assert faces.linked(pair(NORTH, SOUTH)) == first
    assert not set(faces.linked(pair(NORTH, upright((1, -2, 1.3), 0)))) & set(first)


@pytest.mark.parametrize("distance", [0, 1e-5, -1e-5])
def test_an_eye_in_the_plane_stands_off_it(distance):
    eye = off_planes(Pose(NORTH.at(0.2, 0.3, distance)), FACING)
    assert NORTH.distance(eye.position) == pytest.approx(STANDOFF, abs=1e-6)


@pytest.mark.parametrize("side", [1, -1])
def test_an_eye_in_a_two_sided_gate_keeps_to_its_side(side):
    portals = pair(NORTH, SOUTH, "front") + pair(NORTH.flipped(), SOUTH.flipped(), "back")
    eye = off_planes(Pose(NORTH.at(0, 0, side * 1e-4)), portals)
    assert NORTH.distance(eye.position) == pytest.approx(side * STANDOFF, abs=1e-6)


def test_an_eye_that_bobs_into_a_portal_comes_out_of_the_other():
    eye = moved(Pose(NORTH.at(0, 0, 0.01)), vec3(0, 0.03, 0), FACING)
    assert SOUTH.distance(eye.position) == pytest.approx(0.02, abs=1e-5)


@pytest.mark.parametrize(
    ("y", "burial", "clearance"),
    [(-2, 0, 0), (-2.01, 0.01, -0.01), (-1.95, 0, 0.05), (0, 0, MAX_CLEARANCE)],
    ids=["on the wall", "sunk in it", "just off it", "in mid-air"],
)
def test_the_fit_of_an_opening_to_its_wall(level, y, burial, clearance):
    fit = Walls(level).fit(upright((0, y, 1.25), 0))
    assert (fit.burial, fit.clearance) == pytest.approx((burial, clearance), abs=1e-5)


def test_a_wall_with_a_hole_for_the_opening_is_not_in_its_way():
    builder = hall().box((-9, -0.2, 0), (-0.75, 0, 4)).box((0.75, -0.2, 0), (9, 0, 4))
    gate = Opening(Pose(vec3(0, 0, 1.25)), corner=0)
    assert Walls(builder.box((-1, -0.2, 2.5), (1, 0, 4)).level()).fit(gate).clearance == MAX_CLEARANCE
