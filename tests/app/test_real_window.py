import json
import math
import os
import signal
import subprocess
import sys
import tomllib

import pytest

from tests.support.play import room
from tests.support.window import PATIENCE, ROOT, Window

SMALL = ("--size", "480x360", "--quality", "low")


@pytest.fixture
def start(xvfb, tmp_path, levels):
    return lambda *arguments: Window(xvfb, tmp_path, levels, *arguments, *SMALL)


def place(state):
    return state["world"]["player"]["position"]


def bearing(state):
    return math.degrees(math.atan2(*state["forward"][:2]))


def test_turn_shoot_both_portals_walk_through_and_replay_the_recording(start, tmp_path, levels):
    recording = tmp_path / "play.txt"
    with start("third", "--record", recording) as game:
        assert game.playing()["forward"] == pytest.approx([0, 1, 0], abs=1e-4)
        game.xdotool("click", 1)
        game.until(lambda state: state["world"]["portals"]["a"])
        for _ in range(6):
            game.xdotool("mousemove_relative", 150, 0)
            game.settle(2)
        assert bearing(game.settle()) == pytest.approx(90, abs=0.5)
        game.xdotool("click", 3)
        portals = game.until(lambda state: state["world"]["portals"]["b"])["world"]["portals"]
        assert (portals["a"]["position"][1], portals["b"]["position"][0]) == pytest.approx((6, 6), abs=0.05)
        game.xdotool("keydown", "w")
        state = game.until(lambda state: state["world"]["player"]["crossings"] and place(state)[1] < 5)
        game.xdotool("keyup", "w")
        assert abs(place(state)[0]) < 0.5 and abs(bearing(state)) == pytest.approx(180, abs=1)
        game.keys("Escape")
        end = game.until(screen="Pause", captured=False)["world"]
        game.click("Quit")
        assert game.process.returncode == 0
        assert [line for line in game.errors.splitlines() if not line.startswith("Xlib:")] == []
    command = [sys.executable, "-m", "game", "run", levels / "03_third.glb", recording]
    assert json.loads(subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout) == end


def test_each_notch_of_the_wheel_is_one_step_in_size(start, tmp_path):
    with start(room().element("@chamber", sized_portals=True).save(tmp_path / "sizes.glb")) as game:
        game.playing()
        game.xdotool("click", 4, "click", 1)
        assert game.until(lambda state: state["world"]["portals"]["a"])["world"]["portals"]["a"]["scale"] == 2
        game.xdotool("click", "--repeat", 2, "--delay", 1, 5, "click", 3)
        assert (
            game.until(lambda state: state["world"]["portals"]["b"])["world"]["portals"]["b"]["scale"] == 0.5
        )


def test_title_settings_rebound_key_chamber_save_quit_and_continue(start, private_home):
    with start() as game:
        game.until(screen="Title", focus="Begin")
        game.click("Settings")
        game.keys("Tab", "Return", "i")
        game.until(screen="SettingsScreen", focus="Forward 1")
        game.keys("Escape", "Up", "Return")
        game.click("Third")
        assert game.playing()["shots"] == 0
        game.keys("w")
        assert place(game.settle())[:2] == [0, 0]
        game.xdotool("keydown", "i")
        game.until(lambda state: place(state)[1] > 0.5)
        game.xdotool("keyup", "i")
        game.keys("q")
        game.until(lambda state: state["shots"] and not any(state["world"]["player"]["velocity"]))
        game.keys("F5")
        saved = game.until(notices=["Saved"])
        game.keys("Escape", "Up")
        game.until(focus="Quit")
        game.keys("Return")
        assert game.process.wait(PATIENCE) == 0
    stored = tomllib.loads((private_home / "settings.toml").read_text(encoding="utf-8"))
    assert stored["keys"]["forward"] == ["i", "arrow_up"]
    assert (stored["quality"], stored["window_size"]) == ("auto", "1280x720")
    with start() as game:
        game.click("Continue")
        state = game.playing()
        assert (state["chamber"], state["world"]["portals"]) == ("03_third", saved["world"]["portals"])
        assert place(state) == pytest.approx(place(saved), abs=1e-3)


def test_losing_focus_pauses_and_the_click_that_resumes_neither_fires_nor_turns(start):
    with start("third") as game:
        window = game.playing()["window"]
        game.xdotool("windowfocus", window, "keydown", "d")
        game.until(lambda state: place(state)[0] > 0.1)
        game.xdotool("windowunmap", window, "keyup", "d")
        paused = game.until(screen="Pause", captured=False)
        assert game.settle()["world"] == paused["world"]
        game.xdotool("windowmap", "--sync", window, "windowfocus", window)
        game.click("Resume")
        state = game.playing()
        assert (state["held"], state["shots"], state["forward"]) == ([], 0, paused["forward"])


def test_the_game_killed_half_way_through_a_save_continues_from_the_last(start, private_home, tmp_path):
    with start("third") as game:
        game.playing()
        game.xdotool("keydown", "q")
        fired = game.until(shots=1)["world"]["time"]
        game.until(lambda state: state["world"]["time"] > fired + 1.2)  # The key has begun to repeat.
        game.xdotool("keyup", "q")
        game.keys("F5")
        saved = game.until(notices=["Saved"], shots=1)
        good = (private_home / "saves" / "quick.json").read_bytes()
        (tmp_path / "report.kill").touch()
        game.keys("e", "F5")
        assert game.process.wait(PATIENCE) == -signal.SIGKILL
    assert (private_home / "saves" / "quick.json").read_bytes() == good
    with start() as game:
        game.click("Continue")
        state = game.playing()
        assert (state["world"]["portals"], state["notices"]) == (saved["world"]["portals"], [])


def test_no_display_gets_one_line_that_says_what_to_do():
    if sys.platform != "linux":
        pytest.skip("only X11 can be without a display")
    for display in ({}, {"DISPLAY": "not a display"}):
        environment = {name: value for name, value in os.environ.items() if name != "DISPLAY"} | display
        done = subprocess.run(
            [sys.executable, "-m", "game"],
            cwd=ROOT,
            env=environment,
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
        [line] = done.stderr.splitlines()
        assert done.returncode == 1 and "DISPLAY" in line
