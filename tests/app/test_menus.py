import threading
import tomllib
from contextlib import ExitStack

import pytest

from game import app
from game.app.application import Application, shortest_frame
from game.app.calibration import Calibration
from game.app.crash import CrashLog
from game.sim.world import World
from game.storage.settings import OPTIONS, Settings
from tests.support.player import Player


def reachable(screen):
    """By arrows alone. Left and right count only where they do not adjust a value."""
    seen, waiting = {screen.focus}, [screen.focus]
    while waiting:
        screen.focus = waiting.pop()
        ways = [(0, 1), (0, -1)] + ([] if hasattr(screen.focus, "option") else [(1, 0), (-1, 0)])
        found = {screen.neighbour(*way) for way in ways} - seen - {None}
        seen |= found
        waiting += found
    return seen


@pytest.mark.parametrize("size", [(400, 300), (860, 360)])
def test_every_widget_is_on_screen_apart_from_the_rest_and_within_reach_of_the_keyboard(levels, size):
    with Player(size) as player:
        for label in ("Settings", "Chambers", "Credits"):
            player.choose(label)
            for _ in range(4):
                screen, canvas = player.director.menus.top, player.director.display.canvas
                assert reachable(screen) == set(screen.widgets)
                for widget in screen.widgets:
                    rect = widget.rect
                    assert canvas.screen.contains(rect[:2]) and canvas.screen.contains(
                        (rect.right, rect.bottom)
                    )
                    assert [w for w in screen.widgets if w.rect.contains(rect.centre)] == [widget]
                player.tap("tab")
            player.tap("escape")


def test_every_setting_is_changed_by_keyboard_applied_at_once_and_stored(levels, private_home):
    with Player(level=levels / "03_third.glb") as player:
        player.tap("escape")
        player.choose("Settings")
        for page in ("Game", "Picture", "Sound"):
            player.choose(page)
            for name in (name for name, option in OPTIONS.items() if option.page == page):
                player.tap("arrow_right" if name in ("head_bob", "quality") else "arrow_left", "arrow_down")
        settings, options = player.director.preferences.settings, player.director.display.renderer.options
        assert [name for name in OPTIONS if getattr(settings, name) == getattr(Settings, name)] == []
        assert (options.fov, options.depth, options.quality, options.render_scale) == (69, 7, "medium", 0.95)
        assert (player.world.funnelling, player.world.righting_speed) == (False, 0.75)
    stored = tomllib.loads((private_home / "settings.toml").read_text(encoding="utf-8"))
    assert all(stored[name] == getattr(settings, name) for name in OPTIONS)


def test_a_slider_follows_a_drag_until_the_button_is_released(levels):
    with Player() as player:
        player.choose("Settings")
        director = player.director
        track = director.menus.top.widgets[player.labels.index("Field of view")].track
        player.point((track.x, track.centre[1]))
        director.press("mouse1")
        assert director.preferences.settings.fov == 45
        director.menus.point((track.right + 50, 0))
        director.release("mouse1")
        director.menus.point(track.centre)
        assert director.preferences.settings.fov == 110


def test_a_rebound_key_works_and_shows_in_prompts_and_the_click_that_binds_does_no_more(levels):
    with Player(level=levels / "03_third.glb") as player:
        player.tap("escape")
        player.choose("Settings", "Keys", "Portal A 1")
        player.tap("mouse3")
        assert player.screen == "SettingsScreen"
        player.tap("escape", "escape", "mouse1")
        assert player.world.portals_shot == 0
        player.tap("mouse3")
        assert [name for name, portal in player.world.state()["portals"].items() if portal] == ["a"]
        assert player.director.display.hud.options.key_names["fire_a"] == "Right click"


def test_rebinding_one_action_leaves_the_others_in_the_file_alone(levels, private_home):
    path = private_home / "settings.toml"
    path.write_text('[keys]\njump = "spacebar"  # to mend\n', encoding="utf-8")
    with Player() as player:
        assert "keys.jump" in player.notices
        player.choose("Settings", "Keys", "Load 1")
        player.tap("l")
    assert path.read_text(encoding="utf-8") == '[keys]\njump = "spacebar"  # to mend\nload = ["l"]\n'


def test_a_held_key_acts_once(levels):
    with Player(level=levels / "03_third.glb") as player:
        for _ in range(3):
            player.director.press("q")
            player.wait(0.4)
        assert player.world.portals_shot == 1


