"""Every shipped chamber can be solved, by a person, and only by solving its puzzle."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from game.level.catalogue import campaign, extras, find_level
from game.level.checks import check_level
from game.level.load import load_level
from game.sim.script import commands, load_script
from game.sim.world import World
from game.solver.replay import failure, play, solution_of
from game.solver.shaky import shaky
from tools.playtest import shortcuts

CHAMBERS = [path.stem for path in campaign()]
SHIPPED = CHAMBERS + [path.stem for path in extras()]
WRITTEN_SHORTCUTS = sorted(Path(__file__).with_name("shortcuts").glob("*.script"))
RECOVERIES = sorted(Path(__file__).with_name("recoveries").glob("*.script"))
SEEDS = 5


@cache
def level_of(name):
    return load_level(find_level(name))


@pytest.mark.parametrize("name", SHIPPED)
def test_check_finds_nothing(name):
    assert check_level(find_level(name)) == []


@pytest.mark.parametrize("name", SHIPPED)
def test_it_is_baked_and_presented(name):
    level = level_of(name)
    assert level.lightmap is not None
    assert level.path.with_suffix(".jpg").is_file()
    assert level.about.hint or name not in CHAMBERS


@pytest.mark.parametrize("name", [*CHAMBERS, "gallery"])
def test_the_solution_finishes_alive_and_repeats_exactly(name):
    def trace():
        world = World(level_of(name))
        states = []
        for command in commands(solution_of(world.level), world):
            world.step(command)
            states.append(world.state())
        return states

    first = trace()
    assert (first[-1]["completed"], first[-1]["deaths"]) == (True, 0)
    assert trace() == first


@pytest.mark.parametrize("name", CHAMBERS)
def test_the_solution_forgives_shaky_hands(name):
    level = level_of(name)
    worlds = [World(level) for _ in range(SEEDS)]
    failures = [failure(world, shaky(solution_of(level), world, seed)) for seed, world in enumerate(worlds)]
    assert failures == [None] * SEEDS
    assert len({world.ticks for world in worlds}) > 1, "the hands did not shake"


@pytest.mark.parametrize("way", [shortcuts.on_foot, shortcuts.by_nearest_portal, shortcuts.by_skipping])
@pytest.mark.parametrize("name", CHAMBERS)
def test_the_obvious_shortcuts_fail(name, way):
    assert [attempt.what for attempt in way(level_of(name)) if attempt.world.completed] == []


@pytest.mark.parametrize("path", WRITTEN_SHORTCUTS, ids=lambda path: path.stem)
def test_skipping_the_key_idea_fails(path):
    """Each script is a fair try that runs to its end: one that loses its way raises."""
    world = World(level_of(path.name.split(".")[0]))
    assert not play(world, commands(load_script(path), world)).completed


@pytest.mark.parametrize("path", RECOVERIES, ids=lambda path: path.stem)
def test_a_blunder_is_no_dead_end(path):
    """Each script makes a newcomer's mistake, which may be a death, and then finishes."""
    world = World(level_of(path.name.split(".")[0]))
    for command in commands(load_script(path), world):
        world.step(command)
        if world.completed:
            break
    assert world.completed


@pytest.mark.parametrize("scripts", [WRITTEN_SHORTCUTS, RECOVERIES], ids=["shortcut", "recovery"])
def test_every_chamber_has_a_written_script(scripts):
    assert {path.name.split(".")[0] for path in scripts} == set(CHAMBERS)


def test_there_are_twenty_chambers_and_sixteen_need_the_gun():
    def needs_gun(name):
        world = World(level_of(name))
        unarmed = (replace(c, fire_a=False, fire_b=False) for c in commands(solution_of(world.level), world))
        return failure(world, unarmed) is not None

    assert len(CHAMBERS) == 20
    assert sum(map(needs_gun, CHAMBERS)) >= 16
