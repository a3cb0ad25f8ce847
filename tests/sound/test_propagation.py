import math

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.sim.moment import Portal
from game.sound.propagation import EARSHOT, Listener, loudness
from tests.support.moments import pair, pose

# A is 3 m to the right of the origin, and B is far away.
PORTALS = pair(pose((3, 0, 0), (-1, 0, 0)), pose((100, 0, 0), (0, 1, 0)))


def test_a_sound_beyond_the_exit_comes_from_the_entry():
    arrival = Listener(pose((0, 0, 0)), PORTALS).hear(vec3(100, 2, 0))
    assert arrival.distance == pytest.approx(5, abs=1e-3)
    assert tuple(arrival.direction) == pytest.approx((1, 0, 0), abs=1e-3)


def test_a_sound_beside_the_exit_goes_round_the_rim():
    arrival = Listener(pose((0, 0, 0)), PORTALS).hear(vec3(106, 1, 0))
    assert arrival.distance == pytest.approx(math.hypot(3, 0.75) + math.hypot(5.25, 1), abs=1e-3)
    assert abs(arrival.direction.y / arrival.direction.x) == pytest.approx(0.25, abs=1e-3)


@pytest.mark.parametrize(
    ("ear", "source", "portals"),
    [
        ((0, 0, 0), (0, 4, 0), PORTALS),
        ((0, 0, 0), (100, -2, 0), PORTALS),
        ((4, 0, 0), (100, 2, 0), PORTALS),
        ((0, 0, 0), (100, 2, 0), [Portal("a", "a", PORTALS[0].opening)]),
    ],
    ids=["nearer directly", "behind the exit", "behind the entry", "unlinked"],
)
def test_otherwise_it_comes_straight(ear, source, portals):
    arrival = Listener(pose(ear), portals).hear(vec3(source))
    assert arrival.distance == pytest.approx(math.dist(ear, source))


def test_nothing_changes_as_the_listener_crosses():
    source = vec3(101, 4, 1)
    before = Listener(pose((2.999, 0.2, 0), (1, 0, 0)), PORTALS).hear(source)
    after = Listener(PORTALS[0].through @ pose((3.001, 0.2, 0), (1, 0, 0)), PORTALS).hear(source)
    assert before.distance == pytest.approx(after.distance, abs=0.01)
    assert glm.distance(before.direction, after.direction) < 0.01


def test_a_small_listener_finds_things_further_away():
    assert Listener(pose((0, 0, 0), scale=0.25), ()).hear(vec3(0, 1, 0)).distance == pytest.approx(4)


def test_loudness_falls_from_full_to_nothing():
    levels = [loudness(distance, 2.0) for distance in (0, 2, 4, 10, 2 * EARSHOT, 1000)]
    assert levels[:2] == [1, 1] and levels[-2:] == [0, 0]
    assert 0.5 > levels[2] > levels[3] > 0
