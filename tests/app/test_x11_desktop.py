"""The real window on X servers of the tests' own, since they change its layouts and monitors."""

import json
import os
import re
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest

from tests.support.window import PATIENCE, ROOT, Window
from tools import xvfb as x_server

KEYPAD_8, MAIN_8 = 80, 17  # X keycodes.

# As a desktop's layout switcher does. xdotool puts the layout back after each key.
SWITCH_LAYOUT = """
import ctypes, sys
x = ctypes.CDLL("libX11.so.6")
x.XOpenDisplay.restype = ctypes.c_void_p
display = ctypes.c_void_p(x.XOpenDisplay(None))
x.XkbLockGroup(display, 0x100, int(sys.argv[1]))
x.XCloseDisplay(display)
"""

SWAP_INTERVALS = """
import ctypes
from game.app.application import Application
from game.app.crash import CrashLog
from game.app.launch import Launch
from game.storage.home import Home

home = Home.find()
game = Application(home, Launch(size=(64, 48), quality="low"), CrashLog(home.logs))
game._open()
first = game.win
for vsync in (False, True, False):
    game.director.preferences.change(vsync=vsync)
    game._apply_vsync()
    game.graphics_engine.render_frame()
    print(ctypes.CDLL("libGL.so.1").glXGetSwapIntervalMESA(), game.win == first)
game.graphics_engine.remove_all_windows()
"""

# The last size is too large to change anything, so that no answer comes, as from a slow window manager.
RESHAPE_AND_SHADE = """
from game.app.application import Application
from game.app.crash import CrashLog
from game.app.launch import Launch
from game.storage.home import Home

home = Home.find()
game = Application(home, Launch(quality="low"), CrashLog(home.logs))
game._open()
game.director.start()
def frame():
    game._frame(None)
    game.graphics_engine.render_frame()
while not game.director.display.renderer.level:
    frame()
for size, quality in (("300x2000", "medium"), ("300x3000", "low")):
    game.director.preferences.change(window_size=size, quality=quality)
    frame()
    print(game.director.display.renderer.options.quality)
game.director.close()
game.graphics_engine.remove_all_windows()
"""


@pytest.fixture
def display(xvfb):
    with x_server.display() as name:
        yield name


@pytest.fixture
def x(display):
    def run(*command, **options):
        environment = os.environ | {"DISPLAY": display}
        words = list(map(str, command))
        return subprocess.check_output(words, env=environment, text=True, timeout=PATIENCE, **options)

    return run


@pytest.fixture
def start(display, tmp_path, levels, private_home):
    (private_home / "settings.toml").write_text('window_size = "400x300"\n', encoding="utf-8")
    return lambda *arguments: Window(display, tmp_path, levels, *arguments, "--quality", "low")


def stored(home):
    return tomllib.loads((home / "settings.toml").read_text(encoding="utf-8"))


def names(*actions):
    return lambda state: [state["key_names"][action] for action in actions]


