"""The campaign's place, free play and the player's own saves never overwrite one another unasked."""

import pytest

from tests.support.player import Player


@pytest.fixture
def second(levels, builder):
    """The campaign is part-way through its second chamber, with one portal shot."""
    builder("Garden", sandbox=True).save(levels / "garden.glb")
    with Player(level=levels / "02_second.glb") as player:
        player.tap("q")
    return levels


def at(player):
    return player.world.level.about.title, player.world.portals_shot


def continued():
    with Player() as player:
        player.choose("Continue")
        return at(player)


def test_free_play_has_a_place_of_its_own(second):
    with Player() as player:
        player.choose("Chambers", "Free play", "Garden")
        player.tap("q", "e")
    assert continued() == ("Second", 1)
    with Player() as player:
        player.choose("Free play")
        assert at(player) == ("Garden", 2)
        player.tap("escape")
        player.choose("Chambers", "Garden", "Start over")
        assert at(player) == ("Garden", 0)


@pytest.mark.parametrize("name", ["01_first", "02_second", "03_third", "garden"])
def test_a_level_on_the_command_line_leaves_the_campaign_alone(second, name):
    with Player(level=second / f"{name}.glb") as player:
        assert player.world.portals_shot == 0
    assert continued() == ("Second", 1)


@pytest.mark.parametrize(
    ("choices", "playing", "place"),
    [
        (("Third", "Play, and keep that place"), ("Third", 0), ("Second", 1)),
        (("Third", "Move the campaign here"), ("Third", 0), ("Third", 0)),
        (("Third", "Cancel", "Second", "Carry on"), ("Second", 1), ("Second", 1)),
        (("Second", "Start over"), ("Second", 0), ("Second", 0)),
    ],
)
def test_the_chamber_list_asks_before_it_loses_a_place(second, choices, playing, place):
    with Player() as player:
        player.choose("Chambers", *choices)
        assert at(player) == playing
    assert continued() == place


def test_walking_on_from_an_earlier_chamber_finds_the_campaigns_place(second):
    with Player(level=second / "01_first.glb") as player:
        player.walk_until(lambda: at(player)[0] == "Second")
        assert at(player) == ("Second", 1)
        player.walk_until(lambda: player.screen == "Card")
        player.wait(1)
        player.choose("Play again")
    assert continued() == ("Third", 0)


def test_loading_from_another_chamber_asks_and_keeps_the_campaigns_place(second):
    with Player(level=second / "01_first.glb") as player:
        player.tap("q", "e", "f5")
    with Player() as player:
        player.choose("Continue")
        player.tap("f9")
        player.wait()
        player.choose("Cancel")
        assert (at(player), player.screen) == (("Second", 1), None)
        player.tap("e", "f9")
        player.wait()
        player.choose("Load that save")
        assert at(player) == ("First", 2)
    assert continued() == ("Second", 2)


def test_each_chamber_keeps_the_players_last_save_in_it(second):
    for name, shots in (("01_first", "q"), ("03_third", "qe"), ("01_first", "qeq"), ("garden", "")):
        with Player(level=second / f"{name}.glb") as player:
            player.tap(*shots, "f5")
    for name, saved in (("01_first", ("First", 3)), ("03_third", ("Third", 2))):
        with Player(level=second / f"{name}.glb") as player:
            player.tap("f9")
            assert at(player) == saved


def test_the_pause_menu_obeys_the_keys_that_it_shows(levels):
    with Player(level=levels / "03_third.glb") as player:
        player.tap("q", "escape", "f5")
        assert (player.screen, player.notices) == ("Pause", "Saved")
        player.tap("escape", "e", "escape", "f9")
        player.arrive()
        assert (player.screen, at(player)) == (None, ("Third", 1))


def test_a_retired_chamber_leaves_the_campaign_and_keeps_its_saves(second, builder):
    (second / "retired").mkdir()
    (second / "02_second.glb").rename(second / "retired/02_second.glb")
    builder("Successor").element("@exit", (0, 2, 0)).save(second / "02_successor.glb")
    with Player() as player:
        assert [path.stem for path in player.director.flow.library.campaign][1:] == [
            "02_successor",
            "03_third",
        ]
        player.choose("Free play")
        assert at(player) == ("Second", 1)
