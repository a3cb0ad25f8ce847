import pytest

from game.bench.soak_rules import can_leave
from game.elements.tractor.rules import TractorEvent
from game.geometry.pose import Pose
from tests.support.play import Play, near, room
from tests.support.rig import Rig

AWAY = (4, -4, 0)


def level_beam(spawn=AWAY, height=2.0, x=0.0, ceiling=6, **tractor):
    """From the south wall to the north."""
    return room(spawn, ceiling).element("@tractor", (x, -6, height), **tractor)


def sized(level, scale):
    """Has the player start at that size."""
    play = Play(level)
    play.player.spawn_at(Pose(play.player.feet, scale=scale))
    return play


@pytest.mark.parametrize("size", [0.25, 1, 2])
@pytest.mark.parametrize("prop", ["@cube", "@ball"])
def test_it_bears_a_prop_along_its_axis_at_3_metres_a_second(prop, size):
    play = Play(level_beam().element(prop, (0.1, -5, 2.1), size=size)).do("wait 2")
    start = play.props[0].position
    assert near(play.do("wait 1").props[0].position, (0, start.y + 3, 2), 0.01)


@pytest.mark.parametrize("keys", ["wait", "hold forward", "hold back"])
def test_it_lifts_a_standing_player_and_no_key_changes_their_speed(keys):
    play = Play(level_beam((0, -5, 0))).do(f"{keys} 2.5")
    assert near(play.player.velocity, (0, 3, 0), 0.03) and play.player.position.z == pytest.approx(
        2, abs=0.02
    )


@pytest.mark.parametrize(("aside", "carried"), [(0.65, True), (0.9, False)])
def test_it_is_1_4_metres_wide(aside, carried):
    play = Play(level_beam().element("@cube", (aside, -4, 2))).do("wait 1.5")
    assert (play.props[0].position.z > 1.9) == carried


def test_a_body_is_drawn_to_the_axis_gently_and_without_overshoot():
    play = Play(level_beam().element("@ball", (0.65, -5, 2)))
    across = [(play.props[0].position.x, play.props[0].velocity.x) for _ in play.ticks("wait 3")]
    assert min(x for x, _ in across) > -0.02 and across[-1][0] < 0.01
    assert min(speed for _, speed in across) > -1.21


@pytest.mark.parametrize("scale", [0.25, 1, 2])
@pytest.mark.parametrize("ridden", [0.5, 5])
def test_the_player_steers_out_on_the_way_or_at_the_end(ridden, scale):
    play = sized(level_beam((0, -4, 3 - 0.9 * scale), height=3), scale).do(f"wait {ridden}")
    assert not play.player.grounded
    assert play.do("until grounded right 4").player.position.x > 0.7


def test_a_beam_into_a_corner_does_not_pin_the_player():
    play = Play(room((3, 3, 0)).element("@tractor", (0, 0, 1.5), yaw=-45)).do("wait 3")
    assert near(play.player.position, (5.65, 5.65, 1.5), 0.05)
    assert play.do("until grounded left 3").player.position.x < 5


@pytest.mark.parametrize(("pitch", "z"), [(90, 0), (-90, 6)])
def test_the_player_leaves_an_upright_beam_at_the_ceiling_or_the_floor(pitch, z):
    play = Play(room((0, 0, 2)).element("@tractor", (0, 0, z), pitch=pitch)).do("wait 3")
    assert play.player.position.z == pytest.approx(5.1 if pitch > 0 else 0.9, abs=0.02)
    assert play.do("until grounded forward 3").player.position.y > 0.7


def test_a_prop_is_parked_still_against_the_end():
    play = Play(level_beam().element("@cube", (0, 0, 2))).do("wait 4")
    assert all(near(play.props[0].position, (0, 5.7, 2), 0.01) for _ in play.ticks("wait 1"))


def test_a_parked_cube_presses_a_button():
    level = room(AWAY).element("@tractor", (0, 0, 6), pitch=-90).element("@button down")
    assert Rig(level.element("@cube", (0.3, 0, 4))).do("wait 3").on("@button down")


@pytest.mark.parametrize("aside", [0, 0.4])
def test_a_fall_at_the_top_speed_is_caught(aside):
    level = level_beam((aside, -4, 50), height=3, ceiling=60).element("@ball", (aside, 0, 55), size=0.5)
    play = Play(level)
    fastest = max(-play.player.velocity.z for _ in play.ticks("wait 4.2"))
    assert fastest == pytest.approx(35, abs=0.01)
    assert [play.player.position.z, play.props[0].position.z] == pytest.approx([3, 3], abs=0.1)


