"""What resin and quicksilver do to bodies."""

import math

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.sim.command import Command
from tests.support.paint import Painted, after, on_floor, on_north_wall, pour, shed
from tests.support.play import ramp


def sprung(height, scale=1):
    play = Painted(on_floor(shed((0, 0, height), height=45), "resin", half=(6, 6)))
    player = play.player
    player.position, player.scale = player.feet + vec3(0, 0, 0.9 * scale), scale
    return play


def top_speed(play, lines):
    return max(glm.length(play.player.velocity.xy) for _ in play.ticks(lines))


@pytest.mark.parametrize(("height", "scale"), [(1, 1), (5, 1), (30, 1), (3, 0.25), (6, 4)])
def test_a_fall_onto_resin_returns_its_height_every_time(height, scale):
    seconds = 8.5 * math.sqrt(2 * height / 15)
    assert sprung(height, scale).heights(f"wait {seconds}") == pytest.approx([height] * 4, abs=0.02)


@pytest.mark.parametrize("scale", [0.25, 1, 4])
def test_a_jump_from_resin_goes_four_times_as_high(scale):
    tops = sprung(0.01, scale).heights(f"wait 0.2; jump; wait {math.sqrt(scale)}")
    assert tops == pytest.approx([4 * scale * 5**2 / 30], rel=0.01)


def test_a_jump_as_the_player_lands_raises_a_low_bounce_and_never_lowers_a_high_one():
    assert sprung(1.2).heights("wait 0.35; jump; wait 1") == pytest.approx([10 / 3], abs=0.08)
    assert sprung(7.5).heights("wait 0.95; jump; wait 1.5") == pytest.approx([7.5], abs=0.02)


def test_a_step_down_onto_resin_and_a_walk_over_it_do_not_bounce():
    play = sprung(0.35)
    assert play.heights("wait 0.5; hold forward 1") == [] and play.player.grounded


def test_holding_back_ends_the_bouncing_and_the_player_is_told_so():
    play = sprung(2).do("wait 2")
    assert play.world.moment().prompt == ""
    assert "{back}" in play.do("wait 1.3").world.moment().prompt
    assert play.do("hold back 0.5; wait 0.2").player.grounded and play.world.moment().prompt == ""


def test_a_bounce_keeps_the_speed_along_the_floor_and_can_be_steered():
    play = sprung(1.875)
    play.player.velocity = vec3(3, 0, 0)
    assert play.do("wait 1").player.feet.to_tuple() == pytest.approx((3, 0, 1.875), abs=0.03)
    assert play.do("hold forward 0.3").player.velocity.y > 2


def test_a_resin_wall_reflects_even_with_forward_held():
    play = Painted(on_north_wall(shed((0, 8, 8)), "resin", (0, 10, 6), (5, 5)))
    play.player.velocity = vec3(2, 9, 0)
    assert play.do("hold forward 0.6").player.velocity.to_tuple() == pytest.approx((2, -9, -9), abs=0.1)


def test_a_resin_slope_turns_a_fall_sideways():
    level = shed((0, 0, 10)).quad((-3, -3, 0), (3, -3, 0), (3, 3, 6), (-3, 3, 6), "metal")
    play = Painted(level.element("@paint", (0, 0, 3), pitch=45, scale=(2, 2, 1), paint="resin"))
    fall = 10 + 0.35 - 3 - 0.35 * math.sqrt(2)  # Until the capsule's round end meets the slope.
    assert top_speed(play, "wait 1.1") == pytest.approx(math.sqrt(30 * fall), rel=0.015)


def test_a_resin_wall_can_be_walked_up_to_and_throws_back_a_sprint():
    def run(level):
        play = Painted(on_north_wall(level, "resin", (0, 10, 2), (3, 2)))
        return min(play.player.velocity.y for _ in play.ticks("hold forward 2.5"))

    assert run(shed((0, 2, 0))) > -0.01
    assert run(on_floor(shed((0, 2, 0)), "quicksilver", (0, 5, 0), (1, 5))) == pytest.approx(-12, abs=0.01)


def test_a_fall_into_a_portal_on_resin_goes_through():
    play = Painted(on_floor(shed((0, 0, 4), "plaster"), "resin", half=(4, 4)))
    play.open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (7, 10, 6), (0, -1, 0)).do("wait 1")
    assert play.player.crossings == 1 and play.count("bounce") == 0


def runway(end=10, material="metal"):
    return on_floor(
        shed((0, -19, 0), material, half=20), "quicksilver", (0, (end - 20) / 2, 0), (2, 10 + end / 2)
    )


