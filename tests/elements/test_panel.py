"""Panels: how they move, what they do to bodies, and the portals that they carry."""

import math
from itertools import pairwise

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.sim import snapshot
from game.sim.events import EventKind
from game.sim.player import depenetration
from tests.support.panels import Panels, advancing, descending
from tests.support.play import near, room

HALF = math.sqrt(0.5)


def whole(play):
    """No body is in anything, and all are in the room."""
    space = play.world.space
    for prop in play.props:
        assert not space.solids_near(prop.position, prop.radius * 0.8) or prop.mouth
        assert prop.position.z > prop.radius * 0.85 or prop.mouth
    bodies = (play.player, *play.props)
    return depenetration.depth(play.player) < 0.005 and all(max(glm.abs(b.position.xy)) < 6 for b in bodies)


# A panel at (0, 4, 3) faces south, so its own right is west. A portal is shot at its middle.
@pytest.mark.parametrize(
    ("properties", "centre", "normal"),
    [
        ({"motion": "slide", "distance": 2.0}, (0, 2, 3), (0, -1, 0)),
        ({"motion": "slide", "direction": "right"}, (-3, 4, 3), (0, -1, 0)),
        ({"motion": "slide", "direction": "up", "distance": 1.0}, (0, 4, 4), (0, -1, 0)),
        ({}, (0, 4 - 1.5 * HALF, 4.5 - 1.5 * HALF), (0, -HALF, HALF)),
        ({"hinge": "bottom", "angle": 90.0}, (0, 2.5, 1.5), (0, 0, -1)),
        ({"hinge": "bottom", "angle": -30.0}, (0, 4.75, 1.5 + 0.75 * 3**0.5), (0, -(3**0.5) / 2, 0.5)),
        ({"hinge": "left", "angle": 90.0}, (1, 3, 3), (1, 0, 0)),
        ({"motion": "flip", "hinge": "left"}, (0, 4.2, 3), (0, 1, 0)),
        ({"motion": "flip"}, (0, 4.2, 3), (0, 1, 0)),
    ],
)
def test_a_portal_goes_where_its_panel_goes_and_comes_back(properties, centre, normal):
    play = Panels(room().element("@panel go", (0, 4, 3), yaw=180, **properties))
    play.shoot("a", 0, 4, 3).shoot("b", 6, 0, 1.3).switch().until(lambda: play.progress() == 1)
    assert near(play.portal("a").centre, centre) and near(play.portal("a").normal, normal)
    assert play.world.gun.face("b").exit.opening == play.portal("a")
    play.switch(False).until(lambda: play.progress() == 0)
    assert near(play.portal("a").centre, (0, 4, 3)) and near(play.portal("a").up, (0, 0, 1))
    assert play.count(EventKind.PORTAL_OPENED) == 2 and play.count(EventKind.PORTAL_CLOSED) == 0


@pytest.mark.parametrize(
    ("spawn", "point", "takes"),
    [
        ((0, 0, 0), (0.9, 4, 2.9), True),
        ((0, 5.5, 0), (0, 4.2, 1.5), False),
        ((4, 4.1, 0), (1, 4.1, 1.5), False),
    ],
)
def test_only_the_face_takes_a_shot_and_the_crosshair_says_so(spawn, point, takes):
    play = Panels(advancing(spawn)).do("look {} {} {}".format(*point))
    assert play.world.aim() == takes
    assert bool(play.do("fire a").portal("a")) == takes
    assert not takes or near(play.portal("a").centre, (0.25, 4, 1.75))


def test_the_crosshair_tells_the_truth_while_a_panel_flips():
    play = Panels(room().element("@panel go", (0, 4, 3), yaw=180, motion="flip", hinge="left"))
    play.do("look 0.3 4 3").switch()
    answers = []
    while play.progress() < 1:
        offered, before = "a" in play.world.portals_offered(), play.world.portals_shot
        answers.append(offered)
        assert play.do("fire a").world.portals_shot - before == offered
        play.do("wait 0.05")
    assert answers[0] and not answers[-1]