@pytest.mark.parametrize(("x", "height"), [(0, 1.25), (0.6, 2.2), (-0.6, 0.35), (0.7, 1.25)])
def test_it_carries_through_portals_wherever_it_meets_them(x, height):
    level = level_beam((x, 0, max(height - 0.9, 0)), height, x).element("@cube", (x, 4.9, height), yaw=30)
    play = Play(level).doorway().do("wait 4")
    for body in (play.player, play.props[0]):
        assert body.position.x < 2 and body.position.y == pytest.approx(x, abs=0.05)
        assert body.velocity.x == pytest.approx(-3, abs=0.02)


def test_it_carries_through_a_portal_that_it_meets_at_a_slant():
    level = room((-3, 3, 0.6)).element("@tractor", (-4, 2, 1.5), yaw=-45).element("@cube", (-1.5, 4.5, 1.5))
    play = Play(level).doorway().do("wait 3")
    assert play.player.crossings == 1 and play.count("cross") == 2
    assert near(play.player.velocity, (-2.121, 2.121, 0), 0.02)


def test_it_lifts_the_player_out_of_a_floor_portal_and_they_step_off():
    play = Play(level_beam((0, 3, 0), 1.3)).open("a", (0, 6, 1.3), (0, -1, 0))
    play.open("b", (4, 0, 0), (0, 0, 1), (0, 1, 0)).do("until crossed; wait 1")
    assert near(play.player.velocity, (0, 0, 3), 0.05)
    assert play.do("until grounded right 3").player.feet.z == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("pull", [False, True])
def test_between_two_floor_portals_the_player_passes_once_and_can_leave(pull):
    level = room((3 * pull, 0, 2)).element("@tractor", (0, 0, 6), pitch=-90, pull=pull)
    play = Play(level).open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (3, 0, 0), (0, 0, 1), (0, 1, 0))
    assert play.do("wait 5").player.crossings == 1
    assert near(play.player.position, (0 if pull else 3, 0, 5.1), 0.1) and can_leave(play.world)


@pytest.mark.parametrize("ratio", [0.5, 2])
@pytest.mark.parametrize(("aside", "carried"), [(0.65, True), (0.9, False)])
def test_a_gate_resizes_its_width_and_not_its_speed(ratio, aside, carried):
    level = level_beam(height=1.25).element("@gate g", (0, -4, 1.25), yaw=180)
    level.element("@gate g", (-3, -6, 3), scale=(ratio,) * 3)
    play = Play(level.element("@ball", (-3 + aside * ratio, -3, 3), size=ratio)).do("wait 1.5")
    assert play.props[0].velocity.y == pytest.approx(3 * carried, abs=0.02)


@pytest.mark.parametrize("pull", [False, True])
def test_a_signal_reverses_it_through_portals_too(pull):
    level = level_beam(height=1.3, reverse="back", pull=pull).element("@switch back", (4, -2.5, 0), timer=9.0)
    play = Play(level.element("@cube", (3 * pull, 3 * (not pull), 1.3))).doorway().do("wait 2")
    before = {beam.type for beam in play.world.moment().beams}
    assert play.count("cross") == 1
    play.do("look 4 -2.5 1; use; wait 2")
    assert play.count("cross") == 2 and near(play.props[0].velocity, (-3, 0, 0) if pull else (0, -3, 0), 0.05)
    assert play.count(TractorEvent.PUSHES if pull else TractorEvent.PULLS) == 1
    assert before.isdisjoint(beam.type for beam in play.world.moment().beams)


def test_what_it_carries_falls_when_its_power_goes():
    level = room(AWAY).element("@tractor go", (0, -6, 2), invert=True).element("@switch go", (4, -2.5, 0))
    play = Play(level.element("@cube", (0, -4, 2))).do("wait 1; look 4 -2.5 1; use; wait 1")
    assert play.props[0].position.z < 0.45 and not play.world.moment().beams


def test_a_rider_shoots_and_keeps_hold_of_a_prop():
    play = Play(level_beam((0, -5, 1.1)).element("@cube", (0, -3.5, 2)))
    play.do("wait 0.3; look 6 0 2; fire a; look 0 -2.7 2; use; look 0 20 2.7; wait 1.5")
    assert play.portal("a") and play.props[0].held and near(play.player.velocity, (0, 3, 0), 0.05)


