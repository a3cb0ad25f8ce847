import tomllib

import pytest

from game.app.launch import Launch
from game.app.preferences import Preferences
from game.ui.overlays import Overlays
from tests.support.player import Player

COST = {"low": 1, "medium": 2, "high": 4}


@pytest.fixture
def start(private_home):
    return lambda: Preferences(private_home / "settings.toml", Launch(), Overlays())


def draw(preferences, display, low_seconds, frames=300):
    """Every quality and scale that was drawn with, in order."""
    preferences.display, drawn = display, []
    for _ in range(frames):
        preferences.advance(0, representative=False)
        picture = preferences.picture()
        drawn.append((picture["quality"], picture["render_scale"]))
        work = low_seconds * COST[picture["quality"]] * picture["render_scale"] ** 2
        preferences.advance(max(work, 1 / 60), representative=True)
    return drawn


def test_a_larger_picture_is_measured_again_and_the_setting_stays_auto(start):
    preferences = start()
    assert draw(preferences, "720p", 0.003)[-1] == ("high", 1)
    assert draw(preferences, "4K", 0.05)[-1] == ("low", 0.7)
    assert (preferences.settings.quality, preferences.settings.render_scale) == ("auto", 1)
    assert set(draw(preferences, "720p", 0.003)) == {("high", 1)}


def test_the_next_start_remembers_until_auto_is_chosen_again(start):
    draw(start(), "720p", 0.007)
    preferences = start()
    assert set(draw(preferences, "720p", 0.001)) == {("medium", 1)}
    preferences.change(quality="auto")
    assert draw(preferences, "720p", 0.001)[-1] == ("high", 1)


def test_the_quality_holds_while_the_window_is_being_dragged(start):
    preferences = start()
    draw(preferences, "720p", 0.003)
    assert {draw(preferences, f"{width}", 0.003, 15)[-1] for width in range(20)} == {("high", 1)}


def test_the_players_own_render_scale_is_kept(start):
    preferences = start()
    preferences.change(render_scale=0.9)
    assert {scale for _, scale in draw(preferences, "4K", 0.2)} == {0.9}


@pytest.mark.parametrize("text", ["{", '{"version": 1, "measured": {"720p, scale 1": ["ultra", 1]}}'])
def test_a_damaged_record_costs_only_a_measurement(start, private_home, text):
    (private_home / "auto-quality.json").write_text(text, encoding="utf-8")
    assert draw(start(), "720p", 0.003)[-1] == ("high", 1)


def test_the_game_draws_and_shows_what_was_measured_but_stores_auto(levels, private_home):
    with Player(quality=None) as player:
        director = player.director
        for _ in range(200):
            director.frame(director.display.renderer.options.render_scale**2 / 20)
        options = director.display.renderer.options
        assert (options.quality, options.render_scale) == ("low", 0.7)
        player.choose("Settings", "Picture", "Vertical sync")
        assert director.menus.top.widgets[player.labels.index("Quality")].shown == "Auto (low at 70%)"
    stored = tomllib.loads((private_home / "settings.toml").read_text(encoding="utf-8"))
    assert (stored["quality"], stored["render_scale"]) == ("auto", 1)