def test_a_panel_that_is_too_small_or_that_a_wall_covers_takes_no_portal():
    small = Panels(room().element("@panel go", (0, 4, 1.5), yaw=180, scale=(0.7, 1, 1)))
    covered = Panels(advancing().box((0.3, 3.9, 0), (2, 3.95, 3), "metal"))
    for play in (small, covered):
        assert not play.do("look -0.2 4 1.5").world.aim() and not play.do("fire a").portal("a")


@pytest.mark.parametrize("speed", [1.0, 2.0, 5.0])
@pytest.mark.parametrize("kind", ["cube", "ball"])
def test_a_prop_at_rest_leaves_the_exit_at_the_speed_of_the_panel_that_swept_over_it(kind, speed):
    level = room((-3, 0, 0), height=12).element(f"@{kind}", (0, 0, 3.3)).box((-0.2, -0.2, 0), (0.2, 0.2, 3))
    play = Panels(level.element("@panel go", (0, 0, 8), pitch=-90, motion="slide", distance=7.5, speed=speed))
    play.shoot("a", 0, 0, 8).shoot("b", 6, 3, 3).do("wait 1").switch()
    (prop,) = play.props
    play.until(lambda: prop.passed)
    assert near(prop.velocity, (-speed, 0, 0), 0.1) and near(prop.position, (6, 3, 3), 0.08)


def test_a_portal_sweeps_over_a_player_who_stands_still():
    play = Panels(advancing()).shoot("a", 0, 4, 1.5).shoot("b", 6, 3, 1.5).switch()
    play.until(lambda: play.player.crossings)
    assert near(play.player.velocity, (-2, 0, 0)) and near(play.player.position.xy.xyy, (6, 3, 3), 0.06)
    assert play.portal("a").centre.y == pytest.approx(0, abs=0.2)  # The sill did not push them along.
    play.do("walk 2 3")
    assert play.player.crossings == 1 and play.player.position.x < 3 and whole(play)


def test_a_body_that_comes_out_of_a_moving_portal_adds_its_velocity():
    level = room((-3, 0, 0), height=14).element("@ball", (3, 3, 13))
    play = Panels(level.element("@panel go", (-4, -5.5, 5), motion="slide", direction="right", distance=8.0))
    play.switch().shoot("b", -4, -5.5, 5).shoot("a", 3, 3, 0)
    (ball,) = play.props
    play.until(lambda: ball.passed)
    assert near(ball.velocity, (2, math.sqrt(2 * 15 * 13), 0), 0.15)


def test_between_two_panels_the_relative_velocity_is_kept():
    level = room((-3, 0, 0), height=14).element("@ball", (0, 0, 13))
    level.element("@panel go", (0, 0, 0.5), pitch=90, motion="slide", distance=6.0, speed=1.5)
    level.element("@panel go", (-4, -5.5, 5), motion="slide", distance=8.0, speed=3.0)
    play = Panels(level).shoot("a", 0, 0, 0.5).shoot("b", -4, -5.5, 5).switch()
    (ball,) = play.props
    play.until(lambda: ball.passed)
    falling = math.sqrt(2 * 15 * (13 - play.portal("a").centre.z))
    assert near(ball.velocity, (0, falling + 1.5 + 3, 0), 0.2)


def test_a_turning_portal_gives_the_velocity_of_the_point_that_a_body_leaves_by():
    level = room((0, -3, 0), height=14).element("@ball", (4, -3, 7))
    play = Panels(level.element("@panel go", (0, 4, 8), yaw=180, angle=120.0, speed=3.0))
    play.shoot("b", 0, 4, 8).shoot("a", 4, -3, 0).switch()
    (ball,) = play.props
    play.until(lambda: ball.passed)
    # The free edge is 3 m from the hinge, and the portal's middle half as far.
    assert near(ball.velocity, play.portal("b").normal * (math.sqrt(2 * 15 * 7) + 1.5), 0.2)


@pytest.mark.parametrize(
    "properties", [{"direction": "up"}, {"direction": "right"}, {"direction": "forward"}]
)
def test_a_sliding_panel_carries_the_player_and_a_cube(properties):
    level = room((0, -0.7, 1)).element("@cube", (0, 0.7, 1.3))
    play = Panels(level.element("@panel go", (0, 0, 1), pitch=90, motion="slide", **properties))
    way = {"up": vec3(0, -3, 0), "right": vec3(3, 0, 0), "forward": vec3(0, 0, 3)}[properties["direction"]]
    play.do("wait 0.5").switch().do("wait 2.5")
    assert near(play.player.feet, vec3(0, -0.7, 1) + way, 0.03)
    assert near(play.props[0].position, vec3(0, 0.7, 1.3) + way, 0.08)


