"""The runs of one level share what they build from its geometry."""

import gc
import weakref
from itertools import islice
from random import Random

import pytest

from game.bench.arenas import closet, gatehouse, panel_hall
from game.bench.soak_play import random_play
from game.sim import snapshot
from game.sim.lru_cache import LruCache
from game.sim.world import World
from tests.support.play import Play, room


def played(arena, ticks=400):
    world = World(arena.level)
    moves = islice(random_play(world, arena, Random(1)), ticks)
    return [(world.step(command), snapshot.take(world)) for command in moves]


@pytest.mark.parametrize("make", [closet, gatehouse, panel_hall])
def test_sharing_changes_no_result(make, monkeypatch):
    arena = make()
    first, second = played(arena), played(arena)
    monkeypatch.setattr(LruCache, "get", lambda self, key, make: make())
    assert first == second == played(make())


def test_a_collar_is_shared_only_while_both_its_ends_are_the_same():
    level = room().level()
    plays = [Play(level).doorway() for _ in range(3)]
    plays[2].open("b", (6, 1, 1.25), (-1, 0, 0))
    one, same, other = (play.world.space.collar(play.world.gun.face("a"), 1.0) for play in plays)
    assert one is same and one is not other


def test_a_level_that_is_dropped_is_freed_with_all_that_its_runs_shared():
    play = Play(room().element("@panel", (3, -3, 1.5))).doorway().do("hold forward 2; fire a")
    kept = [weakref.ref(play.world.level), weakref.ref(play.world.space.derived)]
    del play
    gc.collect()
    assert [ref() for ref in kept] == [None, None]


def test_the_cache_drops_what_was_used_longest_ago():
    cache, made = LruCache(2), []
    for key in "abacab":
        cache.get(key, lambda key=key: made.append(key))
    assert made == ["a", "b", "c", "b"]
