from random import Random

import pytest
from pyglm import glm

from game.bench.soak import Report, bout
from game.bench.soak_carriers import wind_tunnel
from game.elements.comet.rules import CometEvent
from game.sim.events import Event, EventKind
from game.sound.cues import cue_for
from game.sound.device import takes
from tests.support.play import Play, near, room

AWAY = (4, -4, 0)


def range_(spawn=AWAY, height=1.25, **launcher):
    """It leaves y = -5.49 northward at 5 m/s, and its radius is 0.16 m."""
    return room(spawn).element("@comet", (0, -6, height), **launcher)


def state(play, type="comet", alpha=1.0):
    return play.world.moment(alpha).states[play.world.level.of_type(type)[0].key]


def comet(play):
    return state(play).comet


def test_it_flies_straight_and_level_at_its_speed():
    assert near(comet(Play(range_(speed=4.0)).do("wait 2")).position, (0, 2.51, 1.25))


@pytest.mark.parametrize("material", ["plaster", "metal", "glass", "grate"])
def test_it_comes_straight_back_from_a_wall(material):
    play = Play(range_().box((-1, 0, 0), (1, 0.1, 3), material)).do("wait 2")
    assert near(comet(play).position, (0, -0.16 - (10 - 5.33), 1.25)) and play.count(CometEvent.BOUNCED) == 1


def test_it_leaves_a_slanted_face_at_the_angle_that_it_came():
    play = Play(range_().quad((-1, -1, 0), (1, 1, 0), (1, 1, 3), (-1, -1, 3))).do("wait 2")
    short = 0.16 * 2**0.5
    assert near(comet(play).position, (10 - (5.49 - short), -short, 1.25))


def test_a_cube_turns_it_and_is_not_moved():
    level = range_().box((-1, -1, 0), (1, 1, 0.95)).element("@cube", (0.2, 0, 1.25), yaw=45)
    play = Play(level).do("wait 1.5")
    assert near(comet(play).forward, (-1, 0, 0), 0.03) and near(play.props[0].position, (0.2, 0, 1.25))


def test_a_held_cube_is_a_shield():
    play = Play(range_((0, 4, 0), 1.45).element("@cube", (0, 2.8, 0.3)))
    play.do("look 0 2.8 0.3; use; look 0 -6 1.5; wait 2.5")
    assert play.world.deaths == 0 and play.props[0].held and comet(play).forward.y < -0.9


@pytest.mark.parametrize(("aside", "deaths"), [(0, 1), (0.48, 1), (0.54, 0)])
def test_it_harms_a_player_whom_it_touches_and_is_spent(aside, deaths):
    play = Play(range_((aside, 0, 0))).do("wait 1.5")
    assert play.world.deaths == deaths and (comet(play) is None) == bool(deaths)


def test_it_harms_nobody_through_glass():
    play = Play(range_((0.45, 0, 0)).box((0.05, -2, 0), (0.08, 2, 3), "glass")).do("wait 1.5")
    assert play.world.deaths == 0


def test_that_death_has_a_sound():
    assert cue_for(Event(EventKind.DIE, glm.vec3(), "comet")).sound in takes()


def test_it_passes_through_portals_and_is_never_drawn_between_them():
    play = Play(range_()).doorway()
    for _ in play.ticks("wait 3"):
        x, y, _ = state(play, alpha=0.5).comet.position
        assert min(abs(x), abs(y)) < 1e-3
    assert near(comet(play).position, (6 - (15 - 11.49), 0, 1.25), 0.04) and not play.count(
        CometEvent.BOUNCED
    )


@pytest.mark.parametrize(("ratio", "size"), [(0.5, 0.5), (2, 2), (4, 4)])
def test_a_gate_resizes_it_and_keeps_its_speed(ratio, size):
    level = range_().element("@gate g", (0, -3, 1.25), yaw=180)
    play = Play(level.element("@gate g", (-3, -2, 3), scale=(ratio,) * 3)).do("wait 1.5")
    assert comet(play).scale == size and near(comet(play).position, (-3, -2 + 7.5 - 2.49, 3), 0.04)


def test_its_size_stops_at_the_limit_in_a_loop_of_gates():
    level = range_().element("@gate g", (0, -2, 1.25), yaw=180, scale=(2, 2, 2))
    assert comet(Play(level.element("@gate g", (0, -4, 1.25))).do("wait 4")).scale == 0.25


