import gc
from itertools import pairwise
from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import turned
from game.level.level_builder import LevelBuilder
from game.sim.collision import physics
from tests.support.play import Play, near, ramp, room

FLOOR, NORTH = (0, 0, 1), (0, 1, 0)
ASIDE = (-5, -5, 0)


def with_props(*props, builder=None):
    builder = builder or room(ASIDE)
    for name, *at in props:
        builder.element(f"@{name}", at)
    play = Play(builder)
    return play, *(min(play.props, key=lambda p: glm.distance(p.position, vec3(at))) for _, *at in props)


def test_cubes_stack_and_sleep():
    play, *cubes = with_props(*(("cube", 1, 1.5, 0.35 + 0.65 * level) for level in range(3)))
    play.do("wait 5")
    assert [cube.position.z for cube in cubes] == pytest.approx([0.3, 0.9, 1.5], abs=0.01)
    assert not any(cube.awake for cube in cubes)


def test_a_ball_rolls_down_a_slope_and_comes_to_rest():
    play, ball = with_props(("ball", 0, 3, 1.2), builder=ramp(room(ASIDE, half=20), 20))
    assert play.do("wait 1.2") and ball.spin.x == pytest.approx(-ball.velocity.y / 0.25, rel=0.1)
    assert play.do("until settled") and ball.position.y < -1


@pytest.mark.parametrize("tiles", [1, 12, 60])
def test_a_sliding_cube_trips_on_no_seam(tiles):
    play, cube = with_props(("cube", -3, 0.3, 0.3), builder=room(ASIDE, tiles=tiles))
    play.do("wait 0.3")
    cube.set_motion(vec3(9, 0, 0), vec3())
    assert max(cube.position.z for _ in play.ticks("wait 1.2")) < 0.32
    assert near(cube.position, (1.15, 0.3, 0.3), 0.3)


@pytest.mark.parametrize("name", ["cube", "ball"])
def test_walking_into_a_prop_pushes_it_along_without_kicking_it(name):
    play, prop = with_props((name, 0, 1.5, 0.3), builder=room())
    assert max(glm.length(prop.velocity) for _ in play.ticks("hold forward 1.5")) < 3
    assert prop.position.y > 3
    assert prop.position.z < 0.35


def test_a_cube_against_a_wall_stops_the_player_and_stays_out_of_the_wall():
    play, cube = with_props(("cube", 0, 5, 0.3), builder=room((0, 3, 0)))
    play.do("hold forward 3")
    assert near(cube.position, (0, 5.7, 0.3), 0.05)
    assert play.player.position.y == pytest.approx(5.05, abs=0.05)


def test_a_cube_is_stood_on_and_jumped_from():
    play, cube = with_props(("cube", 0, 1.2, 0.3), builder=room())
    play.do("jump; walk 0 1.2; wait 1")
    assert play.player.feet.z == pytest.approx(0.6, abs=0.01)
    assert near(cube.position, (0, 1.2, 0.3), 0.1)
    assert play.do("jump; until falling").player.feet.z == pytest.approx(1.43, abs=0.02)


def test_a_thrown_cube_bounces_off_the_player_and_does_not_move_them():
    play, cube = with_props(("cube", 0, 3, 1.2), builder=room())
    cube.set_motion(vec3(0, -15, 0), vec3())
    assert near(play.do("wait 1").player.position, (0, 0, 0.9))
    assert cube.position.y > 0


def test_crossing_turns_velocity_and_spin():
    play, ball = with_props(("ball", 0, 5, 2))
    play.doorway()
    ball.set_motion(vec3(0, 10, 0), vec3(0, 5, 0))
    play.do("wait 0.15")
    assert near(ball.velocity, (-10, 0, -2.25), 0.02)
    assert near(glm.normalize(ball.spin), (-1, 0, 0))


@pytest.mark.parametrize("name", ["cube", "ball"])
def test_a_hundred_bounces_keep_a_props_height(name):
    play, prop = with_props((name, 0, 0, 2))
    play.open("a", (0, 0, 0), FLOOR, NORTH).open("b", (4, 0, 0), FLOOR, NORTH).do("wait 103.5")
    assert play.count("cross") == 100
    assert max(prop.position.z for _ in play.ticks("wait 1")) == pytest.approx(2, abs=0.01)


