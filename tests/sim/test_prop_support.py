"""A prop bears the player only while it rests on something, so carrying one gains no height."""

import math
from random import Random

import pytest
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.command import Command
from tests.support.play import Play, room

JUMP = 5**2 / (2 * 15)
GRAB_AND_DROP = "jump; tick 4 -; use; tick 5 -; use; until grounded 3;"


def on_a_prop_by_the_wall(name, scale=1.0, size=1.0, builder=None):
    radius = (0.25 if name == "ball" else 0.3) * size
    y = 6 - max(0.35 * scale, radius) - 0.03 * scale
    play = Play((builder or room(height=40)).element(f"@{name}", (0, y, radius), size=size)).do("wait 0.2")
    play.player.spawn_at(Pose(vec3(0, y, 2 * radius), scale=scale))
    play.do("turn 0 -89; wait 0.1")
    assert play.player.ground is play.props[0]
    return play, 2 * radius + JUMP * scale


@pytest.mark.parametrize("name", ["cube", "prism", "ball"])
@pytest.mark.parametrize(("scale", "size"), [(0.25, 0.25), (0.5, 1), (1, 1), (1, 2), (2, 1), (4, 4)])
def test_jumping_grabbing_and_dropping_climbs_no_wall(name, scale, size):
    play, highest = on_a_prop_by_the_wall(name, scale, size)
    assert max(world.player.feet.z for world in play.ticks(GRAB_AND_DROP * 8)) < highest + 0.005 * scale
    assert play.count("pick_up")


@pytest.mark.parametrize("lean", [0, 10, 25])
def test_no_timing_climbs_a_wall_or_a_steep_slope(lean):
    random, top = Random(lean), 6 + 20 * math.tan(math.radians(lean))
    run_up = 4**2 / (2 * 15) if lean else 0.05  # A slope turns a walk upward, with empty hands too.
    for forward in (0, 1) * 4:
        builder = room(height=20, half=20).quad((-9, 6, 0), (9, 6, 0), (9, top, 20), (-9, top, 20))
        play, highest = on_a_prop_by_the_wall("cube", builder=builder)
        grab, held, aloft = random.randrange(1, 12), random.randrange(1, 12), 0
        for _ in range(400):
            aloft = 0 if play.player.grounded else aloft + 1
            play.world.step(Command(forward, jump=not aloft, use=aloft in (grab, grab + held)))
            assert play.player.feet.z < highest + run_up, (forward, grab, held)


def test_a_stack_of_props_bears_the_player():
    play = Play(room().element("@cube", (0, 3, 0.5)).element("@cube", (0, 3, 1.5))).do("wait 1")
    play.player.spawn_at(Pose(vec3(0, 3, 1.3)))
    assert max(w.player.feet.z for w in play.ticks("until grounded; jump; wait 1")) == pytest.approx(
        1.2 + JUMP, abs=0.01
    )


def test_a_prop_that_is_wedged_between_steep_faces_bears_the_player():
    builder = room((0, -4, 0)).element("@ball", (0, 3, 2), size=3)
    for side in (-1, 1):
        builder.quad((0, 1, 0), (0, 5, 0), (side * 0.9, 5, 1.8), (side * 0.9, 1, 1.8), None)
    play = Play(builder).do("wait 1.5")
    play.player.spawn_at(Pose(play.props[0].position + vec3(0, 0, 0.8)))
    assert play.do("wait 0.3").player.ground is play.props[0]


def test_a_prop_on_a_rising_lift_bears_the_player_all_the_way():
    builder = room((0, 3, 0.9), height=9).element("@platform", (0, 3, 0.3), rise=4, pause=0.5)
    play = Play(builder.element("@cube", (0, 3, 0.6))).do("wait 0.3")
    assert all(world.player.ground is play.props[0] for world in play.ticks("wait 2.4"))
    assert play.do("wait 0.2").player.feet.z == pytest.approx(4.9, abs=0.02)
