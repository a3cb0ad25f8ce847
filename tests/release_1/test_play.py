"""Release 1's levels, solutions and recordings still finish, and its moves keep their numbers."""

import json

import pytest

from game.cli import main
from game.level.catalogue import find_level
from game.level.checks import check_level
from game.level.load import load_level
from tests.support.play import Play
from tests.support.released import SOLVED
from tests.support.world_contents import differences, flattened
from tools.record_release import MOVES, WHOLE_LEVEL


def finishes(level, script, capsys):
    assert main(["run", str(level), str(script)]) == 0
    end = json.loads(capsys.readouterr().out)
    return end["completed"] and not end["deaths"]


@pytest.mark.parametrize("kind", ["solution", "recording"])
@pytest.mark.parametrize("name", SOLVED)
def test_its_own_level_files_are_finished(released, name, kind, capsys):
    assert finishes(released / f"{name}.glb", released / f"{name}.{kind}", capsys)


@pytest.mark.parametrize("name", SOLVED)
def test_a_shipped_level_keeps_its_name_only_while_its_released_solution_solves_it(released, name, capsys):
    assert finishes(find_level(name), released / f"{name}.solution", capsys)


def test_a_baked_level_opens_whole(released):
    path = released / f"{WHOLE_LEVEL}.glb"
    level = load_level(path)
    assert check_level(path) == []
    assert level.lightmap and any(batch.lightmap_uvs is not None for batch in level.batches)


@pytest.mark.parametrize("name", MOVES)
def test_a_move_keeps_its_numbers(released, name):
    move = json.loads((released / "moves.json").read_bytes())[name]
    play = Play(load_level(released / "playground.gltf"))
    states = [world.state() for world in play.ticks(move["script"])][:: move["every"]]
    now, then = flattened(states), flattened(move["states"])
    assert len(states) == len(move["states"])
    assert differences({path: now.get(path) for path in then}, then, within=0.001) == {}