def test_a_prop_in_a_loop_obeys_the_drag_cap():
    play, cube = with_props(("cube", 0, 0, 2))
    play.open("a", (0, 0, 0), FLOOR, NORTH).open("b", (0, 0, 6), (0, 0, -1), NORTH)
    assert max(glm.length(cube.velocity) for _ in play.ticks("wait 8")) == pytest.approx(35, abs=1e-3)
    assert cube.velocity.z == pytest.approx(-35, abs=1e-3)


def test_a_portal_under_a_sleeping_cube_wakes_it():
    play, cube = with_props(("cube", 0, 0, 0.3))
    assert play.do("wait 3") and not cube.awake
    assert play.do("look 6 0 3; fire b; look 0 0 0; fire a; wait 0.5").count("cross") == 1


def half_through(*others, builder=None):
    play, cube, *rest = with_props(("cube", 0, 5.5, 0.3), *others, builder=builder)
    play.doorway().do("wait 0.2")
    cube.set_motion(vec3(0, 3, 0), vec3())
    play.do("wait 0.6")
    return play, cube, *rest


def test_a_cube_rests_half_way_and_is_in_both_places():
    play, cube = half_through()
    assert play.do("wait 3") and near(cube.position, (0, 5.9, 0.3), 0.06)
    assert not cube.awake
    assert play.world.moment().props[0].inside.exit_name == "b"


@pytest.mark.parametrize("colour", ["a", "b"])
def test_closing_a_portal_leaves_the_cube_whole_in_front_of_it(colour):
    play, cube = half_through()
    play.do("wait 3").world.gun.close(colour)
    assert cube.position.y <= 5.701
    assert max(glm.length(cube.velocity) for _ in play.ticks("wait 1")) < 0.5


def test_a_prop_hits_the_rim():
    play, ball = with_props(("ball", 0.7, 4, 1.5))
    ball.set_motion(vec3(0, 15, 1), vec3())
    play.doorway().do("wait 0.3")
    assert play.count("impact") >= 1
    assert play.count("cross") == 0


def test_what_stands_at_the_exit_stops_a_prop():
    play, cube = with_props(("cube", 0, 5, 0.3), builder=room(ASIDE).box((5, -2, 0), (5.85, 2, 3)))
    cube.set_motion(vec3(0, 6, 0), vec3())
    assert max(cube.position.y for _ in play.doorway().ticks("wait 1")) == pytest.approx(5.85, abs=0.04)
    assert play.count("cross") == 0


def test_props_touch_across_a_portal():
    play, cube, ball = with_props(("cube", 0, 5, 0.3), ("ball", 5.7, 0, 0.25))
    play.doorway().do("wait 3")
    cube.set_motion(vec3(0, 5, 0), vec3())
    next(w for w in play.ticks("wait 0.5") if ball.velocity.x < -1)
    assert play.count("cross") == 0
    assert cube.velocity.y < 2.7


def test_the_player_pushes_a_cube_that_is_across_a_portal():
    play, cube = with_props(("cube", 5.65, 0, 0.3), builder=room())
    play.doorway().do("hold forward 2.5")
    assert play.player.crossings == 1
    assert cube.position.x < play.player.position.x - 0.55


def test_a_thin_wall_stays_solid_from_behind_and_shields_what_is_there():
    builder = LevelBuilder().room((-6, -6, 0), (6, 9, 6)).quad((-6, 6, 0), (6, 6, 0), (6, 6, 6), (-6, 6, 6))
    play, _, behind = half_through(
        ("ball", 0, 6.26, 0.25), builder=builder.element("@spawn", (0, 8, 0), yaw=180)
    )
    assert near(behind.position, (0, 6.26, 0.25), 0.005)
    behind.set_motion(vec3(0, -30, 0), vec3())
    play.do("hold forward 2")
    assert min(behind.position.y, play.player.position.y) > 6.2