@pytest.mark.parametrize(
    ("rates", "in_pixels", "chosen"),
    [
        ((60, 60, 60), 1, ("high", 1)),
        ((144, 90, 40), 1, ("medium", 1)),
        ((144, 20, 10), 1, ("low", 1)),
        ((50, 50, 50), 0, ("high", 1)),
        ((50, 50, 25), 0, ("medium", 1)),
        ((29.97, 29.97, 29.97), 0, ("high", 1)),
        ((24, 24, 24), 0, ("high", 1)),
        ((58, 30, 10), 1, ("low", 1)),
        ((35, 20, 10), 1, ("low", 1)),
        ((18, 9, 4), 1, ("low", 0.7)),
        ((18, 9, 4), 0.7, ("low", 0.6)),
        ((1, 1, 1), 1, ("low", 0.5)),
        ((20, 9, 4), 0.1, ("low", 1)),
    ],
)
def test_the_first_run_picks_what_the_machine_holds(rates, in_pixels, chosen):
    """`in_pixels` is the share of a frame that a smaller scale shortens."""
    calibration, frames = Calibration(), 0
    while not calibration.finished:
        frames += 1
        hitch = 0.2 * (frames % 7 == 1)
        frame = 1 / rates[("low", "medium", "high").index(calibration.quality)]
        calibration.add(frame * (1 - in_pixels + in_pixels * calibration.render_scale**2) + hitch)
    assert (calibration.quality, calibration.render_scale) == chosen


def test_the_title_is_drawn_before_its_scene_is_built(levels):
    player = Player()
    with ExitStack() as closing:
        closing.push(player)
        player.director.start()
        player.director.flow.transitions.abandon()  # Waits for the level to be read.
        player.wait()
        assert player.screen == "Title" and player.director.display.renderer.level is None
        player.arrive()
        assert player.director.display.renderer.level


def test_a_crash_leaves_a_log_and_says_where_now_and_at_the_next_start(monkeypatch, private_home, capsys):
    monkeypatch.setattr(Application, "__init__", lambda *_: 1 / 0)
    assert app.play(None) == 1
    [log] = (private_home / "logs").glob("*.log")
    [line] = capsys.readouterr().err.splitlines()
    assert str(log) in line and "ZeroDivisionError: division by zero" in log.read_text(encoding="utf-8")
    for expected in (log, None):
        with CrashLog(log.parent) as crashes:
            assert crashes.earlier == expected
    assert list(log.parent.glob("*.log")) == [log]


def test_quick_presses_act_in_order_when_they_straddle_a_change_of_screen(levels):
    with Player() as player:
        player.choose("Settings")
        director = player.director
        for button in ("escape", "arrow_up"):
            director.press(button)
            director.release(button)
        with director.display.canvas.frame():
            director.menus.draw(director.display.canvas)
        player.tap("enter")
        assert player.screen == "ChamberList"


def test_worlds_are_made_on_the_thread_that_draws(levels, monkeypatch):
    threads, make = set(), World.__init__
    monkeypatch.setattr(
        World, "__init__", lambda *both: (threads.add(threading.current_thread()), make(*both))[1]
    )
    with Player() as player:
        player.choose("Begin")
        player.arrive()
        for button in ("f5", "f9"):
            player.tap(button)
        player.arrive()
    assert threads == {threading.current_thread()}


@pytest.mark.parametrize("hertz", [60, 144, 240, 500])
def test_menus_keep_up_with_the_display_and_only_an_idle_game_is_slowed(hertz):
    assert shortest_frame(focused=True, in_menu=True, vsync=True) < 1 / hertz
    assert 0 < shortest_frame(focused=True, in_menu=True, vsync=False) < 1 / 240
    assert shortest_frame(focused=False, in_menu=True, vsync=True) > 1 / hertz


@pytest.mark.parametrize(("key", "size"), [("arrow_left", "1366x768"), ("arrow_right", "1600x900")])
def test_the_sizes_on_offer_go_on_from_a_dragged_one(levels, key, size):
    with Player() as player:
        player.director.preferences.change(window_size="1500x811")
        player.choose("Settings", "Picture")
        player.tap("arrow_down", key)
        assert player.director.preferences.settings.window_size == size