def test_key_labels_follow_the_layout_in_a_locale_that_cannot_spell_them(start, x, private_home, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C")
    (private_home / "settings.toml").write_text(
        '[keys]\nuse = ";"\njump = "-"\nlab = "="\n', encoding="utf-8"
    )
    shown = names("forward", "use", "jump", "lab")
    x("setxkbmap", "de")
    with start("--size", "320x240") as game:
        assert shown(game.until()) == ["W", "Ö", "ß", "\u00b4"]
        x("setxkbmap", "fr,ru,ara")
        game.until(lambda state: shown(state) == ["Z", "M", ")", "="])
        x(sys.executable, "-c", SWITCH_LAYOUT, 1)
        game.until(lambda state: shown(state) == ["Ц", "Ж", "-", "="])
        x(sys.executable, "-c", SWITCH_LAYOUT, 2)  # The font has no Arabic.
        game.until(lambda state: shown(state) == ["W", ";", "-", "="])


def test_a_keypad_key_is_bound_and_named_apart_from_the_main_one(start, private_home):
    with start("third") as game:
        game.playing()
        game.keys("Escape")
        for label in ("Settings", "Keys", "Portal A 1"):
            game.click(label)
        game.keys(KEYPAD_8)
        game.until(lambda state: state["key_names"]["fire_a"] == "Keypad 8")
        game.keys("Escape", "Escape")
        game.playing()
        game.keys(MAIN_8)
        assert game.settle()["shots"] == 0
        game.keys(KEYPAD_8)
        game.until(shots=1, held=[])
        game.until(lambda _: "keys" in stored(private_home))
    assert stored(private_home)["keys"] == {"fire_a": ["keypad_8", "q"]}


def test_the_window_opens_and_stays_on_one_of_two_monitors(start, x):
    def corner(state):
        geometry = x("xdotool", "getwindowgeometry", state["window"])
        return tuple(map(int, re.search(r"Position: (\d+),(\d+)", geometry).groups()))

    if not shutil.which("xrandr"):
        pytest.skip("needs xrandr")
    x("xrandr", "--setmonitor", "left", "500/1x800/1+0+0", "screen")
    x("xrandr", "--setmonitor", "*right", "780/1x500/1+500+100", "none")
    with start() as game:
        state = game.until(screen="Title")
        assert corner(state) == (690, 200)
        game.xdotool("windowmove", "--sync", state["window"], 20, 20)
        for label in ("Settings", "Picture", "Window size"):
            game.click(label)
        assert corner(game.until(size=[500, 600])) == (0, 100)


def test_the_window_grows_with_the_desktops_scaling_and_a_dragged_size_is_kept(
    start, private_home, tmp_path, monkeypatch
):
    (tmp_path / "resources").write_text("Xft.dpi: 144\n", encoding="utf-8")
    monkeypatch.setenv("XENVIRONMENT", str(tmp_path / "resources"))
    with start("third") as game:
        state = game.until(lambda state: state["world"] and state["world"]["time"] > 1.1)
        assert (state["size"], stored(private_home)["window_size"]) == ([600, 450], "400x300")
        game.xdotool("windowsize", state["window"], 480, 330)
        game.until(lambda _: stored(private_home)["window_size"] == "320x220")
    with start() as game:
        assert game.until()["size"] == [480, 330]
    with start("--size", "320x240") as game:
        assert game.until()["size"] == [320, 240]


def test_auto_quality_is_measured_for_the_windows_size(display, tmp_path, levels, private_home):
    def measured():
        record = private_home / "auto-quality.json"
        return " ".join(json.loads(record.read_bytes())["measured"]) if record.exists() else ""

    with Window(display, tmp_path, levels, "third", "--size", "160x120") as game:
        state = game.until(lambda _: "160x120" in measured())
        game.xdotool("windowsize", state["window"], 200, 120)
        game.until(lambda _: "200x120" in measured())


def test_vertical_sync_goes_off_and_on_under_mesa_in_the_same_window(x, private_home, monkeypatch):
    """Of Mesa's drivers that need no GPU, only zink has a swap interval."""
    if not any(Path("/usr/share/vulkan/icd.d").glob("lvp_icd*.json")):
        pytest.skip("needs Mesa's Vulkan drivers")
    monkeypatch.setenv("LIBGL_ALWAYS_SOFTWARE", "1")
    for name in ("MESA_LOADER_DRIVER_OVERRIDE", "GALLIUM_DRIVER"):
        monkeypatch.setenv(name, "zink")
    (private_home / "settings.toml").write_text("vsync = false\n", encoding="utf-8")
    assert x(sys.executable, "-c", SWAP_INTERVALS, cwd=ROOT).splitlines() == ["0 True", "1 True", "0 True"]


def test_the_quality_can_change_while_the_window_awaits_its_new_size(x):
    assert x(sys.executable, "-c", RESHAPE_AND_SHADE, cwd=ROOT).split() == ["medium", "low"]
