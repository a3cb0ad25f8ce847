import json
import math
import weakref

import pytest
from pyglm import glm

from game.app.demonstration import Demonstration
from game.errors import LevelError, UserError
from game.level.load import load_level
from game.sim.script import commands, load_script
from game.sim.world import World
from tests.support.player import Player


def best(home):
    return json.loads((home / "progress.json").read_bytes())["best"]


def replay(level, script):
    world = World(load_level(level))
    for command in commands(load_script(script), world):
        world.step(command)
    return world


def test_from_the_title_through_a_gate_and_a_trophy_to_the_ending(levels, private_home):
    screens = set()
    with Player() as player:
        assert player.director.flow.activity.world.level.about.title == "First"
        player.choose("Begin")
        player.walk_until(lambda: screens.add(player.screen) or player.world.level.about.title == "Second")
        assert screens == {None}
        assert len(player.director.overlays.cards) == 2
        player.walk_until(lambda: player.screen == "Card")
        player.tap("space")
        assert player.screen == "Card", "a jump that came just too late must not dismiss it"
        player.wait(1)
        player.tap("enter")
        player.director.turn(-531, 0)
        player.walk_until(lambda: player.screen == "Ending")
        player.wait(3)
        player.tap("enter", "enter")
        assert player.screen == "Credits"
        player.tap("enter")
        assert (player.screen, player.notices) == ("Title", "")
    assert set(best(private_home)) == {"01_first", "02_second", "03_third"}


def test_the_shipped_title_looks_at_two_open_portals_from_a_moving_camera():
    with Player() as player:
        scene, renderer = player.director.flow.activity, player.director.display.renderer
        assert all(scene.world.state()["portals"].values())
        places = set()
        for _ in range(8):
            scene.advance(5.0)
            player.wait()
            assert sum(view.depth == 1 for view in renderer.views) == 2
            places.add(tuple(scene.eye().position))
        assert len(places) == 8


def test_continue_leads_to_the_chamber_after_the_one_finished(levels):
    with Player(level=levels / "02_second.glb") as player:
        player.walk_until(lambda: player.screen == "Card")
    with Player() as player:
        player.choose("Continue")
        assert player.world.level.about.title == "Third"


def test_with_no_levels_the_title_still_stands(levels):
    for path in levels.iterdir():
        path.write_bytes(b"broken")
    with Player() as player:
        player.choose("Begin")
        assert player.screen == "Title" and "01_first.glb" in player.notices
    for path in levels.iterdir():
        path.unlink()
    with Player() as player:
        player.choose("Chambers")
        assert player.labels == ["Yours", "Back"]


def test_a_bad_level_or_recording_on_the_command_line_is_an_error(levels, tmp_path):
    (tmp_path / "bad.glb").write_bytes(b"glTF")
    with pytest.raises(LevelError, match=r"bad\.glb"), Player(level=tmp_path / "bad.glb"):
        pass
    with pytest.raises(UserError, match="Cannot write"), Player(level=levels / "03_third.glb", record=levels):
        pass


def test_save_and_load_in_the_air_with_a_cube_in_hand(levels):
    with Player(level=levels / "03_third.glb") as player:
        player.director.turn(1800, 450)
        player.tap("f")
        player.wait(0.5)
        player.tap("space")
        saved = player.world.state()
        assert player.world.moment().hands.carrying and saved["player"]["velocity"][2] > 1
        player.tap("f5", "f")
        player.wait(1)
        player.director.set_focus(False)  # It then pauses on arriving, before any tick.
        player.director.flow.load()
        player.arrive()
        assert player.world.state() == saved and player.world.moment().hands.carrying


def test_a_save_opens_in_a_level_that_has_changed_and_says_what_no_longer_fits(levels, builder):
    path = levels / "03_third.glb"
    with Player(level=path) as player:
        player.tap("q", "f5")
        portals = player.world.state()["portals"]
    builder("Third").box((3, 3, 0), (4, 4, 1)).element("@exit", (-4, 3, 0)).save(path)
    with Player() as player:
        player.choose("Continue")
        assert (player.notices, player.world.state()["portals"]) == ("", portals)
    builder("Third").box((-2, 5.9, 0), (2, 6, 4), "metal").element("@exit", (-4, 3, 0)).save(path)
    with Player(level=path) as player:
        player.tap("f9")
        assert "03_third.glb has changed" in player.notices and "A portal has closed" in player.notices
        assert player.world.portals_shot == 1


