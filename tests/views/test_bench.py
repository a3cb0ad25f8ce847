import json

import pytest

from game.bench import table
from game.bench.recursion import facing_walls, hall
from game.bench.rows import Row
from game.level.level_builder import LevelBuilder
from game.render.options import RenderOptions
from game.sim.script import parse_script

ROWS = [Row("Frame", 20.5, "ms"), Row("Depth", 1.61, "x", 1.6), Row("Speed", 9, "x", 8, at_least=True)]


def test_the_text_says_which_targets_are_missed():
    assert [line.split() for line in table.as_text(ROWS).splitlines()] == [
        ["Frame", "20.50", "ms"],
        ["Depth", "1.61", "x", "<=", "1.6", "MISSED"],
        ["Speed", "9.00", "x", ">=", "8", "met"],
    ]


def test_the_json_has_a_frame_time_and_every_row():
    report = json.loads(table.as_json(ROWS))
    assert report["frame_ms"] == 20.5
    assert [row["met"] for row in report["rows"]] == [None, False, True]


def test_a_view_is_timed_at_the_end_of_its_script():
    level = LevelBuilder().room((-4, -4, 0), (4, 4, 4)).element("@spawn").level()
    script = parse_script("look 0 -4 1.4\nfire a\nwait 0.3\nlook 0 4 1.4\nfire b\nwait 0.3", "corridor")
    figures = table.time_view(level, script, (160, 90), RenderOptions("low", depth=2), hud=False)
    assert figures["frame_ms"] > figures["python_ms"] > 0
    assert figures["views"] == 2


def test_only_the_chosen_section_runs():
    rows = table.run((64, 36), "low", 8, only=["cells"])
    assert [row.target for row in rows] == [None, 1.3, None]


def test_the_corridor_is_set_on_the_nearer_pair_of_walls():
    assert [end.centre.y for end in facing_walls(hall(), 4.5)] == pytest.approx([4, -4])
    assert [end.centre.x for end in facing_walls(hall(), 9)] == pytest.approx([6, -6])
