"""Saves opened in a level that has changed since."""

import json

import pytest

from game.sim import snapshot
from tests.support.play import Play, near, room
from tests.support.world_contents import contents, differences


def puzzle(half=6, word="go", cube=(0, 1.5, 0.3), dispenser=(-4, -4, 3), checkpoint=(-1, 0, 0)):
    level = room(half=half).element("@cube", cube).element("@checkpoint", checkpoint)
    level.element(f"@switch {word}", (-1.5, 1, 0)).element(f"@door {word}", (3, -4, 0))
    return level.element("@dispenser", dispenser).element("@platform", (3, 3.5, 0.3), rise=3.0)


@pytest.fixture(scope="module")
def played():
    """Both portals open, the door open, the lift on its way and the cube in hand."""
    script = "look 0 6 1.3; fire a; look -6 2 1.3; fire b; look -1.5 1 1; use; look 0 1.5 0.3; use; wait 2"
    return Play(puzzle()).do(script).world


def migrated(world, builder):
    play = Play(builder)
    assert play.world.level.digest != world.level.digest
    play.world, lost = snapshot.migrate(play.world.level, json.loads(json.dumps(snapshot.take(world))))
    return play, lost


def is_open(play, key):
    return play.world.moment().states[key].active


def test_new_trim_changes_nothing_that_was_saved(played):
    play, lost = migrated(played, puzzle().box((-6, -6, 5.8), (6, -5.8, 6), "metal"))
    assert (lost, differences(contents(played), contents(play.world))) == ([], {})
    assert play.do("wait 1").props[0].held


def test_elements_keep_their_state_when_rewired_or_renumbered(played):
    changed = puzzle(word="west").element("@switch a", (5, 5, 0)).element("@door a", (-3, 4, 0))
    play, _ = migrated(played, changed)
    assert is_open(play, "door:west.1") and not is_open(play, "door:a.1")
    # The new switch takes the old one's key, but not its place.
    play, _ = migrated(played, puzzle().element("@SWITCH go", (5, 5, 0)))
    assert [is_open(play, f"switch:go.{number}") for number in (1, 2)] == [False, True]


def test_props_stay_where_they_were_and_take_their_new_homes(played):
    changed = puzzle(cube=(2, -2, 0.3), dispenser=(-4, 0, 3)).element("@ball", (4, 0, 0.25))
    play, lost = migrated(played, changed)
    cube, dispensed, ball = play.props
    assert not lost and cube.held and near(cube.position, played.props.all[0].position)
    assert near(cube.home.position, (2, -2, 0.3)) and near(dispensed.home.position, (-4, 0, 2.45))
    assert near(ball.position, (4, 0, 0.25))
    assert len(play.do("wait 2").props) == 3, "the dispenser knows its prop, and makes no other"


def test_the_checkpoint_follows_its_element_or_falls_back_to_the_spawn(played):
    assert near(migrated(played, puzzle(checkpoint=(-2, -2, 0)))[0].world.checkpoint.position, (-2, -2, 0))
    assert near(migrated(played, room())[0].world.checkpoint.position, (0, 0, 0))


def test_a_portal_follows_its_wall_a_little_way_and_closes_if_that_has_gone(played):
    play, lost = migrated(played, puzzle(half=6.1))
    assert not lost and play.portal("a").centre.y == pytest.approx(6.1)
    assert play.world.gun.face("a").is_open
    play, lost = migrated(played, puzzle().box((-2, 5.9, 0), (2, 6, 6), "metal"))
    assert lost == ["portal"] and play.portal("a") is None and play.portal("b")


def test_what_a_new_wall_buries_is_brought_out():
    played = Play(room().element("@cube", (0, 1.5, 0.3))).do("look 0 1.5 0.3; use; turn 0 30; walk 4 3").world
    play, lost = migrated(played, room().element("@cube", (0, 1.5, 0.3)).box((2.5, 1, 0), (6, 6, 4)))
    assert sorted(lost) == ["player", "prop"] and near(play.player.feet, (0, 0, 0))
    assert near(play.do("wait 2").props[0].position, (0, 1.5, 0.3), 0.02)


def test_a_body_in_a_gate_that_has_gone_stands_free():
    gates = room().element("@gate g", (0, 2, 1.25), yaw=180).element("@gate g", (4, 0, 1.25))
    played = Play(gates).do("walk 0 1.9").world
    assert played.player.mouth
    play, lost = migrated(played, room())
    assert not lost and near(play.do("walk 0 4").player.feet, (0, 4, 0), 0.05)


def test_a_cage_of_grates_buries_nothing(played):
    assert migrated(played, puzzle().box((-2, -2, -0.1), (2, 3, 3), "grate"))[1] == []
