"""Release 1's names do what they did, and the game itself uses none of them."""

import subprocess
import sys
from dataclasses import replace

import pytest
from panda3d.core import NodePath

from game.assets import ROOT
from game.compat import ALIASES
from tests.support.play import Play, room

IMPORTS_ALL = """
import importlib, pkgutil, sys, game
for module in pkgutil.walk_packages(game.__path__, "game."):
    if not module.name.endswith("__main__"):
        importlib.import_module(module.name)
print(*(name for name in sys.modules if game.compat.current_module(name) != name))
"""


def test_the_game_imports_no_old_path():
    ran = subprocess.run(
        [sys.executable, "-c", IMPORTS_ALL], cwd=ROOT, capture_output=True, text=True, check=True
    )
    assert ran.stdout.split() == []


@pytest.mark.parametrize("old", [old for old in ALIASES if "(" not in old])
def test_every_alias_leads_somewhere(old):
    module, _, names = old.partition(":")
    scope = {}
    exec(f"import {module}; found = {module}{'.' * bool(names)}{names}", scope)
    assert scope["found"] is not None


def test_an_old_path_gives_the_very_same_class():
    from game.elements.pad import rules
    from game.sim.elements import pad
    from game.sim.elements.pad import Pad

    assert pad is rules and Pad is rules.Pad


def test_fixtures_and_their_travel_are_still_read_and_written():
    from game.sim.moment import Fixture

    world = (
        Play(room().element("@door", (0, 2, 0)).element("@platform", (4, 0, 0.3), pause=0.0))
        .do("wait 1")
        .world
    )
    moment = world.moment()
    assert (moment.fixtures["door.1"].travel, world.machinery.fixtures()["door.1"].active) == (1, True)
    assert moment.fixtures["platform.1"].shift.z == pytest.approx(3 * moment.fixtures["platform.1"].travel)
    assert replace(moment, fixtures={"door.1": Fixture(True, 0.25)}).states["door.1"].opened == 0.25
    door = world.machinery._elements["door.1"]
    door.glide(0.0, 1 / 60)
    assert door.state.opened == door.travel == door.fixture(0.5).travel == 0.5


def test_the_old_builders_of_effects_still_build_them():
    from game.render.effects.fixtures import add_fixtures, add_gate_panes
    from game.render.effects.trails import Trails
    from game.sim.moment import Fixture

    level = room().element("@field", (0, 3, 0)).element("@gate g", (3, 0, 1.25)).element("@trail").level()
    parent = NodePath("effects")
    ((key, follow),) = add_fixtures(level, parent)
    follow(Fixture(False))
    assert key == "field.1" and parent.get_child(0).is_hidden()
    assert list(add_gate_panes(level, parent)) == ["gate:g.1"]
    Trails(level, parent).update({"trail.1": Fixture(True)}, {})
    assert parent.get_num_children() == 3
