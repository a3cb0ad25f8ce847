"""The gallery's three claims, measured by walking."""

import pytest
from pyglm import glm

from game.level.catalogue import find_level
from game.level.load import load_level
from game.sim.command import TICK
from tests.support.play import Play, near

BODY_WIDTH = 0.7


@pytest.fixture(scope="module")
def level():
    return load_level(find_level("gallery"))


def paced(play, lines):
    """Metres that the legs cover, which takes no account of where gates put the body."""
    return sum(glm.length(world.player.velocity.xy) * TICK for world in play.ticks(lines))


def crossings(play):
    return play.world.state()["player"]["crossings"]


def test_the_house_is_wider_inside_than_out(level):
    play = Play(level).do("goto 0 9; walk -2 10.3; look -9 10.3 1.65; hold forward 1")
    east_side = play.player.position.x
    play.do("walk -2 15; goto -8 15; walk -8 10.3; look 0 10.3 1.65; hold forward 1")
    outside = east_side - play.player.position.x - BODY_WIDTH

    play.do("walk -8 9; walk -5 8.5; look -5 12 1.65; until crossed forward 3; hold forward 2")
    play.do("turn 90; hold forward 4; turn 180")
    start = play.player.position.x
    play.do("hold forward 6")
    assert crossings(play) == 1
    assert outside == pytest.approx(4, abs=0.2)
    assert play.player.position.x - start + BODY_WIDTH == pytest.approx(18, abs=0.5)


@pytest.mark.parametrize(("start", "end"), [(9, 16), (16, 9)])
def test_the_tunnel_is_longer_than_the_walk_beside_it(level, start, end):
    play = Play(level).do(f"walk 2 {start}")
    beside = paced(play, f"walk 2 {end}")

    play.do(f"walk 2 {start}; walk 5 {start}; look 5 {end} 1.65")
    through = paced(play, f"until crossed forward 3; until crossed forward 12; walk 5 {end}")
    assert near(play.player.position, (5, end, 0.9), 0.1)
    assert beside == pytest.approx(7, abs=0.3)
    assert through - beside == pytest.approx(38.4 - 5, abs=0.5)


@pytest.mark.parametrize(("heading", "turn"), [(0, 90), (90, -90)], ids=["leftward", "rightward"])
def test_it_takes_five_quarter_turns_to_come_back(level, heading, turn):
    play = Play(level).do(f"walk 0 35; look 0 40 1.65; turn {heading}")
    home, stops = glm.vec3(play.player.position), []
    for _ in range(5):
        assert paced(play, "hold forward 2; wait 0.5") == pytest.approx(8, abs=0.3)
        play.do(f"turn {turn}")
        stops.append(glm.vec3(play.player.position))
    assert [near(stop, home, 0.5) for stop in stops] == [False, False, False, False, True]
    assert all(not near(stop, other, 6) for index, stop in enumerate(stops) for other in stops[:index])
    assert play.world.state()["player"]["yaw"] == pytest.approx(heading, abs=0.5)


def test_every_gate_is_invisible(level):
    assert [gate.flag("framed") for gate in level.of_type("gate")] == [False] * 10