@pytest.mark.parametrize(("scale", "speed"), [(0.25, 3), (1, 12), (2, 24)])
def test_quicksilver_triples_a_run(scale, speed):
    play = Painted(runway())
    play.player.position, play.player.scale = vec3(0, -19, 0.9 * scale + 0.01), scale
    assert top_speed(play, "wait 0.1; hold forward 1.2") == pytest.approx(speed, abs=0.01)


def test_a_running_jump_from_quicksilver_goes_eight_metres():
    play = Painted(runway(-8)).do("hold forward 1.1")
    start = play.player.position.y
    play.world.step(Command(forward=1, jump=True))
    next(world for world in play.ticks("hold forward 1") if play.player.grounded)
    assert play.player.position.y - start == pytest.approx(12 * 2 * 5 / 15, abs=0.15)


def test_speed_lasts_over_a_bare_metre_into_a_portal():
    play = Painted(runway(19, "plaster")).open("a", (0, 20, 1.45), (0, -1, 0))
    play.open("b", (20, 0, 8), (-1, 0, 0))
    next(world for world in play.ticks("hold forward 5") if play.player.crossings)
    assert play.player.velocity.x == pytest.approx(-12, abs=0.05)


def test_beyond_quicksilver_speed_dies_away_and_none_is_gained():
    play = Painted(runway(-10))
    assert top_speed(play, "hold forward 2") > 11.9 and glm.length(play.player.velocity) == pytest.approx(4)
    assert top_speed(Painted(runway(-18.75)), "hold forward 1") < 4.01


def test_a_platform_over_paint_is_plain_floor():
    level = on_floor(shed((0, -0.5, 0.3)), "resin", half=(3, 3)).element("@platform idle", (0, 0, 0.05))
    assert Painted(level).do("wait 0.5").heights("jump; wait 1") == pytest.approx([0.05 + 25 / 30], abs=0.02)


@pytest.mark.parametrize(("kind", "size"), [("cube", 1), ("ball", 1), ("cube", 0.25), ("cube", 4)])
def test_a_prop_dropped_on_resin_returns_to_its_height(kind, size):
    play = Painted(
        on_floor(shed(), "resin", half=(3, 3)).element(f"@{kind}", (0, 0, 8), size=float(size), pitch=20)
    )
    assert play.heights("wait 8.5", play.props[0]) == pytest.approx([8] * 4, abs=0.08)
    assert glm.length(play.props[0].position.xy) < 0.01


def test_a_prop_coated_in_resin_bounces_off_anything_and_settles():
    play = Painted(on_floor(shed(), "resin", (8, 8, 0)).element("@cube", (0, 0, 8.3)))
    (cube,) = play.props
    cube.coat = "resin"
    assert play.heights("wait 4", cube)[:2] == pytest.approx([0.3 + 8 * 0.81, 0.3 + 8 * 0.81**2], abs=0.12)
    assert glm.length(play.do("wait 16").props[0].velocity) == 0
    cube.launch(vec3(0, 20, 8))
    assert play.do("wait 0.7").props[0].velocity.y == pytest.approx(-18, abs=0.1)


def test_a_coated_prop_falls_through_a_portal_rather_than_off_it():
    play = Painted(on_floor(shed(material="plaster"), "resin", half=(3, 3)).element("@cube", (0, 0, 4)))
    play.props[0].coat = "resin"
    play.open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (7, 10, 6), (0, -1, 0)).do("wait 1")
    assert play.props[0].position.x == pytest.approx(7, abs=0.01) and play.props[0].coat == "resin"


@pytest.mark.parametrize(
    ("coat", "floor", "friction"),
    [("", "limewash", 0.65), ("quicksilver", "limewash", 0.013), ("", "quicksilver", 0.013)],
)
def test_a_cube_slides_when_it_or_the_floor_has_quicksilver(coat, floor, friction):
    play = Painted(on_floor(shed(), floor, half=(2, 9)).element("@cube", (0, -5, 0.3))).do("wait 0.2")
    play.props[0].coat = coat
    play.props[0].launch(vec3(0, 3, 0))
    assert play.do("wait 0.25").props[0].velocity.y == pytest.approx(3 - friction * 15 * 0.25, abs=0.1)


def test_a_cube_at_rest_on_a_ramp_slides_off_when_quicksilver_lands_on_it():
    level = ramp(shed(), 15).element("@cube", (0, 3, 0.86), pitch=15)
    play = Painted(after(pour(level, "quicksilver", (0, 3, 3), "go"), "go", 4)).do("wait 4")
    assert not play.props[0].awake and play.props[0].position.y > 2.9
    assert play.do("wait 2").props[0].position.y < 1.5
