"""A sentry as a prop: carried, pushed, knocked over and dissolved."""

import pytest
from pyglm.glm import vec3

from game.elements.sentry.rules import SentryEvent
from game.geometry.pose import UP
from tests.elements.test_sentry import state
from tests.support.paint import on_floor
from tests.support.play import Play, near, room


def behind(at=(0, 2, 0.55), yaw=0, **properties):
    """The player stands behind it."""
    return room(half=12, height=16).element("@sentry", at, yaw=yaw, **properties)


def sentry(play):
    return next(prop for prop in play.props if prop.type == "sentry")


def stands(play):
    return (sentry(play).rotation * UP).z > 0.99 and state(play).active


def has_fallen(play):
    return (sentry(play).rotation * UP).z < 0.7 and not state(play).active and not play.world.moment().beams


@pytest.mark.parametrize("size", [0.25, 1, 4])
def test_it_stands_still_on_the_floor(size):
    play = Play(behind((0, 4, 0), size=size)).do("wait 3")
    assert stands(play) and near(sentry(play).position, (0, 4, 0.55 * size)) and not sentry(play).awake


def test_it_is_harmless_in_the_hands_and_is_set_down_facing_away():
    play = Play(behind(yaw=180)).do("look 0 2 0.6; use; look 5 0 1.65; wait 3")
    assert play.world.deaths == 0 and not state(play).active
    assert sentry(play).position.z + 0.55 < 1.65  # The player sees over it.
    play.do("use; wait 1.5")
    assert stands(play) and near(sentry(play).rotation * vec3(0, 1, 0), (1, 0, 0), 0.02)


@pytest.mark.parametrize("height", [1.65, 0.5, -1, 4])
def test_a_fallen_one_is_off_and_can_be_stood_up(height):
    play = Play(behind((0, 2, 0.3), roll=90, yaw=180)).do("wait 2")
    assert has_fallen(play) and play.world.deaths == 0
    assert stands(play.do(f"look 0 2 0.3; use; look 0 3 {height}; wait 1; use; wait 1.5"))


def test_it_can_be_stood_on_a_cube():
    play = Play(behind().element("@cube", (2.2, 0, 0.3)))
    play.do(
        "look 0 2 0.6; use; look 0 2 2.4; wait 0.4; look 2.2 0 2.4; wait 0.4; look 2.2 0 0.5; wait 1; use"
    )
    assert stands(play.do("wait 1.5")) and sentry(play).position.z == pytest.approx(1.15, abs=0.02)


def test_a_thrown_one_falls_over():
    assert has_fallen(Play(behind()).do("look 0 2 0.6; use; look 0 9 1.65; wait 0.6; fire a; wait 3"))


@pytest.mark.parametrize("prop", ["cube", "ball"])
@pytest.mark.parametrize(("aside", "yaw"), [(0, 0), (0.25, 0), (0, 45), (-0.4, 20)])
def test_a_thrown_prop_topples_it(prop, aside, yaw):
    play = Play(behind((aside, 4, 0.55), yaw).element(f"@{prop}", (0, 1.5, 0.3)))
    play.do("look 0 1.5 0.3; use; look 0 4 1.65; wait 0.6; fire a; wait 2.5")
    assert has_fallen(play) and play.count(SentryEvent.TOPPLED) == 1


@pytest.mark.parametrize("size", [0.25, 1, 4])
@pytest.mark.parametrize(("aside", "drop"), [(0, 0.4), (0, 1.5), (0.2, 1), (0.5, 1.5)])
def test_a_falling_cube_topples_it_even_when_it_lands_square(size, aside, drop):
    level = behind((0, 5, 0), size=size).element("@cube", (aside * size, 5, (1.4 + drop) * size), size=size)
    assert has_fallen(Play(level).do("wait 4"))


@pytest.mark.parametrize("at", [(0, 11.68, 0.55), (11.68, 11.68, 0.55)])
def test_against_a_wall_it_falls_where_there_is_room(at):
    level = behind(at).element("@cube", (at[0] - 0.05, at[1] - 0.1, 3))
    assert has_fallen(Play(level).do("wait 3"))


