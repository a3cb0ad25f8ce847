"""`build.py compare`, with real workers on a real chamber."""

import re
import shutil
from contextlib import closing

import pytest

from game.assets import ROOT
from tools.compare import Worker, WorkerFailed, report

LEVEL = ROOT / "levels" / "02_lens.glb"
SILENT_AFTER_900 = """
def step(world, command, step=World.step):
    events = step(world, command)
    return events if world.ticks <= 900 else []
World.step = step
"""


def test_it_times_both_trees_and_finds_where_their_play_parts(tmp_path):
    shutil.copytree(ROOT / "game", tmp_path / "game")
    with (tmp_path / "game" / "sim" / "world.py").open("a", encoding="utf-8") as source:
        source.write(SILENT_AFTER_900)
    with closing(Worker("then", tmp_path)) as then, closing(Worker("now", ROOT)) as now:
        same, differs, ticks = report(then, now, [LEVEL], [])
    assert same == "traces  the same in 0 of 1 solutions"
    assert 900 < int(differs.removeprefix("        02_lens differs from tick ")) < 1100
    assert re.fullmatch(r"ticks   [\d,]+ a second at then, [\d,]+ now: \d+\.\d\d x", ticks)


def test_a_side_that_cannot_play_is_named(tmp_path):
    with (
        closing(Worker("then", ROOT)) as worker,
        pytest.raises(WorkerFailed, match="then could not run gone"),
    ):
        worker.ask("trace", tmp_path / "gone.glb")
