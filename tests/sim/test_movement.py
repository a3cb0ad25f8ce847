import pytest
from pyglm import glm

from game.level.level_builder import LevelBuilder
from game.sim.player import depenetration
from tests.support.play import Play, near, ramp, room


def test_the_player_stands_still_with_the_contracts_measures():
    play = Play(room()).do("wait 1")
    assert play.world.state()["player"]["position"] == [0, 0, 0.9]
    assert near(play.world.moment().eye.position, (0, 0, 1.65), 1e-4)
    assert play.do("hold forward 3").player.position.y == pytest.approx(6 - 0.35, abs=1e-3)


@pytest.mark.parametrize("keys", ["forward", "back", "left", "forward+right"])
def test_walking_is_four_metres_a_second_any_way_and_stops_short(keys):
    play = Play(room()).do(f"hold {keys} 0.15")
    assert glm.length(play.player.velocity) == pytest.approx(4, abs=0.01)
    before = play.player.position
    assert glm.distance(play.do("wait 0.15").player.position, before) < 0.2
    assert play.player.velocity == glm.vec3()


def test_a_fall_is_an_exact_arc_until_drag_caps_it():
    play = Play(room((0, 0, 150), height=160)).do("wait 2")
    assert play.player.velocity.z == pytest.approx(-30, abs=0.01)
    assert play.player.position.z == pytest.approx(150.9 - 30, abs=0.02)
    assert play.do("wait 1").player.velocity.z == pytest.approx(-35, abs=1e-3)
    assert play.do("until grounded").player.position.z == pytest.approx(0.9, abs=1e-3)
    assert play.world.deaths == 0


@pytest.mark.parametrize(
    ("height", "climbs"), [(0.1, True), (0.25, True), (0.35, True), (0.4, False), (0.6, False)]
)
@pytest.mark.parametrize("turn", [0, 50])
def test_steps(height, climbs, turn):
    play = Play(room().box((-6, 1, 0), (6, 6, height))).do(f"turn {turn}; hold forward 1")
    assert play.player.position.z == pytest.approx(0.9 + height * climbs, abs=1e-3)
    assert (play.player.position.y > 2) == climbs


def test_a_step_is_climbed_from_a_standstill_against_it():
    play = Play(room((0, 0.65, 0)).box((-6, 1, 0), (6, 6, 0.35))).do("hold forward 0.5")
    assert play.player.position.z == pytest.approx(1.25, abs=1e-3)


def test_stairs_are_walked_up_and_down_at_full_speed_with_a_smooth_eye():
    builder = room()
    for step in range(8):
        builder.box((-2, 1 + 0.3 * step, 0), (2, 6, 0.25 * (step + 1)))
    play, eye = Play(builder), 1.65
    for world in play.ticks("hold forward 1.2; wait 0.3; hold back 1.3"):
        assert world.player.grounded
        assert abs(world.player.eye.z - eye) < 0.06
        eye = world.player.eye.z
        if world.ticks == 144:
            assert near(world.player.position, (0, 4.63, 2.9), 0.05)
    assert play.player.position.z == pytest.approx(0.9, abs=1e-3)


@pytest.mark.parametrize(("degrees", "climbs"), [(20, True), (45, True), (50, False), (70, False)])
def test_slopes(degrees, climbs):
    play = Play(ramp(room(height=12), degrees)).do("hold forward 1")
    assert (play.player.position.z > 1.7) == climbs
    if climbs:
        rested = play.do("wait 0.3").player.position
        assert play.do("wait 1").player.position == rested
        assert all(world.player.grounded for world in play.ticks("hold back 1.2"))
    else:
        assert max(w.player.feet.z for w in play.ticks("tick 600 forward+jump")) < 1.5


@pytest.mark.parametrize("tiles", [1, 30])
def test_sliding_along_a_wall_catches_on_no_seam(tiles):
    play = Play(room((5.6, -5, 0), tiles=tiles, yaw=-30)).do("hold forward 0.5")
    for world in play.ticks("hold forward 2"):
        assert world.player.velocity.y == pytest.approx(3.464, abs=0.02)
        assert world.player.position.z == pytest.approx(0.9, abs=1e-3)


