"""Real Blender works the Solver panel: with the game, and against a stand-in that prints what it does."""

import os

import numpy as np
import pytest

from game.geometry.opening import PORTAL_HEIGHT, PORTAL_WIDTH
from game.level.load import load_level
from tests.support.in_blender import run_scene
from tests.support.solving import played

pytestmark = pytest.mark.skipif(os.name != "posix", reason="the stand-in for the game is a shell script")
SCRIPT = "# Walk to it, é.\ngoto 0 1.6\n"
ROUTE_BUTTONS = ["show_route", "watch_route", "save_solution"]


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("an author's földer")


@pytest.fixture(scope="module")
def report(blender_python, folder):
    return run_scene(blender_python, "solving", folder, installed=True)


def test_the_real_solver_gives_a_route_that_is_drawn_and_that_finishes_the_export(report, folder):
    level = load_level(folder / "real.glb")
    assert played(level, (folder / "real.solution").read_text(encoding="utf-8")).completed
    (_, path), *_ = report["real lines"]
    assert path[0][:2] == pytest.approx(level.spawn.pose.position.xy.to_list(), abs=0.01)


def test_the_solver_gets_a_temporary_export_with_the_choices_and_the_authors_solution(report, folder):
    command, level, *options = report["arguments"]
    assert (command, options) == ("solve", ["--json", "--seconds", "12", "--without", "cube"])
    assert str(folder) not in level and report["solved as exported"]
    assert report["solution beside"] == "wait 1"


def test_progress_and_routes_show_while_it_runs(report):
    assert report["running"] == {
        "text": "210 trials. Route 1 Long way.",
        "buttons": ["stop_solving", "clear_routes", *ROUTE_BUTTONS],
        "bar": 0.25,
    }


def test_a_later_route_replaces_its_number_and_a_dead_end_cannot_be_saved(report):
    done = report["done"]
    listed = "Route 1 Short way. Route 2 Other way. Dead end 1 A pit."
    assert done["text"] == f"Done. It found 2 routes and 1 dead end. {listed}"
    assert done["buttons"] == ["solve", "clear_routes", *ROUTE_BUTTONS * 2, "show_route", "watch_route"]
    assert report["report"] == ["Two routes.", "One dead end."]


def test_paths_portals_shots_and_dead_ends_are_drawn_where_they_are(report):
    path, rim, shot, pit_path, cross, other_path, _, _ = report["lines"]
    assert path[0] == shot[0] and pit_path[0] == cross[0]
    assert len({tuple(lines[0]) for lines in (path, rim, cross, other_path)}) == 4
    lengths = np.linalg.norm(np.diff(np.reshape(path[1], (-1, 2, 3)), axis=1), axis=2)
    assert lengths[lengths > 1] == pytest.approx([72**0.5, 40**0.5]), "no line may join the two portals"
    assert np.ptp(rim[1], axis=0) == pytest.approx([0, 2 * PORTAL_WIDTH, 2 * PORTAL_HEIGHT], abs=1e-4)
    assert np.mean(rim[1], axis=0) == pytest.approx([6, 0, 1.3], abs=1e-4)
    assert [*shot[1][0], *shot[1][-1]] == pytest.approx([0, -6, 1.65, 6, 0, 1.3])
    assert np.mean(cross[1], axis=0) == pytest.approx([3, 3, -2])
    assert report["lines with one hidden"] == report["lines"][:5]


def test_routes_are_no_part_of_the_level_or_of_another_scene_and_clear_removes_them(report, folder):
    before, after = ((folder / f"{name}.glb").read_bytes() for name in ("before", "after"))
    assert report["new objects"] == 0 and before == after
    assert report["cleared"] == report["other scene"] == [{"text": "", "buttons": ["solve"], "bar": None}, []]


def test_a_route_is_watched_and_saved(report, folder):
    assert report["watched"] == [True, "--play", SCRIPT]
    assert (folder / "after.solution").read_text(encoding="utf-8") == SCRIPT


def test_stopping_keeps_the_routes_and_opening_a_file_stops_too(report):
    assert report["Stopped"]["text"] == "Stopped. It found 1 route and no dead end. Route 1 Long way."
    assert report["alive"] == [True, False, False]


@pytest.mark.parametrize(
    ("ending", "message"),
    [
        ("Sealed", "Done. It found no route and no dead end."),
        ("Bad", "The solver failed. The chamber: has no floor. Add one."),
        ("Old", "Update it"),
        ("Garbled", "could not be read"),
    ],
)
def test_a_search_with_no_route_says_why(report, ending, message):
    assert message in report[ending]["text"] and report[ending]["buttons"] == ["solve", "clear_routes"]


@pytest.mark.parametrize(
    ("mistake", "advice"),
    [("dead end", "Choose a route"), ("folder", "folder.solution"), ("route", "Route 9")],
)
def test_a_mistake_gets_advice(report, mistake, advice):
    assert advice in report["mistakes"][mistake] and "Traceback" not in report["mistakes"][mistake]
