"""What a sentry sees, and what it does about it."""

import math

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.elements.sentry.rules import SentryEvent, SentryState
from game.elements.sentry.sight import Sight, legs_of
from game.geometry.opening import Opening, crossing, portal_opening
from game.geometry.pose import Pose, facing, turned
from game.sim import snapshot
from game.sim.events import EventKind
from game.sound.cues import cue_for
from tests.support.play import Play, near, room

WAKING = 0.5


def watched(player=(0, 0, 0), half=12, **properties):
    """A sentry at y = 6 that faces south. Its lens is 0.91 m up, and the player's chest 1.35 m."""
    return room(player, half=half).element("@sentry", (0, 6, 0.55), yaw=180, **properties)


def state(play):
    return next(each for each in play.world.moment().states.values() if isinstance(each, SentryState))


def sees(level):
    play = level if isinstance(level, Play) else Play(level)
    return state(play.do("wait 0.1")).alert > 0


def put(play, x, y, scale=1.0):
    play.player.spawn_at(Pose(vec3(x, y, 0), scale=scale))
    return play


@pytest.mark.parametrize("seconds", [1.0, 1.5, 4.0])
def test_it_warns_for_its_seconds_and_then_sends_the_player_back(seconds):
    play = put(Play(watched((9, 9, 0), seconds=seconds)).do("wait 0.1"), 0, 0)
    assert play.do(f"wait {seconds - 0.02}").world.deaths == 0
    kinds = [event.kind for event in play.events if isinstance(event.kind, SentryEvent)]
    assert kinds == [SentryEvent.SPOTTED] + [SentryEvent.FOCUSING] * 5
    assert play.do("wait 0.04").world.deaths == 1 and near(play.player.feet, (9, 9, 0), 0.05)
    assert [event.subject for event in play.events if event.kind is EventKind.DIE] == ["sentry"]
    assert state(play).threat is None


@pytest.mark.parametrize(
    ("x", "y", "seen"),
    [
        (3.4, 0, True),  # 6 tan 30 = 3.46
        (3.52, 0, False),
        (-3.4, 0, True),
        (-3.52, 0, False),
        (0, -8.95, True),
        (0, -9.05, False),
        (0, 8, False),
        (0, 5.3, True),
    ],
)
def test_it_sees_within_its_angle_and_reach(x, y, seen):
    assert sees(watched((x, y, 0))) == seen


@pytest.mark.parametrize(("height", "seen"), [(2.9, True), (3.15, False)])  # 2 tan 60 + 0.91 - 1.35 = 3.02
def test_it_sees_sixty_degrees_up(height, seen):
    assert sees(watched((0, 4, height)).box((-1, 3, 0), (1, 4.4, height), "glass")) == seen


@pytest.mark.parametrize(("size", "y", "seen"), [(0.25, 2.6, True), (0.25, 2.2, False), (4, -50, True)])
def test_its_reach_goes_with_its_size(size, y, seen):
    level = room((0, y, 0), half=60).element("@sentry", (0, 6, 0), yaw=180, size=size)
    assert sees(level) == seen


@pytest.mark.parametrize(("scale", "seen"), [(0.25, False), (1, False), (2, True)])
def test_a_wall_hides_a_player_whose_chest_is_below_it(scale, seen):
    level = watched((9, 9, 0)).box((-2, 1, 0), (2, 1.1, 1.5))
    assert sees(put(Play(level), 0, 0, scale)) == seen


@pytest.mark.parametrize(("material", "seen"), [("plaster", 0), ("metal", 0), ("glass", 1), ("grate", 1)])
def test_it_sees_through_glass_and_grates_alone(material, seen):
    assert sees(watched().box((-2, 3, 0), (2, 3.1, 3), material)) == seen


