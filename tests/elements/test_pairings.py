"""Elements that a player will try on one another, each against a value worked out from their own pages."""

import pytest

from game.bench.soak_everything import everything
from game.level.level_builder import LevelBuilder
from tests.support.play import Play, near, room


def state(play, key):
    return play.world.moment().states[key]


def hall(spawn=(-8, -8, 0)):
    return room(spawn, half=10, height=12)


def test_one_arena_runs_the_elements_together():
    play = Play(everything().level).do("walk 0 -3.9; wait 2")
    running = {
        key.partition(":")[0].partition(".")[0]
        for key, each in play.world.moment().states.items()
        if each.active
    }
    assert running >= {
        "lens",
        "suncatcher",
        "tractor",
        "fan",
        "comet",
        "panel",
        "nozzle",
        "wall",
        "bridge",
        "laser",
    }


@pytest.mark.parametrize("prop", ["mirror", "sentry"])
def test_a_fan_hovers_any_prop_at_its_reach(prop):
    play = Play(hall().element("@fan", reach=5.0).element(f"@{prop}", (0, 0, 1), yaw=-45)).do("wait 8")
    assert play.props[0].position.z == pytest.approx(5, abs=0.25)


def test_wind_through_a_half_size_portal_has_half_the_reach_that_it_had_left():
    level = hall().element("@fan", (0, 0, 12), pitch=180, reach=16.0).element("@cube", (5, 5, 1), size=0.5)
    level.element("@portal", (0, 0, 0), pitch=90, colour="a")
    play = Play(level.element("@portal", (5, 5, 0), pitch=90, colour="b", size="half")).do("wait 10")
    assert play.props[0].position.z == pytest.approx((16 - 12) / 2, abs=0.25)


def test_a_mirror_that_rides_a_tractor_beam_lights_a_catcher_as_it_passes():
    level = LevelBuilder().room((-10, -10, 0), (10, 10, 8), omit=("+z",)).element("@spawn", (-8, -8, 0))
    level.light("sun", direction=(0.3, 0, -1)).element("@tractor", (0, -10, 2))
    level.element("@mirror", (0, -6, 2), yaw=90).element("@suncatcher lit", (-5, 0, 2), yaw=-90, pitch=-20)
    play = Play(level.box((-6.5, -2, 2.6), (-4.6, 2, 2.7)))  # An awning keeps the sun itself off it.
    lit = [
        world.props.present[0].position.y
        for world in play.ticks("wait 4")
        if state(play, "suncatcher:lit.1").active
    ]
    assert lit and -0.7 < lit[0] < 0 < lit[-1] < 1.2


def sliding_portal(level):
    """A is on a panel that slides 4 m along +X at 1 m/s, facing -Y. B is on the east wall."""
    level.element(
        "@panel",
        (-2, 9.8, 1.6),
        yaw=180,
        motion="slide",
        direction="left",
        distance=4.0,
        speed=1.0,
        pause=1.0,
    )
    return Play(level).do("look -2 9.8 1.6; fire a; look 10 -5 1.6; fire b")


def test_a_tractor_beam_out_of_a_moving_portal_sweeps_up_a_cube():
    play = sliding_portal(
        hall()
        .element("@tractor", (-10, -5, 1.6), yaw=-90)
        .element("@cube", (1, 6, 1.3))
        .box((0.8, 5.8, 0), (1.2, 6.2, 1))
    )
    assert play.do("wait 1.5").props[0].position.y == pytest.approx(6, abs=0.01)
    assert play.do("wait 4").props[0].position.y < 3


def test_a_comet_leaves_a_moving_portal_from_where_that_is():
    play = sliding_portal(hall().element("@comet", (-10, -5, 1.6), yaw=-90))
    for _ in play.ticks("wait 8"):
        if (comet := state(play, "comet.1").comet) and comet.position.y > 5:
            break
    assert play.portal("a").centre.x > -1
    assert near(comet.position, (play.portal("a").centre.x, 9.8, 1.6), 0.05)


def test_a_sentry_comes_to_see_the_player_through_a_portal_that_slides_round():
    level = hall((7, -5, 0)).element(
        "@sentry", (2, 6, 0.55), angle=20.0, reach=30.0, harmless=True, alarm="seen"
    )
    play = sliding_portal(level.element("@trail seen"))
    assert not state(play.do("wait 2"), "trail:seen.1").active
    assert state(play.do("wait 3.5"), "trail:seen.1").active


def test_a_comet_bounces_off_a_sentry_and_a_tilted_panel():
    level = hall().element("@comet", (0, -10, 0.6)).element("@sentry", (0, 0, 0.55))
    assert state(Play(level).do("wait 5"), "comet.1").comet.position.y < -1
    level = hall().element("@comet", (0, -10, 6)).element("@not up", inputs="never")
    play = Play(level.element("@panel up", (0, 6, 6), yaw=180, angle=45.0, speed=8.0)).do("wait 3.5")
    assert state(play, "comet.1").comet.position.z == pytest.approx(9.5, abs=0.5)  # Straight up, for 0.7 s.


def test_an_invisible_wall_stops_what_rides_a_beam_and_hides_nobody():
    level = hall((3, 5, 0)).element("@wall", scale=(10, 1, 4)).element("@tractor", (0, -10, 2))
    level.element("@cube", (0, -5, 2)).element("@sentry", (3, -5, 0.55), harmless=True, alarm="seen")
    play = Play(level.element("@trail seen")).do("wait 3")
    assert near(play.props[0].position, (0, -0.4, 2), 0.05) and state(play, "trail:seen.1").active


def test_a_fan_lifts_a_player_who_bounces_on_resin_no_higher_each_time():
    level = (
        hall((0, 0, 6))
        .element("@fan", (0, 0, 0), reach=3.0)
        .element("@paint", scale=(3, 3, 1), paint="resin")
    )
    heights = [world.player.feet.z for world in Play(level).ticks("wait 10")]
    assert max(heights) <= 6.01 and heights[-1] == pytest.approx(3 - 0.9, abs=0.2)