def test_a_near_miss_and_a_tiny_cube_leave_it_standing():
    play = Play(behind().element("@cube", (0.63, -3, 0.8))).do("wait 0.01")
    next(prop for prop in play.props if prop.type == "cube").launch(vec3(0, 20, 0))
    assert stands(play.do("wait 1"))
    assert stands(Play(behind().element("@cube", (0, 2, 3), size=0.25)).do("wait 2"))


@pytest.mark.parametrize("aside", [0, 0.2, 0.45, 0.6])
@pytest.mark.parametrize("yaw", [0, 30])
def test_a_player_who_walks_into_it_only_slides_it(aside, yaw):
    play = Play(behind((aside, 2, 0.55), yaw, harmless=True)).do("hold forward 1.5; wait 1.5")
    assert stands(play) and play.count(SentryEvent.TOPPLED) == 0


def test_the_player_can_jump_onto_it_and_stand_there():
    play = Play(behind((0, 11.69, 0.55), harmless=True)).do("goto 0 10; jump; hold forward 1.5")
    assert play.player.feet.z == pytest.approx(1.1, abs=0.01) and stands(play)


@pytest.mark.parametrize("returns", [False, True])
@pytest.mark.parametrize("hazard", ["field", "liquid", "void"])
def test_it_comes_back_only_if_it_returns(hazard, returns):
    level = room((0, 0, 0)) if hazard != "void" else type(room())().box((-3, -3, -1), (3, 3, 0))
    level.element("@sentry", (0, 2, 0.55), returns=returns)
    level.element("@spawn") if hazard == "void" else level.element(f"@{hazard}", (4.5, 0, 0.4))
    play = Play(level).do("look 0 2 0.6; use; look 5 0 1.65; wait 0.6; fire a; wait 3.5")
    assert len(play.props) == returns and state(play).active == returns
    assert not returns or near(sentry(play).position, (0, 2, 0.55))


def test_it_rides_a_platform_and_presses_a_button():
    level = behind((0, 4, 0.85)).element("@platform", (0, 4, 0.3), rise=1.0, distance=5.0, speed=4.0)
    play = Play(level).do("wait 0.2")
    assert all(state(play).active for _ in play.ticks("wait 7")) and sentry(play).position.z > 0.8
    play = Play(behind((0, 4, 0.9)).element("@button", (0, 4, 0))).do("wait 1")
    assert play.world.moment().states[play.world.level.of_type("button")[0].key].active


@pytest.mark.parametrize("ratio", [0.5, 1, 2])
def test_it_is_carried_through_a_gate_and_watches_at_its_new_size(ratio):
    level = behind().element("@gate g", (0, 5, 1.25), yaw=180)
    level.element("@gate g", (8, -11, 1.25 * ratio), scale=(ratio,) * 3)
    play = Play(level).do("look 0 2 0.6; use; look 0 9 1.65; wait 0.5; goto 0 6; hold forward 0.3; wait 0.5")
    play.do("use; wait 1.5")
    assert stands(play) and sentry(play).scale == ratio
    assert sentry(play).position.z == pytest.approx(0.55 * ratio, abs=0.01)


def test_a_portal_under_it_drops_it_out_of_the_other():
    play = Play(behind()).open("a", (0, 2, 0), (0, 0, 1), (0, 1, 0)).open("b", (12, 0, 3), (-1, 0, 0))
    assert has_fallen(play.do("wait 4")) and sentry(play).position.x > 5


def test_it_watches_as_a_tractor_beam_carries_it():
    play = Play(behind((-9, 4, 1.5), yaw=180, harmless=True).element("@tractor", (-12, 4, 1.5), yaw=-90))
    seen_at = [sentry(play).position.x for _ in play.ticks("wait 5") if state(play).alert]
    assert -2.4 < seen_at[0] < -2.2 and seen_at[-1] > 2.3 and stands(play)  # 4 tan 30 = 2.31


def test_it_bounces_on_resin_and_slides_on_quicksilver():
    play = Play(on_floor(behind((0, 4, 3.55)), "resin", (0, 4, 0), (2, 2)))
    assert max(sentry(play).position.z for _ in play.do("wait 0.8").ticks("wait 1")) > 3.4
    play = Play(on_floor(behind((0, 4, 0.55)), "quicksilver", (0, 4, 0), (9, 2))).do("wait 0.2")
    sentry(play).launch(vec3(2, 0, 0))
    assert stands(play.do("wait 2")) and sentry(play).position.x > 3