def test_a_tilting_panel_carries_its_riders_round_its_hinge():
    level = room((0.5, 0.5, 1)).element("@cube", (-0.5, 0.5, 1.3))
    play = Panels(level.element("@panel go", (0, 0, 1), pitch=90, angle=20.0, speed=1.0))
    play.do("wait 0.5").switch().do("wait 2")
    sin, cos = math.sin(math.radians(20)), math.cos(math.radians(20))
    for body, x, height in (
        (play.player.feet + vec3(0, 0, 0.35), 0.5, 0.35),
        (play.props[0].position, -0.5, 0.3),
    ):
        assert near(body, (x, -1.5 + 2 * cos - height * sin, 1 + 2 * sin + height * cos), 0.04)


def test_a_swinging_panel_pushes_the_player_aside():
    play = Panels(room((-0.5, 3.4, 0)).element("@panel go", (0, 4, 1.5), yaw=180, hinge="left", angle=90.0))
    play.switch().do("wait 3")
    assert play.progress() == 1 and play.player.position.x > 1 and whole(play)


@pytest.mark.parametrize("victim", ["player", "cube", "ball"])
@pytest.mark.parametrize("motion", ["slide", "tilt"])
@pytest.mark.parametrize("speed", [2.0, 8.0])
def test_a_panel_stops_rather_than_crush(victim, motion, speed):
    level = room((0, 0.3, 0) if victim == "player" else (-4, 0, 0))
    if victim != "player":
        level.element(f"@{victim}", (0, 0.3, 0.3))
    if motion == "slide":
        level.element("@panel go", (0, 0, 4), pitch=-90, motion="slide", distance=4.0, speed=speed)
    else:
        level.element("@panel go", (0, -2, 1.5), hinge="bottom", angle=90.0, speed=speed)
    play = Panels(level).switch()
    for _ in play.ticks("wait 4"):
        assert depenetration.depth(play.player) < 0.005
    assert whole(play)
    if victim == "player":
        assert play.do("hold left 1").player.position.x < -2
    elif motion == "slide":
        assert 4 - 4 * play.progress() == pytest.approx(2 * play.props[0].radius, abs=0.02)
        assert play.count(EventKind.TURNED_OFF) == 1


def test_a_fast_panel_does_not_drive_a_small_cube_into_a_wall_with_a_large_one():
    level = advancing((4, 0, 0), distance=10.0, speed=8.0).element("@cube", (0, -5.3, 0.3))
    play = Panels(level.element("@cube", (0.2, -5.9, 0.075), size=0.25)).switch().do("wait 4")
    assert min(prop.position.y - prop.radius for prop in play.props) > -6.012


@pytest.mark.parametrize("size", [0.25, 1.0, 2.0])
def test_a_portal_that_comes_down_on_the_floor_sends_a_cube_through_and_closes(size):
    play = Panels(descending().element("@cube", (0, 0, 0.3 * size), size=size))
    play.shoot("a", 0, 0, 4).shoot("b", 6, 3, 1.5).switch().do("wait 4")
    assert play.progress() == 1 and play.portal("a") is None and play.portal("b")
    assert play.props[0].position.x > 3 and play.props[0].mouth is None and whole(play)


def test_a_portal_that_comes_down_on_the_player_sends_them_through():
    play = Panels(descending((0, 0, 0))).shoot("b", 6, 3, 1.5).shoot("a", 0, 0.01, 4).switch()
    for _ in play.ticks("wait 4"):
        assert depenetration.depth(play.player) < 0.005
    assert play.player.crossings == 1 and play.player.position.x > 4 and play.portal("a") is None


def test_a_portal_that_slides_behind_a_wall_closes_as_the_wall_reaches_it():
    level = advancing(direction="left", distance=3.0).box((1.5, 3.5, 0), (5, 3.95, 4), "metal")
    play = Panels(level).shoot("a", 0, 4, 1.5).shoot("b", -6, 0, 1.5).switch()
    play.until(lambda: play.portal("a") is None)
    assert play.progress() * 3 == pytest.approx(1.5 - 0.75, abs=0.06)


