from itertools import product

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from tests.support.play import Play, near, room


def holding(builder=None, name="cube", **properties):
    play = Play((builder or room()).element(f"@{name}", (0, 1.5, 0.3), yaw=25, **properties))
    play.do("look 0 1.5 0.3; use; look 0 9 1.65; wait 0.5")
    return play, play.props[0]


def in_hand(play, prop):
    ahead = play.player.position + play.player.view.heading * vec3(0, 1.4, 0.4)
    return prop.held and near(prop.position, ahead, 0.25)


def test_use_picks_up_carries_and_drops():
    play, cube = holding()
    assert in_hand(play.do("hold right 0.6; turn 120; hold forward 0.6"), cube)
    assert play.world.moment().hands.carrying
    play.do("wait 0.3; use; wait 1")
    assert not cube.held
    assert cube.position.z == pytest.approx(0.3, abs=0.005)
    assert (play.count("pick_up"), play.count("drop")) == (1, 1)


def test_use_forgives_a_near_miss_but_reaches_no_further_and_not_through_walls():
    assert Play(room().element("@cube", (0, 1.5, 0.3))).do("look 0.5 1.5 0.3; use").props[0].held
    for builder in (
        room().element("@cube", (0, 3.5, 0.3)),
        room().element("@cube", (0, 1.5, 0.3)).box((-2, 0.9, 0), (2, 0.92, 3), "glass"),
    ):
        play = Play(builder)
        assert play.do(f"look 0 {play.props[0].position.y} 0.3; use").count("nothing_to_use") == 1


@pytest.mark.parametrize("button", ["a", "b"])
def test_the_click_that_throws_does_not_fire(button):
    play, cube = holding()
    play.do(f"fire {button}")
    assert (play.count("throw"), play.count("shot")) == (1, 0)
    assert cube.velocity.y == pytest.approx(7, abs=0.1)


def test_a_flick_does_not_throw():
    play, cube = holding()
    play.do("tick 20 - 6 0; use")
    assert glm.length(cube.velocity) < 1.2


def test_a_half_turn_in_one_tick_keeps_hold():
    play, cube = holding()
    assert in_hand(play.do("turn 180; wait 0.5"), cube)


@pytest.mark.parametrize("spot", [(1, 1), (-1.9, 0.3), (0.2, -1.2)])
def test_it_is_set_down_where_the_player_looks(spot):
    play, cube = holding()
    play.do(f"look {spot[0]} {spot[1]} 0; wait 0.5; use; wait 1")
    assert near(cube.position, (*spot, 0.3), 0.03)


@pytest.mark.parametrize("pitch", [0, -45])
def test_a_prism_is_set_down_level_and_facing_where_the_player_does(pitch):
    play, prism = holding(name="prism")
    play.do(f"turn 70 {pitch}; wait 0.6; use; wait 3")
    assert near(prism.rotation * vec3(0, 1, 0), play.player.view.heading * vec3(0, 1, 0), 0.005)


def test_it_cannot_be_pushed_through_a_wall():
    play, cube = holding(room().quad((-6, 3, 0), (6, 3, 0), (6, 3, 6), (-6, 3, 6)))
    assert max(cube.position.y for _ in play.ticks("hold forward 2; jump; hold forward+left 1")) < 2.73
    assert cube.held
    assert play.player.position.y < 2.15, "the cube should keep the player off, or the eye is inside it"


def test_it_drops_when_it_is_blocked():
    builder = room().box((-0.45, 0.5, 0), (-0.4, 3, 6), "glass")
    play, cube = holding(builder)
    play.do("hold back 0.05; hold left 1; wait 1")
    assert not cube.held
    assert cube.position.x > -0.4


def test_it_cannot_be_used_to_fly():
    play, _ = holding()
    attempt = "turn 0 -90; jump; wait 0.25; use; wait 0.05; jump; use; wait 0.1; jump; hold forward 0.1;"
    assert max(world.player.feet.z for world in play.ticks(attempt * 12)) < 1.5


@pytest.mark.parametrize(("size", "carried"), [(2, True), (2.5, False)])
def test_what_is_too_large_cannot_be_lifted(size, carried):
    play = Play(room().element("@cube", (0, 2, 0.3 * size), size=size)).do(
        "look 0 2 0.5; use; turn 0 30; wait 1"
    )
    assert (play.props[0].position.z > 1) == carried


@pytest.mark.parametrize("x", [0, 0.6])
def test_carrying_through_a_portal_when_the_prop_crosses_first(x):
    play, cube = holding()
    play.doorway().do(f"walk {x} 3; look {x} 9 1.65; until crossed forward; hold forward 0.6")
    assert in_hand(play, cube)


def test_carrying_through_a_portal_when_the_player_crosses_first():
    play, cube = holding()
    play.doorway().do("turn 180; wait 0.5; until crossed back; hold back 0.1; wait 0.3")
    assert cube.held
    assert cube.position.y > 4
    assert in_hand(play.do("hold back 1; wait 0.3"), cube)


def test_turning_away_brings_it_back_through_the_portal():
    play, cube = holding()
    play.doorway().do("walk 0 5.4; wait 0.3")
    assert cube.position.x > 4
    assert in_hand(play.do("turn 150; wait 0.7"), cube)