def test_changing_level_leaves_no_old_world_behind(levels):
    with Player(level=levels / "01_first.glb") as player:
        flow, old = player.director.flow, []
        for name in ("02_second.glb", "03_third.glb"):
            old += [weakref.ref(player.world), weakref.ref(player.director.display.renderer.scene)]
            flow.enter(flow.library.chamber(levels / name))
            player.arrive()
        assert [reference() for reference in old] == [None] * 4


def test_a_long_stall_is_a_short_step(levels):
    with Player(level=levels / "03_third.glb") as player:
        before = player.world.time
        player.director.frame(600.0)
        player.wait()
        assert player.world.time - before < 0.3


def test_the_solution_is_shown_smoothly_and_ends_as_the_script_does(levels):
    level, solution = levels / "03_third.glb", levels / "03_third.solution"
    shown = Demonstration(World(load_level(level)), load_script(solution))
    before, crossings, sharp_turns = shown.moment(), 0, 0
    while not shown.finished:
        shown.advance(1 / 60)
        now = shown.moment()
        sharp_turns += glm.dot(before.eye.forward, now.eye.forward) < math.cos(math.radians(5))
        assert now.time >= before.time - 1 / 120
        before, crossings = now, shown.world.state()["player"]["crossings"]
    assert shown.world.completed and shown.world.time <= replay(level, solution).time
    assert sharp_turns == crossings == 1


def test_watching_the_solution_is_not_progress_and_gives_the_player_back_their_place(levels, private_home):
    with Player(level=levels / "03_third.glb") as player:
        player.tap("e", "escape")
        own = player.world.state()
        player.choose("Hint", "Watch the solution")
        shown = player.director.flow.activity
        player.until(lambda: player.screen == "Pause")
        assert shown.world.completed and player.director.flow.activity.world.state() == own
    assert not (private_home / "progress.json").exists()


def test_watch_reloads_in_place_and_outlives_a_broken_export(tmp_path, builder, private_home):
    path = builder("Before", sandbox=True).save(tmp_path / "mine.glb")
    with Player(level=path, watch=True) as player:
        player.walk_until(lambda: player.world.state()["player"]["position"][1] > 2)
        player.wait(1)
        place = player.world.state()["player"]["position"]
        path.write_bytes(path.read_bytes()[:300])
        player.until(lambda: "mine.glb" in player.notices)
        assert player.world.level.about.title == "Before" and player.screen is None
        builder("After", sandbox=True).save(path)
        player.until(lambda: player.world.level.about.title == "After")
        assert player.world.state()["player"]["position"] == pytest.approx(place, abs=0.02)
        assert "mine.glb" not in player.notices
    assert not (private_home / "saves").exists()


def test_a_recording_proves_the_level_whatever_the_settings_and_whatever_follows(
    levels, tmp_path, private_home
):
    (private_home / "settings.toml").write_text("funnelling = false\nrighting_speed = 3", encoding="utf-8")
    level, recording = levels / "02_second.glb", tmp_path / "proof.txt"
    with Player(level=level, record=recording) as player:
        player.tap("e", "escape")
        player.choose("Restart chamber")
        player.director.turn(13.7, 40)
        player.tap("q", "f5", "f9", "space")
        player.walk_until(lambda: player.screen == "Card")
        end = player.world.state()
        player.wait(1)
        player.choose("Play again")
    assert replay(level, recording).state() == end


def test_the_players_own_levels_are_listed_whatever_their_names(levels, builder, private_home):
    folder = private_home / "levels"
    folder.mkdir()
    titles = ["{jump} %s {0.__class__}", "日本語 مرحبا 👩", "x" * 100, *"abcde"]
    for index, title in enumerate(titles):
        builder(title).element("@exit", (0, 2, 0)).save(folder / f"{index} é.glb")
    (folder / "9 broken.glb").write_bytes(b"")
    (folder / "0 é.jpg").write_bytes(b"not a picture")
    with Player() as player:
        player.choose("Chambers", "Yours")
        assert player.labels[:2] == titles[:2]
        player.choose("4 more", "9 broken")
        assert player.screen == "ChamberList" and "9 broken.glb" in player.notices
        player.choose("To the first", titles[1])
        player.walk_until(lambda: player.screen == "Card")
    assert list(best(private_home)) == [str(folder / "1 é.glb")]
