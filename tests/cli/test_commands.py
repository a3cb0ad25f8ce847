"""The command line's contract."""

import json
import os
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image

from game.cli import main
from game.level.level_builder import LevelBuilder

SOLUTION = "look 0 6 1.3\nfire a\nlook 6 0 1.3\nfire b\ngoto 0 8\ngoto -3 0\n"
SMALL = ("--size", "160x90", "--quality", "low")


@pytest.fixture(autouse=True)
def files(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("DISPLAY", raising=False)
    builder = LevelBuilder().room((-6, -6, 0), (6, 6, 4)).element("@cube", (1, 1, 0.3))
    builder.element("@spawn").element("@exit", (-3, 0, 0)).save(tmp_path / "room.glb")
    builder.element("@buton \x1b[31mred", (3, 3, 0)).save(tmp_path / "typo.glb")
    (tmp_path / "solve.txt").write_text(SOLUTION)
    (tmp_path / "shoot.txt").write_text(SOLUTION.partition("goto")[0] + "look 0 6 1.3\nwait 1")
    (tmp_path / "short.txt").write_text("hold forward 0.5")


@pytest.fixture
def elsewall(capsys):
    def call(*arguments):
        try:
            status = main(arguments)
        except SystemExit as exit_:
            status = exit_.code
        return status, *capsys.readouterr()

    return call


def pixels(path):
    with Image.open(path) as picture:
        return np.asarray(picture.convert("RGB"), float)


def test_run_prints_the_final_state_and_traces_every_tick(elsewall, tmp_path):
    status, out, _ = elsewall("run", "room.glb", "solve.txt", "--trace", "new/trace.jsonl")
    state = json.loads(out)
    assert (status, state["completed"], state["deaths"], state["player"]["crossings"]) == (0, True, 0, 1)
    assert state["portals"]["a"]["normal"] == pytest.approx([0, -1, 0], abs=1e-4)
    assert state["props"][0]["position"] == pytest.approx([1, 1, 0.3], abs=0.02)
    trace = [json.loads(line) for line in (tmp_path / "new/trace.jsonl").read_text().splitlines()]
    assert (len(trace), trace[-1]) == (round(state["time"] * 120), state)


def test_an_unfinished_run_is_a_success(elsewall):
    status, out, _ = elsewall("run", "room.glb", "short.txt")
    assert (status, json.loads(out)["completed"]) == (0, False)


def test_frames_come_at_the_asked_rate_and_leave_the_run_unchanged(elsewall, tmp_path):
    _, filmed, _ = elsewall("run", "room.glb", "short.txt", "--frames", "film", "--fps", "14", *SMALL)
    assert sorted(path.name for path in (tmp_path / "film").iterdir()) == [f"{n:06}.png" for n in range(8)]
    assert np.abs(pixels("film/000007.png") - pixels("film/000003.png")).mean() > 0.5
    assert filmed == elsewall("run", "room.glb", "short.txt")[1]


@pytest.mark.parametrize("option", [["--depth", "0"], ["--no-hud"], ["--eye", "-4,-4,3", "--look", "0,0,1"]])
def test_each_drawing_option_changes_the_shot_and_nothing_else_does(elsewall, option):
    for name, options in {"plain": [], "again": [], "changed": option}.items():
        assert elsewall("shot", "room.glb", "shoot.txt", "--out", f"{name}.png", *SMALL, *options)[0] == 0
    assert pixels("plain.png").shape == (90, 160, 3)
    assert np.array_equal(pixels("plain.png"), pixels("again.png"))
    assert np.abs(pixels("plain.png") - pixels("changed.png")).mean() > 0.2


def test_bench_times_one_view(elsewall):
    status, out, _ = elsewall("bench", "room.glb", "shoot.txt", "--json", *SMALL)
    assert status == 0
    assert json.loads(out)["frame_ms"] > 0


def test_check_reports_every_level_and_keeps_names_from_driving_the_terminal(elsewall):
    assert elsewall("check", "room.glb")[:2] == (0, "room.glb: ok\n")
    status, out, _ = elsewall("check", "absent.glb", "typo.glb")
    assert status == 1
    assert "absent.glb" in out and "@button" in out and "\x1b" not in out
    findings = json.loads(elsewall("check", "--json", "room.glb", "typo.glb")[1])
    assert [(row["level"], row["severity"]) for row in findings] == [("typo.glb", "error")]


@pytest.mark.parametrize(
    ("arguments", "status", "says"),
    [
        ("run absent.glb short.txt", 1, "absent.glb"),
        ("run room.glb absent.txt", 1, "absent.txt"),
        ("run room.glb room.glb", 1, "line 1"),
        ("run short.txt short.txt", 1, "short.txt"),
        ("run room.glb short.txt --trace room.glb/trace", 1, "cannot write"),
        ("shot room.glb --size 32x32 --out room.glb/a.png", 1, "cannot write"),
        ("run room.glb", 2, "SCRIPT"),
        ("shot room.glb", 2, "--out"),
        ("shot room.glb --out a.png --size 0x0", 2, "1280x720"),
        ("shot room.glb --out a.png --depth 33", 2, "32"),
        ("shot room.glb --out a.png --eye 1,2", 2, "X,Y,Z"),
        ("shot room.glb --out a.png --eye nan,0,0", 2, "X,Y,Z"),
        ("shot room.glb --out a.png --look 1,2,3", 2, "--eye"),
        ("run room.glb short.txt --fps 0", 2, "--fps"),
        ("--watch", 2, "LEVEL"),
    ],
)
def test_mistakes_get_their_status_and_a_message(elsewall, arguments, status, says):
    got, out, error = elsewall(*arguments.split())
    assert (got, out) == (status, "")
    assert says in error


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux can be without a display")
def test_playing_with_no_display_says_so_in_one_line():
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
    done = subprocess.run([sys.executable, "-m", "game"], env=environment, capture_output=True, text=True)
    assert done.returncode == 1
    assert len(done.stderr.splitlines()) == 1
    assert "display" in done.stderr.lower()