def test_a_door_hides_the_player_until_it_opens_and_a_field_never():
    play = Play(watched().element("@door d", (0, 3, 0)).element("@switch d", (1.2, 0, 0)))
    assert not sees(play) and sees(play.do("look 1.2 0 1; use; wait 1"))
    assert sees(watched().element("@field", (0, 3, 0)))


@pytest.mark.parametrize(("height", "seen"), [(1.2, False), (2.2, True)])
def test_a_bridge_on_edge_is_a_wall(height, seen):
    assert sees(watched().element("@bridge", (-12, 3, height), yaw=-90, roll=90)) == seen


def test_a_bridge_underfoot_hides_the_player_from_a_sentry_below():
    play = Play(watched((0, 0, 3)).element("@bridge", (0, -12, 3)))
    assert not sees(play) and play.player.feet.z > 2.9
    assert sees(watched((0, 0, 3)).box((-0.6, -12, 2.9), (0.6, 12, 3), "glass"))


@pytest.mark.parametrize(("cubes", "seen"), [(1, True), (2, False)])
def test_two_stacked_cubes_blind_it(cubes, seen):
    level = watched()
    for number in range(cubes):
        level.element("@cube", (0, 5, 0.3 + 0.6 * number))
    assert sees(level) == seen


@pytest.mark.parametrize("prop", ["cube", "prism"])
def test_a_held_cube_is_a_shield_all_the_way_to_it_but_not_from_behind(prop):
    play = Play(watched((0, -8, 0)).element(f"@{prop}", (0, -6.5, 0.3)))
    play.do("look 0 -6.5 0.3; use; look 0 6 1.2; wait 0.5")
    assert not any(state(play).focus for _ in play.ticks("goto 0 3.5; wait 2"))
    assert play.do("look 0 -8 1.6; wait 2").world.deaths == 1


def test_breaking_its_sight_starts_the_warning_again():
    play = Play(watched()).do("wait 1.4")
    assert state(put(play, 9, 0).do("wait 0.01")).focus == 0
    assert put(play, 0, 0).do("wait 1.45").world.deaths == 0
    assert play.do("wait 0.1").world.deaths == 1


def through_portals(player, size=1.0, **properties):
    """It looks north into A, 3 m off, from a closed booth. B is on the east wall, and faces west."""
    level = room(player, half=12).element("@sentry", (0, 9, 0.55), **properties)
    level.box((-12, 7, 0), (12, 7.2, 6))
    play = Play(level).open("a", (0, 12, 1.25), (0, -1, 0))
    play.world.gun.open("b", portal_opening(Pose(vec3(12, 0, 1.25 * size), facing(vec3(-1, 0, 0)), size)), 0)
    return play


@pytest.mark.parametrize(
    ("x", "y", "size", "seen"),
    [
        (6, 2.2, 1, True),  # The rim is at 0.75 * (3 + 6) / 3 = 2.25.
        (6, 2.3, 1, False),
        (0.1, 0, 1, True),  # 15 - 3 = 12 m are left.
        (-0.1, 0, 1, False),
        (-11, 0, 2, True),  # Twice 12.
        (6.2, 0, 0.5, True),  # Half of 12, and a little less to a chest that is 2.7 m up in its own metres.
        (5.9, 0, 0.5, False),
    ],
)
def test_it_sees_through_portals_of_any_size(x, y, size, seen):
    assert sees(through_portals((x, y, 0), size)) == seen


def test_the_warning_comes_from_the_portal_and_ends_when_that_moves():
    play = through_portals((3, 0, 0)).do("wait 0.767")
    threat = state(play).threat
    assert near(threat.way, (1, 0, 0), 0.05) and threat.progress == pytest.approx(0.5, abs=0.01)
    (spotted,) = (event for event in play.events if event.kind is SentryEvent.SPOTTED)
    assert near(spotted.position, (4.8, 0, 1.3), 0.1) and cue_for(spotted).caption
    legs = [beam for beam in play.world.moment().beams if beam.type == "focus"]
    assert [round(beam.length, 1) for beam in legs] == [3.0, 9.0]
    assert play.open("b", (-12, 5, 4), (1, 0, 0)).do("wait 2").world.deaths == 0
    assert play.count(SentryEvent.LOST_SIGHT) == 1