def test_a_prop_that_is_held_in_it_stays_until_it_is_let_go():
    play = Play(level_beam((-1.5, 0, 0), 1.5).element("@cube", (-1.5, 1.2, 0.3)))
    play.do("look -1.5 1.2 0.3; use; look 5 0 1.65; wait 2")
    assert play.props[0].held and near(play.props[0].position, (0, 0, 1.5), 0.45)
    assert play.do("use; wait 1").props[0].velocity.y == pytest.approx(3, abs=0.02)


def test_bodies_keep_to_their_own_beams_where_two_cross():
    level = level_beam((0, -3, 1.1)).element("@tractor", (-6, 0, 2), yaw=-90).element("@ball", (-5.5, 0, 2))
    play = Play(level).do("wait 5")
    assert near(play.player.position, (0, 5.65, 2), 0.03) and near(play.props[0].position, (5.75, 0, 2), 0.03)


def test_a_beam_that_ends_in_another_hands_its_load_over():
    level = level_beam().element("@tractor", (0, 5.2, 0), pitch=90).element("@cube", (0, 0, 2))
    assert near(Play(level).do("wait 5").props[0].position, (0, 5.2, 5.7), 0.15)


def test_a_door_stops_it_and_a_field_takes_what_it_carries():
    level = level_beam(height=1.2).element("@door shut", (0, 3, 0)).element("@field", (0, 0, 0))
    play = Play(level.element("@switch shut", (5, 5, 0)).element("@cube", (0, -2, 1.2))).do("wait 1")
    assert play.count("dissolve") == 1
    assert [beam.length for beam in play.world.moment().beams] == pytest.approx([8.9], abs=0.15)


def test_it_carries_the_player_over_liquid():
    play = Play(level_beam((0, -5, 0)).element("@liquid", (0, 0, 0.4), scale=(2, 2, 1))).do("wait 4")
    assert play.world.deaths == 0 and play.player.position.y > 5


def test_check_warns_of_a_signal_that_both_powers_and_reverses():
    def warned(name):
        level = room().element(name, (0, -6, 2), reverse="go").element("@switch go", (3, 3, 0)).level()
        return any("only ever runs reversed" in finding.problem for finding in level.findings)

    assert warned("@tractor go") and not warned("@tractor")


@pytest.mark.parametrize("keys", ["left", "right"])
@pytest.mark.parametrize("gap", [0.4, 0.6])
def test_the_player_climbs_out_of_a_floor_portal_whose_exit_is_blocked(gap, keys):
    level = room((0, 0, 2)).element("@tractor", (0, 0, 6), pitch=-90).box((5.8 - gap, -3, 0), (6 - gap, 3, 4))
    play = Play(level).open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (6, 0, 1.3), (-1, 0, 0))
    assert play.do("wait 2").player.feet.z < -0.35
    assert play.do(f"hold {keys} 1.5").player.grounded and play.player.feet.z == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("scale", [0.25, 1, 4])
def test_a_player_who_is_too_large_for_a_portal_waits_at_it_and_can_leave(scale):
    level = room((0, 0, 4 - 0.9 * scale), height=12).element("@tractor", (0, -6, 4))
    small = (0.5 * scale,) * 3
    level.element("@gate g", (0, 6, 4), yaw=180, scale=small).element("@gate g", (-4, -6, 9), scale=small)
    play = sized(level, scale).do("wait 3")
    assert play.player.crossings == 0 and play.player.position.y > 5.8 - 0.35 * scale
    assert play.do("until grounded right 4").player.position.x > 0.7


def test_a_panel_that_slides_up_the_beam_pushes_back_what_is_parked_on_it():
    level = level_beam().element("@panel", (0, 4, 2), yaw=180, motion="slide", distance=3.0, pause=2.0)
    play = Play(level.element("@cube", (0, 3, 2))).do("wait 5")
    assert near(play.props[0].position, (0, 0.7, 2), 0.15)


def test_a_fan_blows_a_prop_out_of_it():
    play = Play(level_beam(height=1.0, ceiling=12).element("@fan", (0, 5, 0)).element("@ball", (0, 2, 1)))
    assert near(play.do("wait 7").props[0].position, (0, 5, 6), 0.3)