def test_picking_up_through_a_portal():
    play = Play(room((0, 5.3, 0)).element("@cube", (5.2, 0, 0.3))).doorway().do("look 0 6.8 0.3; use")
    assert in_hand(play.do("look 0 60 1.65; hold back 1; wait 0.3"), play.props[0])


def test_it_drops_on_its_own_side_when_the_portal_between_moves():
    play, cube = holding()
    play.doorway().do("walk 0 5.4; wait 0.3").open("b", (-6, 0, 1.25), (1, 0, 0)).do("wait 1")
    assert not cube.held
    assert near(cube.position, (5.2, 0, 0.3), 0.2)


@pytest.mark.parametrize("exit_", [((6, 0, 9), (-1, 0, 0)), ((0, 0, 14), (0, 0, -1), (0, 1, 0))])
@pytest.mark.parametrize("pitch", [0, -80])
def test_it_is_carried_through_a_fling_and_round_a_loop(exit_, pitch):
    play, cube = holding(room(height=14))
    play.do(f"turn 0 {pitch}; wait 0.3").open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", *exit_).do(
        "wait 4"
    )
    assert play.player.crossings
    assert cube.held


def test_the_practice_ball_is_thrown_and_recalled_where_it_is_allowed():
    assert not Play(room()).do("throw; recall").props
    play = Play(room().element("@chamber", practice_ball=True)).do("throw; wait 0.5; throw; wait 0.5")
    (ball,) = play.props
    assert ball.position.y > 3
    assert in_hand(play.do("recall; wait 0.2"), ball)
    assert play.props == [ball]


@pytest.mark.parametrize(("size", "pitch"), list(product((0.5, 1, 2), (0, -30, -35, -60, 50))))
def test_no_flick_loses_hold(size, pitch):
    play = Play(room().element("@cube", (0, 1.8, 0.3 * size), size=size))
    play.do(f"look 0 1.8 {0.3 * size}; use; look 0 90 1.65; turn 0 {pitch}; wait 0.5")
    play.do("turn 180; wait 0.6; hold forward 0.3; turn 180; hold forward 0.1; turn 170; hold back 0.7")
    assert play.props[0].held


@pytest.mark.parametrize("rail", [0, 0.7])
def test_a_flick_brings_it_back_over_a_ledge_or_a_rail(rail):
    builder = room((0, 0, 3), height=9).box((-6, -6, 0), (6, 0.9, 3)).box((-6, 0.8, 2), (6, 0.9, 3 + rail))
    play = Play(builder.element("@cube", (1.2, 0, 3.3))).do("look 1.2 0 3.3; use; look 0 90 4.65; wait 0.5")
    play.do("turn 0 -42; wait 0.5; turn 180; wait 1")
    assert play.props[0].held
    assert play.props[0].position.y < -1


@pytest.mark.parametrize("name", ["cube", "prism", "ball"])
@pytest.mark.parametrize("scale", [0.25, 1, 4])
@pytest.mark.parametrize(
    "move",
    ["wait 0.1", "tick 20 - 3 0", "turn 60; wait 0.1", "hold forward 0.4", "hold right 0.4; wait 0.05"],
)
def test_it_lands_where_it_hung(name, scale, move):
    play = Play(room(height=12, half=30).element(f"@{name}", (0, 1.5 * scale, 0.3 * scale), size=scale))
    play.player.spawn_at(Pose(scale=scale))
    play.do(f"look 0 {1.5 * scale} {0.3 * scale}; use; look 0 900 0; wait 0.6; {move}")
    (prop,) = play.props
    assert prop.held
    hung = prop.position
    assert near(play.do("use; wait 2").props[0].position, (*hung.xy, prop.radius), 0.02 * scale)


def test_one_set_down_on_a_moving_platform_lands_on_the_spot_that_it_hung_over():
    builder = room((0, 0, 0.3), half=20).element(
        "@platform", (0, 0.5, 0.3), scale=(2, 2, 1), rise=0, distance=12
    )
    play = Play(builder.element("@cube", (0, 1.5, 0.6))).do("look 0 1.5 0.6; use; look 0 90 2; wait 2.5")
    ahead = play.props[0].position.y - play.player.position.y
    play.do("use; wait 1")
    assert play.player.ground_velocity.y > 1
    assert play.props[0].position.y - play.player.position.y == pytest.approx(ahead, abs=0.05)


def test_a_running_throw_adds_the_run():
    play, cube = holding()
    play.do("hold forward 0.3; tick 1 forward+a")
    assert cube.velocity.y == pytest.approx(11, abs=0.1)


def test_one_set_down_while_stepping_off_a_ledge_lands_where_it_hung():
    builder = room((0, -3, 0.6)).box((-6, -6, 0), (6, 0, 0.6)).element("@cube", (0, -1.5, 0.9))
    play = Play(builder).do("look 0 -1.5 0.9; use; look 0 90 2; wait 0.5; until airborne forward")
    hung = play.props[0].position
    assert near(play.do("use; hold back 0.3; wait 1").props[0].position, (*hung.xy, 0.3), 0.02)