@pytest.mark.parametrize("size", [0.25, 1])
def test_no_throw_at_a_rim_or_a_plane_escapes(size):
    random = Random(size)
    builder = room(ASIDE).element("@cube", (0, 3, 1), size=size).element("@ball", (1, 3, 1), size=size)
    play = Play(builder).doorway()
    for _ in range(150):
        for prop in play.props:
            aim = play.portal(random.choice("ab")).at(random.uniform(-1, 1), random.uniform(-1.4, 1.4))
            prop.set_motion(glm.normalize(aim - prop.position) * random.uniform(3, 60), vec3(5, 9, -7))
        for _ in play.ticks("wait 0.2"):
            assert all(max(glm.abs(p.position - vec3(0, 0, 3)) - vec3(6, 6, 3)) <= 1e-4 for p in play.props)
    assert play.count("cross") > 40


@pytest.mark.parametrize("thickness", [0.01, 0.1])
@pytest.mark.parametrize("y", [5.75, 5.9])
def test_a_cube_with_a_corner_hooked_behind_a_thin_wall_comes_free(thickness, y):
    play, cube = with_props(
        ("cube", 0, 0, 1), builder=room(ASIDE, half=9).box((-9, 6, 0), (9, 6 + thickness, 6))
    )
    cube.position, cube.rotation = vec3(0, y, 3), turned(45, 35)
    cube.enter()
    assert play.do("wait 2") and cube.position.z == pytest.approx(0.3, abs=0.01)
    assert cube.position.y < 5.71


def test_a_ball_that_a_bridge_appears_in_is_not_left_squeezed_under_it():
    play, ball = with_props(("ball", 0, 0, 0.25), builder=room(ASIDE).element("@bridge", (0, -6, 0.33)))
    assert play.do("wait 1") and ball.position.z > 0.249


def test_a_prop_that_falls_out_of_the_level_comes_back():
    play, cube = with_props(
        ("cube", 1, 0, 0.3), builder=LevelBuilder().box((-2, -2, -1), (2, 2, 0)).element("@spawn")
    )
    cube.set_motion(vec3(8, 0, 3), vec3())
    assert all(len(world.state()["props"]) == 1 for world in play.ticks("wait 3"))
    assert near(cube.position, (1, 0, 0.3))
    assert play.count("appear") == 1


def test_a_prop_left_with_its_origin_on_the_floor_stands_on_it():
    play, cube = with_props(("cube", 1, 0, 0))
    assert play.do("wait 1") and near(cube.position, (1, 0, 0.3))


def test_the_collector_never_runs_inside_bullet(monkeypatch):
    """If it did, and freed an old world, the process would hang on Panda's Bullet lock."""
    collecting, meet = [], physics.meet
    monkeypatch.setattr(physics, "meet", lambda a, b: collecting.append(gc.isenabled()) or meet(a, b))
    builder = room().element("@platform", (-3, 3, 1), pause=0.0).element("@cube", (0, 1.5, 0.3))
    play = Play(builder).doorway().do("look 0 1.5 0.3; use; goto 0 7; fire a; wait 1; fire a")
    assert play.count("cross") == 2
    assert len(collecting) > 100
    assert not any(collecting)
    assert gc.isenabled()


@pytest.mark.parametrize("size", [0.25, 1, 4])
def test_a_cube_that_is_stuck_in_a_slot_slides_out_without_a_jump(size):
    builder = room(ASIDE, height=9, half=12).box((12 - 2.4 * size, 0, 0), (12 - 0.4 * size, 9, 0.7 * size))
    play = Play(builder.element("@cube", (12 - 0.2 * size, 4, 0.3 * size), size=size))
    path = [world.props.present[0].position for world in play.ticks("wait 2.5")]
    assert max(glm.distance(*step) for step in pairwise(path)) < 0.2 * size
    assert path[-1].z > 0.9 * size


def test_a_prop_deep_in_a_giant_one_comes_out_without_a_jump():
    level = room((-4, -4, 0)).element("@cube", (0, 0, 1.2), size=4).element("@ball", (0.1, 0, 1.2), size=0.25)
    play = Play(level)
    (ball,) = (prop for prop in play.props if prop.type == "ball")
    places = [ball.position, *(ball.position for _ in play.ticks("wait 0.5"))]
    assert max(map(glm.distance, places, places[1:])) < 0.37
    assert max(abs(ball.position - vec3(0, 0, 1.2))) > 1.2