def test_it_fades_and_is_launched_again():
    play = Play(range_(seconds=2.0))
    assert comet(play.do("wait 1.95")) and not comet(play.do("wait 0.1"))
    assert not comet(play.do("wait 1.4")) and comet(play.do("wait 0.1"))
    assert (play.count(CometEvent.LAUNCHED), play.count(CometEvent.FADED)) == (2, 1)


def test_a_launcher_waits_for_its_signal():
    play = Play(room(AWAY).element("@comet go", (0, -6, 1)).element("@switch go", (4, -2.5, 0)))
    assert not comet(play.do("wait 1")) and comet(play.do("look 4 -2.5 1; use; wait 0.1"))


@pytest.mark.parametrize(("refill", "launches"), [(False, 1), (True, 2)])
def test_a_cradle_keeps_the_first_and_sends_for_good(refill, launches):
    level = range_(refill=refill).element("@cradle full", (-6, 0.4, 1.25), yaw=-90)
    play = Play(level.element("@door full", (-3, -3, 0))).doorway()
    assert not state(play.do("wait 4.4"), "door").active
    assert state(play.do("wait 0.3"), "door").active and not comet(play)
    assert state(play.do("wait 6.5"), "door").active
    assert (play.count(CometEvent.LAUNCHED), play.count(CometEvent.BOUNCED)) == (launches, launches - 1)


@pytest.mark.parametrize(
    ("name", "placing", "bounces"),
    [
        ("@door shut", {"at": (0, 0, 0)}, True),
        ("@bridge", {"at": (-6, 0, 1.25), "yaw": -90, "roll": 90}, True),
        ("@field", {"at": (0, 0, 0)}, False),
        ("@tractor", {"at": (-6, 0, 1.25), "yaw": -90}, False),
        ("@fan", {"at": (0, 0, 0)}, False),
    ],
)
def test_what_is_solid_turns_it_and_nothing_else_does(name, placing, bounces):
    play = Play(range_().element(name, **placing).element("@switch shut", (5, 5, 0))).do("wait 1.5")
    assert near(comet(play).forward, (0, -1 if bounces else 1, 0))


def test_it_never_leaves_a_closed_room():
    random, level = Random(5), room((20, 0, 0), height=3, half=2, tiles=3).room((18, -2, 0), (22, 2, 3))
    for z in (0.7, 1.5, 2.3):
        level.element("@comet", (0, 0, z), random.uniform(0, 360), random.uniform(-20, 20), speed=20.0)
    level.element("@comet", (1, 1, 1.5), yaw=-45, speed=20.0)  # Straight into a corner.
    play = Play(level).open("a", (-1, 2, 1.5), (0, -1, 0)).open("b", (-1, -0.5, 0), (0, 0, 1), (0, 1, 0))
    for world in play.ticks("wait 9"):
        for x, y, z in (each.comet.position for each in world.elements.states().values()):
            assert max(abs(x), abs(y)) <= 2.001 and -0.001 <= z <= 3.001
    assert play.count(CometEvent.BOUNCED) > 100


@pytest.mark.parametrize(
    ("launchers", "words", "problem"),
    [([], "a", "Nothing launches"), ([False], "ab", "too few"), ([False], "aa", ""), ([True], "ab", "")],
)
def test_check_warns_of_a_cradle_that_cannot_be_filled(launchers, words, problem):
    level = room()
    for refill in launchers:
        level.element("@comet", (3, -6, 1), refill=refill)
    for x, word in enumerate(words):
        level.element(f"@cradle {word}", (2 * x, 6, 1), yaw=180)
    found = [finding.problem for finding in level.level().findings if "comet" in finding.problem]
    assert len(found) == bool(problem) and all(problem in text for text in found)


def test_the_soak_finds_a_comet_that_goes_through_walls(monkeypatch):
    monkeypatch.setattr("game.elements.comet.rules.next_turn", lambda *_: None)
    report = Report()
    bout(wind_tunnel(), 400, 1, report)
    assert "a comet is outside the level" in report.violations[0]


def test_a_panel_that_slides_toward_it_turns_it_back():
    for start in range(8):
        level = range_(speed=2.0).element("@panel", (0, start / 20, 1.5), yaw=180, motion="slide", pause=0.5)
        assert near(comet(Play(level).do("wait 2.2")).forward, (0, -1, 0))
