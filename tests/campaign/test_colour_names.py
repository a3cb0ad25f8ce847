"""Level text calls the portals by the colours that the player chose."""

import re
from dataclasses import replace

import pytest

from game.level.catalogue import campaign, extras
from game.level.load import load_level
from game.render import graphics
from game.render.fonts import colour_names, fill_keys
from game.storage.settings import PORTAL_COLOURS, Settings
from game.ui.hud import Hud
from tests.support.player import Player
from tests.ui.test_drawing import STILL, pixels

COLOURS = {"orange", *(name for pair in PORTAL_COLOURS for name in pair.split(" and "))}


@pytest.mark.parametrize("path", [*campaign(), *extras()], ids=lambda path: path.stem)
def test_no_shipped_text_names_a_portals_colour_outright(path):
    level = load_level(path)
    for text in (level.about.hint, *(each.text("text") for each in level.of_type("prompt", "sign"))):
        assert COLOURS.isdisjoint(re.findall(r"\w+", text.casefold())), text
        assert not re.search(r"\ban? \{colour", text, re.IGNORECASE), "the article depends on the colour"


@pytest.mark.parametrize("pair", PORTAL_COLOURS)
def test_the_marks_name_the_chosen_pair(pair):
    assert fill_keys("{colour_a} and {colour_b}", colour_names(pair)) == pair
    assert fill_keys("{Colour_a} and {colour_b}", colour_names(pair)) == pair.capitalize()


def test_with_no_settings_they_name_the_usual_pair():
    assert fill_keys("{colour_a} and {colour_b}", {}) == Settings().portal_colours
    assert fill_keys("{colour_c} {colour_a.upper}", {}) == "{colour_c} {colour_a.upper}"


def test_a_prompt_prints_a_colour_as_a_word_and_not_as_a_key():
    output = graphics.open_offscreen((640, 360))
    output.set_clear_color_active(True)
    try:
        hud, pictures = Hud(output), []
        hud.options = replace(hud.options, key_names=hud.options.key_names | colour_names("cyan and red"))
        for colour in ("{colour_b}", "red", "amber"):
            hud.update(replace(STILL, prompt=f"{{fire_b}} opens the {colour} portal."), (), True)
            pictures.append(pixels(output))
    finally:
        graphics.close(output)
    assert (pictures[0] == pictures[1]).all() and (pictures[0] != pictures[2]).any()


def test_the_setting_reaches_the_games_prompts(private_home):
    (private_home / "settings.toml").write_text('portal_colours = "violet and lime"\n', encoding="utf-8")
    with Player() as player:
        names = player.director.preferences.picture()["key_names"]
    assert fill_keys("{colour_a}, {colour_b}", names) == "violet, lime"
