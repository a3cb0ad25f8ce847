"""What players stored with release 1 opens whole."""

import json
import shutil
from dataclasses import replace

import pytest

from game.level.catalogue import find_level
from game.level.load import load_level
from game.sim import snapshot
from game.sim.script import commands, load_script
from game.sim.world import World
from game.storage.progress import Progress
from game.storage.saves import Slot
from game.storage.settings_file import SettingsFile
from tests.support.player import Player
from tests.support.released import LEVELS, SOLVED
from tests.support.world_contents import differences, flattened


def lost_from(state, world):
    then, now = flattened(state), flattened(world.state())
    return differences({path: now.get(path) for path in then}, then)


def stored(released, name):
    return json.loads((released / name).read_bytes())


@pytest.mark.parametrize("name", LEVELS)
def test_the_recorded_levels_are_those_that_were_released(released, name):
    assert load_level(released / f"{name}.glb").digest == stored(released, f"{name}.1.save")["save"]["digest"]


@pytest.mark.parametrize("name", LEVELS)
def test_its_saves_open_whole_in_the_shipped_level_and_can_be_played_to_the_end(released, name):
    # Whether or not the level has changed yet, it takes the way of one that has.
    level = replace(load_level(find_level(name), inspect=False), digest="changed")
    for part in (1, 2, 3):
        save = Slot(released / f"{name}.{part}.save", pytest.fail).read()
        world, lost = snapshot.migrate(level, save.world)
        assert (lost, lost_from(stored(released, f"{name}.{part}.state"), world)) == ([], {})
        assert world.checkpoint.position.to_list() == save.world["world"]["checkpoint"][0]
        now = snapshot.take(world)["elements"]
        for key, state in save.world["elements"].items():
            if not key.startswith(
                ("prompt", "trail")
            ):  # These hold nothing of their own, and may come and go.
                renamed = world.elements._elements[key].state.renamed
                kept = {renamed.get(field, field): value for field, value in state.items()}
                if "travel" in kept:
                    assert kept.pop("travel") == 0
                assert flattened(kept).items() <= flattened(now[key]).items(), key
    if name in SOLVED:
        recording = list(commands(load_script(released / f"{name}.recording"), World(level)))
        for command in recording[world.ticks :]:
            world.step(command)
        assert world.completed


@pytest.mark.parametrize(("name", "choice"), [("05_weight", "Continue"), ("gallery", "Free play")])
def test_the_game_opens_its_saves_from_the_title_and_with_f9(released, private_home, name, choice):
    (private_home / "saves").mkdir()
    shutil.copy(released / f"{name}.1.save", private_home / "saves/auto.json")
    shutil.copy(released / f"{name}.2.save", private_home / "saves/quick.json")
    with Player() as player:
        player.director.set_focus(False)  # It then pauses on arriving, before any tick.
        player.choose(choice)
        assert lost_from(stored(released, f"{name}.1.state"), player.world) == {}
        player.wait()
        player.tap("f9")
        assert lost_from(stored(released, f"{name}.2.state"), player.world) == {}
        assert not player.notices


def test_every_setting_and_binding_is_read(released):
    settings = SettingsFile(released / "settings.toml", pytest.fail).load()
    values = stored(released, "settings.json")
    keys = values.pop("keys")
    assert {action: list(settings.keys[action]) for action in keys} == keys
    assert {name: getattr(settings, name) for name in values} == values


def test_every_score_is_read_and_belongs_to_a_shipped_level(released):
    best = Progress(released / "progress.json", pytest.fail).best
    assert {name: vars(score) for name, score in best.items()} == stored(released, "progress.json")["best"]
    assert [find_level(name).stem for name in best] == SOLVED
