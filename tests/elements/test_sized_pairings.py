"""Portals of different sizes with the other elements, and under the soak's rule."""

import pytest

from game.bench.arena import Arena
from game.bench.soak import Report, bout
from game.bench.soak_rules import Referee
from game.bench.soak_sizes import sizes_hall
from game.sim import snapshot
from game.sim.player import body, depenetration
from game.sim.props import prop
from tests.sim.test_sized_crossings import PAIRS, hall, put, start, told, walls
from tests.support.play import Play, near


def mid_walls(play, entry, exit_):
    return put(put(play, "a", entry, (0, 12, 4), (0, -1, 0)), "b", exit_, (12, 0, 4), (-1, 0, 0))


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_tractor_carries_a_cube_through_at_its_own_speed(entry, exit_):
    level = hall().element("@tractor", (0, 6, 4)).element("@cube", (0, 8, 4))
    (cube,) = mid_walls(start(level, (-8, -8, 0)), entry, exit_).do("wait 3").props
    assert cube.scale == exit_ / entry and near(cube.velocity, (-3, 0, 0), 0.1)
    assert near((0, *cube.position.yz), (0, 0, 4), 0.1)


def test_a_rider_whom_a_half_portal_refuses_is_told_and_can_steer_off():
    play = mid_walls(start(hall().element("@tractor", (0, 6, 4)), (0, 9, 3.1)), 0.5, 1).do("wait 2")
    assert told(play) == ("too_large", "player", "a")
    assert play.do("until grounded left 4").player.crossings == 0


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_comet_is_resized(entry, exit_):
    play = mid_walls(start(hall().element("@comet", (0, 9, 4), speed=6.0), (-8, -8, 0)), entry, exit_)
    comet = play.do("wait 1").world.moment().states["comet.1"].comet
    assert comet.scale == exit_ / entry and near(comet.forward, (-1, 0, 0))


@pytest.mark.parametrize(("size", "fits"), [(0.5, True), (1, True), (2, False)])
def test_a_panel_takes_the_sizes_that_fit_it_and_keeps_them_as_it_moves(size, fits):
    level = hall().element("@panel", (0, 8, 3), yaw=180, motion="slide", distance=2.0, pause=5.0)
    play = Play(level).do(f"size {size}; look 0 8 3; fire a")
    assert bool(play.portal("a")) == fits
    if fits:
        play.do("wait 7")
        for world in (play.world, snapshot.restore(play.world.level, snapshot.take(play.world))):
            opening = world.gun.face("a").opening
            assert opening.half_height == 1.25 * size and near(opening.centre, (0, 6, 3), 0.02)


def test_a_doubled_cube_presses_a_button_that_a_usual_one_does_not():
    pressed = []
    for exit_ in (1, 2):
        level = hall().element("@cube", (0, 0, 2)).element("@button b", (6, 0, 0), weight=150.0)
        play = put(start(level, (-8, -8, 0)), "a", 1, (0, 0, 0), (0, 0, 1), (0, 1, 0))
        put(play, "b", exit_, (6, 0, 24), (0, 0, -1), (0, 1, 0)).do("wait 5")
        pressed.append(play.world.moment().states["button:b.1"].active)
    assert pressed == [False, True]


def test_a_gate_still_lets_the_smallest_player_through_and_clamps():
    level = hall().element("@gate g", (0, 2, 2.5), yaw=180, scale=(2, 1, 2)).element("@gate g", (6, 0, 1.25))
    play = walls(start(level, (0, 1, 0), 0.25), 1, 1).do("goto 0 3")
    assert (play.player.crossings, play.player.scale, play.player.position.x > 5) == (1, 0.25, True)


def test_the_soak_finds_a_body_that_is_clamped(monkeypatch):
    for module in (body, prop):
        monkeypatch.setattr(module, "within_limits", lambda *_: True)
    arena, report = sizes_hall(), Report()
    for seed in range(20):
        bout(arena, 2500, seed, report)
        if any("came out at size" in line for line in report.violations):
            return
    pytest.fail(str(report))


@pytest.mark.parametrize("planted", [False, True])
def test_the_soak_lets_only_a_player_with_no_room_be_put_back(monkeypatch, planted):
    """A portal is taken from a player of size 4, who is 7.2 m tall, as they come out of the ceiling."""
    if planted:
        monkeypatch.setattr(depenetration, "_move_to_room", lambda *_: False)
    arena, height = Arena("hall"), 8 if planted else 6
    arena.room((-12, -12, 0), (12, 12, height))
    play = Play(arena.builder.element("@spawn", (-8, -8, 0))).do("wait 0.1")
    put(put(play, "a", 0.5, (-8, -8, 0), (0, 0, 1)), "b", 2, (8, 8, height), (0, 0, -1))
    referee = Referee(arena, play.world)
    for _ in play.ticks("until crossed; wait 0.1"):
        assert referee.fault() is None
    assert play.player.scale == 4
    put(play, "b", 2, (0, 12, 3), (0, -1, 0)).do("tick 1 -")
    assert play.player.scale == 1 and near(play.player.position, (-8, -8, 0.9), 0.1)
    assert ("teleported" in (referee.fault() or "")) == planted