@pytest.mark.parametrize("spread", [0.6, 1.5, 4])
def test_a_sharp_corner_is_no_ladder_and_no_trap(spread):
    builder = room((0, -2, 0))
    for side in (-1, 1):
        builder.quad((0, 5, 0), (side * spread, -1, 0), (side * spread, -1, 6), (0, 5, 6))
    play = Play(builder)
    heights = [world.player.feet.z for world in play.ticks("tick 500 forward+jump")]
    assert max(heights) == pytest.approx(0.833, abs=0.01)
    assert max(heights[-100:]) == pytest.approx(0.833, abs=0.01)
    assert play.do("hold back 2.5").player.position.y < -2


def test_a_wall_of_stacked_boxes_is_no_ladder():
    builder = room()
    for course in range(10):
        builder.box((-6, 1, 0.3 * course), (6, 2, 0.3 * course + 0.3))
    assert max(w.player.position.z for w in Play(builder).ticks("hold forward+right 1.5")) < 0.901


def test_a_step_under_a_low_ceiling_is_a_wall():
    play = Play(room(height=2).box((-6, 1, 0), (6, 6, 0.3))).do("hold forward+right 1.5")
    assert play.player.position.y < 1
    assert play.player.position.x > 3
    assert depenetration.depth(play.player) < 0.002


def test_a_jump_rises_most_of_a_metre():
    assert max(w.player.feet.z for w in Play(room()).ticks("jump; wait 1")) == pytest.approx(0.833, abs=0.005)


@pytest.mark.parametrize(("height", "reached"), [(1.0, True), (1.2, False)])
def test_the_ledge_that_a_jump_reaches(height, reached):
    play = Play(room().box((-6, 1, 0), (6, 6, height))).do("jump; hold forward 0.4;" * 4 + "wait 1")
    assert (play.player.position.y > 1.2) == reached


def test_a_jump_works_just_after_the_edge_and_just_before_landing():
    ledge = room((0, 0, 2)).box((-2, -2, 0), (2, 1, 2))
    assert Play(ledge).do("until airborne forward; hold forward 0.07; jump").player.velocity.z > 4
    assert Play(ledge).do("until airborne forward; hold forward 0.2; jump").player.velocity.z < 0
    assert Play(room((0, 0, 1))).do("wait 0.3; jump; wait 0.15").player.velocity.z > 3


def test_air_control_steers_but_no_hopping_gains_speed():
    assert Play(room((0, 0, 4))).do("hold right 0.5").player.position.x > 1
    hops = "jump;" + "tick 80 forward+left 1 0;"
    assert max(glm.length(w.player.velocity.xy) for w in Play(room(half=20)).ticks(hops * 5)) < 4.001


def test_a_player_who_is_wedged_between_steep_slopes_can_jump_and_walk_out():
    builder = room((0, 0, 2), height=9)
    for side in (-1, 1):
        builder.quad((0, -2, 0.5), (0, 2, 0.5), (side * 1.5, 2, 5), (side * 1.5, -2, 5))
    play = Play(builder).do("wait 1")
    assert play.do("jump; wait 0.1").player.velocity.z > 3
    assert play.do("wait 1; hold forward 2").player.position.y > 3


def test_falling_out_of_the_level_respawns():
    play = Play(LevelBuilder().box((-1, -1, -1), (1, 1, 0)).element("@spawn")).do("hold forward 0.6; wait 3")
    assert (play.world.deaths, play.count("die"), play.count("respawn")) == (1, 1, 1)
    assert near(play.player.position, (0, 0, 0.9))


@pytest.mark.parametrize("spawn", [(0, 0, -0.2), (5.9, 5.9, 0), (0, 0, -0.6)])
def test_a_spawn_a_little_inside_something_is_eased_out(spawn):
    play = Play(room(spawn)).do("wait 0.6")
    assert play.player.position.z == pytest.approx(0.9, abs=1e-3)
    assert depenetration.depth(play.player) < 0.002


def test_a_huge_floor_far_from_the_origin_is_as_smooth_as_any():
    builder = LevelBuilder().box((-1000, -1000, -1), (1000, 1000, 0)).element("@spawn", (700, 690, 0))
    play = Play(builder.element("@cube", (702, 690, 1))).do("hold forward 4")
    assert near(play.player.position, (700, 705.83, 0.9), 0.05)
    assert near(play.props[0].position, (702, 690, 0.3), 0.1)
