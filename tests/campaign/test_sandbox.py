"""The sandbox's toys work."""

import pytest
from pyglm import glm

from game.level.catalogue import find_level
from game.level.load import load_level
from tests.support.play import Play


@pytest.fixture(scope="module")
def level():
    return load_level(find_level("sandbox"))


@pytest.fixture
def play(level):
    return Play(level).do("walk 0 7.5")


def test_two_walls_face_each_other_eight_metres_apart(play):
    play.do("goto 10 7.5; walk 10 11; look 6 11 1.25; fire a; look 14 11 1.25; fire b; wait 0.3")
    a, b = play.portal("a"), play.portal("b")
    assert glm.dot(a.normal, b.normal) == pytest.approx(-1)
    assert glm.distance(a.centre, b.centre) == pytest.approx(8, abs=0.05)


def test_the_canopy_makes_an_endless_fall(play):
    play.do("goto -10 8; walk -10 10.5; look -10 13 7; fire a; look -10 13 0; fire b; walk -10 13; wait 4")
    assert play.player.velocity.z < -30


def test_pads_lead_to_the_top_of_the_tower(play):
    play.do("goto 0 18; goto 9 18; until airborne forward 2; until grounded")
    assert play.player.position.z == pytest.approx(5.9, abs=0.05)
    play.do("look 12 37 6; until airborne forward 3; until grounded; wait 1")
    assert play.player.position.z == pytest.approx(10.9, abs=0.05)


def test_the_lift_reaches_the_top_of_the_tower(play):
    play.do("goto 0 32; walk -4.4 32.5")
    (lift,) = (each for each in play.world.level.of_type("platform") if not each.word)
    assert any(world.moment().states[lift.key].progress == 0 for world in play.ticks("wait 12"))
    play.do("walk -4.4 35; wait 4; walk -1 35")
    assert play.player.position.z == pytest.approx(10.9, abs=0.05)


def test_the_gates_grow_the_player_and_bring_them_back(play):
    play.do("goto 0 24; walk -4.5 24; look -4.5 26 1.65; until crossed forward 2; hold forward 0.3")
    assert play.player.scale == pytest.approx(2)
    play.do("turn 180; until crossed forward 2")
    assert play.player.scale == pytest.approx(1)


def test_the_beam_brought_back_through_portals_calls_the_great_ball(play):
    play.do("goto 0 20.5; walk 14 20.5; look 18 22 1.25; fire a; wait 0.5")
    assert [prop for prop in play.props if prop.scale == 2] == []
    play.do("look 18 19 1.25; fire b; wait 6")
    (ball,) = (prop for prop in play.props if prop.scale == 2)
    assert ball.position.y < 26, "it has rolled off the ramp"