@pytest.mark.parametrize("properties", [{"motion": "flip"}, {"motion": "slide", "direction": "back"}])
def test_a_portal_closes_before_it_sinks_into_a_wall(properties):
    play = Panels(room().element("@panel go", (0, 5.5, 3), yaw=180, speed=8.0, **properties))
    play.shoot("a", 0, 5.5, 3).switch()
    for _ in play.ticks("wait 1.5"):
        opening = play.portal("a")
        assert opening is None or max(opening.at(0, up).y for up in (-1.2, 1.2)) < 6.003
    assert opening is None


def test_a_portal_stays_open_on_a_panel_that_comes_back_flush_with_the_floor():
    play = Panels(room((0, -3, 0)).element("@panel go", (0, 0, 0.005), pitch=90, speed=8.0))
    play.shoot("a", 0, 0, 0.005).switch().do("wait 2").switch(False).do("wait 2")
    assert play.progress() == 0 and near(play.portal("a").centre, (0, 0, 0.005), 0.05)


def test_a_panel_that_slides_over_a_still_portal_leaves_it_open_and_keeps_props_from_coming_out():
    level = room((0, -2, 0), height=40).element("@ball", (3, -3, 39), size=0.25)
    level.element("@panel go", (-2, 5.8, 1.5), yaw=180, motion="slide", direction="left", distance=2.0)
    play = Panels(level).shoot("b", 0, 6, 1.45).shoot("a", 3, -3, 0).switch()
    for _ in play.ticks("wait 3"):
        assert play.props[0].position.x > 2
    assert play.portal("b") and play.switch(False).do("wait 3").props[0].position.x < 1


def test_a_portal_that_is_carried_through_a_field_closes_and_leaves_the_player_whole():
    level = advancing((0, -1, 0)).element("@field", (0, 2, 0), scale=(3, 1, 2))
    play = Panels(level.element("@portal", (5.9, -3, 1.3), yaw=90, colour="b"))
    play.do("walk 0 3").shoot("a", 0, 4, 1.5).do("walk 4 3; walk 4 4").switch()
    play.until(lambda: play.portal("a") is None)
    assert 4 - play.progress() * 8 == pytest.approx(2, abs=0.2) and play.portal("b") and whole(play)


def test_a_laser_follows_a_moving_portal_and_is_never_stopped_by_its_panel():
    level = advancing((3, 0, 0), speed=8.0).element("@laser", (0, -6, 1.5))
    play = Panels(level).shoot("a", 0, 4, 1.5).shoot("b", 6, 3, 1.5).do("walk 4 -3").switch()
    for world in play.ticks("wait 1"):
        first, second = world.moment().beams[:2]
        assert not first.strikes and near(second.pose.position, (6, 3, 1.5), 0.06)
    assert first.length < 7


def test_a_held_cube_follows_the_player_through_a_moving_portal():
    play = Panels(advancing(speed=1.0).element("@cube", (1.5, 0, 0.3)))
    play.shoot("a", 0, 4, 1.5).shoot("b", 6, 3, 1.5).do(
        "look 1.5 0 0.3; use; look 0 9 1.65; wait 0.5"
    ).switch()
    play.do("hold forward 1.6; wait 0.5")
    (cube,) = play.props
    assert play.player.crossings == 1 and cube.held and play.world.hands.hold.between == []
    assert glm.distance(cube.position, play.player.eye) < 2


def test_between_ticks_a_portal_is_on_its_panels_face():
    play = Panels(room().element("@panel go", (0, 4, 3), yaw=180, angle=90.0, speed=8.0))
    play.shoot("a", 0, 4, 3).shoot("b", 6, 0, 1.3).switch().do("wait 0.6")
    before = snapshot.take(play.world)
    for alpha in (0.0, 0.3, 0.5, 1.0):
        moment = play.world.moment(alpha)
        angle, (a, b) = moment.states["panel:go.1"].progress * math.pi / 2, moment.portals
        assert near(a.opening.centre, (0, 4 - 1.5 * math.sin(angle), 4.5 - 1.5 * math.cos(angle)), 2e-5)
        assert b.exit == a.opening and near(b.through.point(b.opening.centre), a.opening.centre, 1e-5)
    assert snapshot.take(play.world) == before