def test_it_sees_through_two_pairs_of_gates_but_not_what_a_gate_hides():
    level = watched((-8, -8, 0), reach=20.0).element("@gate one", (0, 4, 1.25))
    level.element("@gate one", (8, 8, 1.25), yaw=180).element("@gate two", (8, 5, 1.25))
    level.element("@gate two", (-8, -2, 2.5), yaw=180, scale=(2, 2, 2))
    play = Play(level)
    assert sees(play)
    assert not sees(put(play, 0, 0).do("wait 0.3"))


def test_pruning_loses_no_route():
    """Against trying every route of up to two faces."""
    spec, found = watched(reach=60.0, angle=160.0).level().of_type("sentry")[0], 0
    for seed in range(500):
        glm.setSeed(seed)
        faces = [
            Opening(Pose(glm.ballRand(4.0), turned(*glm.linearRand(vec3(-180), vec3(180))), size), 2, 3)
            for size in (1, 2, 1, 1)
        ]
        links = [(face, crossing(face, faces[number ^ 1])) for number, face in enumerate(faces)]
        sight = Sight(spec, Pose(), links)
        for route in [(one, other) for one in links for other in links]:
            point = glm.ballRand(6.0)
            image = route[0][1].local(route[1][1].local(point)) - sight.lens.position
            bearing, rise = math.atan2(abs(image.x), image.y), abs(glm.normalize(image).z)
            if (
                bearing < 1.39
                and rise < 0.86
                and legs_of(route, sight.lens.position, image + vec3(0, 0, 0.36))
            ):
                found += 1
                assert route in [line.route for line in sight.lines_to(point)]
    assert found > 20


