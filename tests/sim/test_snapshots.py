import json
from itertools import islice
from random import Random

import pytest

from game.bench.arenas import ARENAS
from game.bench.soak_play import random_play
from game.errors import UserError
from game.sim import snapshot
from game.sim.command import Command
from game.sim.world import World
from tests.support.play import Play, near, room


def through_json(world):
    return json.loads(json.dumps(snapshot.take(world), allow_nan=False))


def restored(play):
    twin = Play(play.world.level)
    twin.world = snapshot.restore(play.world.level, through_json(play.world))
    return twin


@pytest.mark.parametrize("make", ARENAS)
def test_the_same_commands_give_the_same_trace_and_so_does_any_snapshot(make):
    arena = make()
    world, other = World(arena.level), World(arena.level)
    plays = (islice(random_play(each, arena, Random(3)), 1200) for each in (world, other))
    for command, same in zip(*plays, strict=True):
        assert world.step(command) == other.step(same)
        other.moment(0.3)  # Being looked at changes nothing.
        assert world.state() == other.state()
        if world.ticks % 150 == 0:
            saved = through_json(world)
            one, two = (snapshot.restore(arena.level, saved) for _ in range(2))
            assert one.state() == world.state()
            for _ in range(40):
                assert one.step(Command(1, 0, 1.0)) == two.step(Command(1, 0, 1.0))
            assert one.state() == two.state()


def test_a_fling_goes_on_exactly_as_it_would_have():
    play = Play(room((0, 0, 9), height=14)).do("look 6 3 8; fire b; look 0 0.1 0; fire a; until crossed")
    twin = restored(play)
    assert twin.world.moment() == play.world.moment()
    assert twin.do("hold left 2").world.state() == play.do("hold left 2").world.state()


def test_a_prop_held_through_a_portal_is_still_held():
    play = Play(room().element("@cube", (0, 1.5, 0.3))).doorway()
    twin = restored(play.do("look 0 1.5 0.3; use; look 0 9 1.65; walk 0 5.4"))
    for each in (play, twin):
        each.do("hold back 1; wait 0.5")
    assert twin.props[0].held
    assert near(twin.props[0].position, play.props[0].position)


def test_a_rider_stays_on_a_moving_platform():
    play = Play(room((0, 0, 1)).element("@platform", (0, 0, 1), rise=2.0, distance=4.0, pause=0.0)).do(
        "wait 1"
    )
    assert restored(play).do("wait 3").world.state() == play.do("wait 3").world.state()


def test_a_snapshot_of_another_level_or_version_is_refused():
    world = Play(room()).world
    with pytest.raises(UserError, match="has changed"):
        snapshot.restore(room(height=5).level(), snapshot.take(world))
    with pytest.raises(UserError, match="another version"):
        snapshot.restore(world.level, snapshot.take(world) | {"version": snapshot.VERSION + 1})


def test_a_damaged_snapshot_is_refused_or_plays_on():
    play = Play(room().element("@cube", (0, 1.5, 0.3))).doorway().do("look 0 1.5 0.3; use; walk 0 5.8")
    random, refused = Random(2), 0
    for _ in range(300):
        data = node = through_json(play.world)
        while True:
            key = random.choice(list(node) if isinstance(node, dict) else range(len(node)))
            if not isinstance(node[key], dict | list) or not node[key] or random.random() < 0.15:
                break
            node = node[key]
        node[key] = random.choice((None, "x", -1, 0, 1e300, 1e8, float("nan"), [], {}, True))
        try:
            world = snapshot.restore(play.world.level, data)
        except UserError:
            refused += 1
            continue
        for _ in range(3):
            world.step(Command(forward=1))
        json.dumps(world.state(), allow_nan=False)
        assert world.moment(0.5).time >= 0
    assert refused > 150


def test_a_reloaded_level_keeps_the_players_place_and_the_portals_that_still_fit():
    play = Play(room()).do("look 0 6 3; fire a; look 6 0 3; fire b; walk 2 -3")
    world = snapshot.carry_over(play.world, room().box((5, -2, 0), (6, 2, 6), "metal").level())
    assert world.moment().eye == play.world.moment().eye
    assert world.state()["portals"] == play.world.state()["portals"] | {"b": None}


@pytest.mark.parametrize(
    "changed", [room().box((1, -4, 0), (3, -2, 4)), room().box((-1, -6, 0), (6, -1, 5)), room(half=1.5)]
)
def test_a_reloaded_level_with_no_room_there_starts_at_the_spawn(changed):
    old = Play(room()).do("walk 2 -3").world
    assert near(snapshot.carry_over(old, changed.level()).player.feet, (0, 0, 0))
