"""A shot portal is never past a live clearing field, nor across one."""

from random import Random

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import turned
from tests.support.play import Play, near, room


def field(builder, name="@field", at=(0, 0, 0), width=12, height=6, thickness=0.1, **turn):
    return builder.element(name, at, scale=(width / 2, thickness / 0.1, height / 3), **turn)


def outline(portal):
    grid = (portal.at(x * 0.1245, z * 0.1245) for x in range(-6, 7) for z in range(-10, 11))
    return list(filter(portal.covers, grid))


@pytest.mark.parametrize("width", [12, 11.7, 11])
def test_it_is_nudged_back_from_a_field_even_one_that_stops_short_of_the_wall(width):
    play = Play(field(room((3, -2, 0)), width=width)).do("look 6 -0.1 1.3; fire a")
    assert near(play.portal("a").centre, (6, -0.8, 1.3))


def test_a_field_with_a_way_round_it_leaves_the_wall_alone():
    play = Play(field(room((5, -2, 0)), width=9)).do("look 6 -0.1 1.3; fire a")
    assert near(play.portal("a").centre, (6, -0.1, 1.3))


def test_a_field_behind_the_wall_is_not_in_the_way():
    play = Play(field(room((3, -2, 0)), at=(7.1, 0, 0), width=2)).do("look 6 -0.1 1.3; fire a")
    assert near(play.portal("a").centre, (6, -0.1, 1.3))


def test_the_other_portal_does_not_push_it_past():
    play = Play(field(room((3, -2, 0)))).do("look 6 -0.9 1.3; fire b; look 6 -0.1 1.3; fire a")
    assert play.portal("a") is None
    assert play.count("shot_refused") == 1


def test_nor_does_a_portal_that_the_level_put_across_the_field():
    builder = field(room((3, -2, 0))).element("@portal", (5.95, 0.3, 1.3), yaw=90, colour="b")
    play = Play(builder).do("wait 0.1; look 6 -0.1 1.3; fire a; wait 0.1")
    assert near(play.portal("b").centre, (6, 0.3, 1.3))
    assert near(play.portal("a").centre, (6, -1.23, 1.3), 0.02)


@pytest.mark.parametrize("seed", range(6))
def test_at_any_slant_and_thickness_every_portal_is_wholly_on_the_shots_side(seed):
    random = Random(seed)
    turn = {"yaw": random.uniform(-40, 40), "pitch": random.uniform(-35, 35)}
    rotation, middle, thickness = turned(**turn), vec3(0, 0, 3), (0.005, 0.1, 1.0)[seed % 3]
    builder = field(room((0, -5, 0)), "@field", middle - rotation * vec3(0, 0, 20), 40, 40, thickness, **turn)
    play = Play(builder)
    for shot in range(60):
        across = rotation * vec3(random.uniform(-1, 1), 0, random.uniform(-1, 1))
        way = glm.normalize(across)
        reach = min(half / abs(part) for half, part in zip((6, 6, 3), way, strict=True))
        x, y, z = middle + way * reach - rotation * vec3(0, thickness / 2 + random.uniform(0, 0.5), 0)
        colour = "ab"[shot % 2]
        play.do(f"look {x} {y} {z}; fire {colour}")
        if portal := play.portal(colour):
            past = max(glm.dot(point - middle, rotation * vec3(0, 1, 0)) for point in outline(portal))
            assert past < -thickness / 2 + 0.02
    assert play.world.portals_shot > 25
    assert play.count("portal_closed") == 0


def gated(scale):
    """A gate that leads from the first room to the middle of a second, 30 m east."""
    builder = room().room((24, -6, 0), (36, 6, 8)).element("@gate g", (0, 3, 1.65), yaw=180)
    return builder.element("@gate g", (30, 0, 3), scale=(scale,) * 3)


@pytest.mark.parametrize("scale", [0.25, 1, 2])
@pytest.mark.parametrize("thickness", [0.01, 0.1])
@pytest.mark.parametrize("at", [(0, 3, 0), (30, 0, 0), (30, 2, 0)])
def test_a_field_in_or_beyond_a_gate_stops_the_shot(at, thickness, scale):
    assert Play(gated(scale)).do("fire a").portal("a").centre.x == pytest.approx(30, abs=0.01)
    play = Play(field(gated(scale), at=at, thickness=thickness)).do("wait 0.1; fire a")
    assert (play.portal("a"), play.count("shot_refused")) == (None, 1)


def test_a_shot_that_came_through_a_gate_is_nudged_back_too():
    builder = field(gated(1), at=(30.2, 3, 0), width=6, yaw=90)
    assert near(Play(builder).do("wait 0.1; fire a").portal("a").centre, (29.4, 6, 3), 0.02)


@pytest.mark.parametrize(("y", "stays"), [(0, False), (0.7, False), (-0.81, True), (2, True)])
def test_a_field_that_switches_on_across_a_portal_closes_that_one_alone(y, stays):
    builder = field(room((3, -4, 0)), "@field on").element("@button on", (0, -4, 0))
    play = Play(builder).do(f"look 6 {y} 1.3; fire a; look 3 -6 1.3; fire b; wait 0.1")
    assert near(play.portal("a").centre, (6, y, 1.3))
    play.do("goto 0 -4; wait 0.5")
    assert (bool(play.portal("a")), bool(play.portal("b"))) == (stays, True)