def test_its_rays_span_its_view_and_stop_where_its_sight_does():
    level = watched((9, 9, 0), reach=8.0).box((-0.3, 3, 0), (0.3, 3.1, 3))
    beams = Play(level).do("wait 0.1").world.moment().beams
    ends = sorted(tuple(beam.pose.position + beam.pose.forward * beam.length) for beam in beams)
    assert near(ends[0], (-4, 6 - 6.93, 0.91), 0.03) and near(ends[-1], (4, 6 - 6.93, 0.91), 0.03)
    assert near(ends[len(ends) // 2], (0, 3.1, 0.91), 0.03)


def test_a_portal_between_two_rays_still_shows_what_is_seen_through_it():
    play = (
        Play(watched((9, 9, 0))).open("a", (1.05, -6, 1.25), (0, 1, 0)).open("b", (12, 0, 1.25), (-1, 0, 0))
    )
    starts = [beam.pose.position for beam in play.do("wait 0.1").world.moment().beams]
    assert sorted(round(start.y, 1) for start in starts if start.x > 11.9) == [-0.7, 0.7]


def test_a_signal_switches_it():
    level = room(half=12).element("@sentry go", (0, 6, 0.55), yaw=180).element("@switch go", (1.2, 0, 0))
    play = Play(level).do("wait 2")
    assert play.world.deaths == 0 and not play.world.moment().beams
    assert play.do(f"look 1.2 0 1; use; wait {WAKING + 1.4}").world.deaths == 0
    assert play.do("wait 0.2").world.deaths == 1
    assert sees(room(half=12).element("@sentry go", (0, 6, 0.55), yaw=180, invert=True))


def test_a_harmless_one_holds_a_door_open_while_it_sees_the_player():
    level = watched(alarm="Seen", harmless=True).element("@door seen", (8, 8, 0)).element("@exit", (9, -9, 0))
    play = Play(level).do("wait 3")
    (door,) = play.world.level.of_type("door")
    assert not play.world.level.findings
    assert play.world.moment().states[door.key].active and play.world.deaths == 0 and not state(play).threat
    assert put(play, 9, 0).do("wait 0.2").world.moment().states[door.key].active
    assert not play.do("wait 0.1").world.moment().states[door.key].active


def test_a_respawn_in_its_sight_is_spared_until_the_player_has_got_away():
    play = Play(watched()).do("wait 6; goto 0 -4; wait 2")
    assert play.world.deaths == 1
    assert play.do("goto 8 -4; goto 0 -4; wait 1.5").world.deaths == 2


def test_one_that_blinks_does_not_kill_a_player_who_stays_where_they_came_back():
    level = room(half=12).element("@sentry tick", (0, 6, 0.55), yaw=180)
    level.element("@not tick", inputs="tock").element("@delay tock", inputs="tick", seconds=2.5)
    assert Play(level).do("wait 14").world.deaths == 1


def test_a_respawn_just_out_of_its_sight_is_not_spared():
    assert Play(watched((4, 0, 0))).do("goto 2 0; wait 2; goto 2 0; wait 2").world.deaths == 2


def test_each_sentry_keeps_its_own_body_when_the_author_adds_another():
    old = Play(watched((9, 9, 0))).do("wait 0.1").world
    level = (
        room((9, 9, 0), half=12).element("@sentry", (-6, 0, 0.55)).element("@sentry", (0, 6, 0.55), yaw=180)
    )
    world = snapshot.migrate(level.level(), snapshot.take(old)).world
    states, props = world.moment().states, {prop.id: prop for prop in world.props.present}
    for spec in world.level.of_type("sentry"):
        assert near(props[states[spec.key].prop_id].position, spec.pose.position)


def warnings(level):
    findings = level.element("@exit", (11, 11, 0)).level().findings
    return [finding.problem for finding in findings if finding.object.startswith("@sentry")]


def test_check_warns_of_a_respawn_in_its_sight():
    assert '"@spawn"' in warnings(watched())[0]
    assert '"@checkpoint"' in warnings(watched((9, 9, 0)).element("@checkpoint", (1, 0, 0)))[0]
    assert warnings(watched().box((-2, 3, 0), (2, 3.1, 3), "glass"))
    gated = watched((8, 0, 0)).element("@gate g", (0, 4, 1.25)).element("@gate g", (12, 0, 1.25), yaw=90)
    assert "through a gate" in warnings(gated)[0]
    for safe in (watched((9, 9, 0)), watched(harmless=True), watched().box((-2, 3, 0), (2, 3.1, 3))):
        assert not warnings(safe)


def test_check_follows_its_alarm_and_refuses_a_dispenser_of_sentries():
    assert "Nothing listens" in warnings(watched((9, 9, 0), alarm="seen"))[0]
    level = room().element("@dispenser", (2, 2, 4), prop="sentry").level()
    assert any(finding.object == "@dispenser" and "sentry" in finding.problem for finding in level.findings)


def test_a_panel_hides_the_player_until_it_slides_away_and_an_invisible_wall_never():
    play = Play(
        watched(harmless=True).element("@panel", (0, 3, 1.5), motion="slide", direction="up", pause=1.0)
    )
    assert not sees(play) and sees(play.do("wait 2.5"))
    assert sees(watched().element("@wall", (0, 3, 0)))


def test_its_sight_follows_a_portal_on_a_moving_panel():
    level = room((-8, 0, 0), half=12).element("@sentry", (0, 9, 0.55), reach=20.0, harmless=True)
    level.element("@panel", (-8, -6, 1.5), motion="slide", direction="right", distance=8.0, pause=2.0)
    play = Play(level).open("a", (0, 12, 1.25), (0, -1, 0)).do("look -8 -6 1.3; fire b")
    assert sees(play)
    assert not sees(play.do("wait 5.5")) and sees(put(play, play.portal("b").centre.x, 0))