def test_the_eye_keeps_its_pace_between_ticks_as_a_portal_sweeps_over_it():
    play = Panels(advancing()).shoot("a", 0, 4, 1.2).shoot("b", 6, 3, 1.2).switch().do("wait 1.8")
    depths = []
    while not play.player.crossings:
        play.do("wait 0.008")
        for alpha in (0.25, 0.5, 0.75, 1.0):
            moment = play.world.moment(alpha)
            a, b = (portal.opening.distance(moment.eye.position) for portal in moment.portals)
            depths.append(a if moment.eye.position.x < 3 else -b)
    assert depths[0] > 0.1 and depths[-1] < 0
    assert [one - other for one, other in pairwise(depths)] == pytest.approx(
        [2 / 480] * (len(depths) - 1), abs=5e-4
    )


def test_a_save_keeps_which_panel_a_portal_is_on():
    play = Panels(advancing((3, 0, 0)).element("@panel go", (-4, 4, 1.5), yaw=180, angle=10.0))
    play.shoot("a", 0, 4, 1.5).shoot("b", 6, 3, 1.5).switch().do("wait 1")
    was = play.portal("a")
    play.world = snapshot.restore(play.world.level, snapshot.take(play.world))
    assert play.portal("a") == was and near(play.do("wait 4").portal("a").centre, (0, -4, 1.45))


@pytest.mark.parametrize(("scale", "kept"), [((1, 1, 1), True), ((0.5, 1, 1), False)])
def test_a_save_follows_a_panel_that_its_author_has_moved_if_the_portal_still_fits(scale, kept):
    play = Panels(advancing()).shoot("a", 0, 4, 1.5)
    changed = room().element("@panel go", (2, 3, 1.5), yaw=180, scale=scale, motion="slide")
    world, lost = snapshot.migrate(Panels(changed).world.level, snapshot.take(play.world))
    assert lost == ([] if kept else ["portal"])
    assert not kept or near(world.gun.face("a").centre, (2, 3, 1.45))


@pytest.mark.parametrize(("size", "fits"), [(0.5, True), (2, False)])
def test_a_panel_takes_the_sizes_of_portal_that_fit_it(size, fits):
    play = Panels(advancing().element("@chamber", sized_portals=True)).do(f"size {size}; look 0 4 1.5")
    assert play.world.aim() == fits and bool(play.do("fire a").portal("a")) == fits


def test_a_moving_portal_of_another_size_resizes_what_it_sweeps_and_keeps_the_speed():
    level = descending().element("@chamber", sized_portals=True).element("@cube", (0, 0, 0.3))
    play = Panels(level).shoot("a", 0, 0, 4).do("size 2").shoot("b", 6, 2, 3).switch()
    (cube,) = play.props
    play.until(lambda: cube.passed)
    braking = math.sqrt(2 * 6 * (0.3 - 0.02))
    assert cube.scale == 2 and near(cube.velocity, (-braking, 0, 0), 0.1)


def test_a_bridge_from_a_rising_portal_lifts_whoever_stands_on_it():
    level = room((0, 0, 1), height=8).element("@bridge", (-6, -4, 0.6), yaw=-90)
    level.element("@panel go", (0, 5, 1.5), yaw=180, motion="slide", direction="up", speed=1.0)
    play = Panels(level).shoot("b", 0, 5, 1.2).shoot("a", 6, -4, 1.2).do("wait 0.5; jump; wait 1")
    assert play.player.feet.z == pytest.approx(0.6, abs=0.05)
    play.switch().do("wait 4")
    assert play.player.feet.z == pytest.approx(3.6, abs=0.05) and play.player.grounded


def test_a_tractor_beam_takes_a_cube_through_a_moving_portal():
    level = advancing((3, 0, 0), speed=1.0).element("@tractor", (0, -6, 1.5)).element("@cube", (0, -5, 1.5))
    play = Panels(level).shoot("a", 0, 4, 1.5).shoot("b", 6, 3, 1.5).switch().do("walk 4 -3; wait 6")
    assert near(play.props[0].position, (-5.7, 3, 1.5), 0.1)
