"""`--play`, and scripts that were not written to be watched."""

import math
from itertools import groupby, pairwise

import pytest
from pyglm import glm

from game.app.demonstration import Demonstration
from game.cli import main
from game.sim.script import commands, parse_script
from game.sim.world import World
from tests.support.player import Player

FRAME = 1 / 60
HURRIED = """
# Open a portal
# in the ceiling.
look 0 1 4
fire a
tick 1 b 100 -90  # Then one in the floor.
##########
# Walk round them.
goto 2 1
goto 4 1
goto 5 2
goto 5 4
"""


def watched(level, text):
    """The world at the end, and for each frame the view's direction, the caption and the world's time."""
    shown, frames = Demonstration(World(level), parse_script(text)), []
    while not shown.finished:
        shown.advance(FRAME)
        frames.append((shown.moment().eye.forward, shown.caption, shown.world.time))
    return shown.world, frames


def jerks(frames):
    """Frames that turn at over 220 degrees a second. The eye's way through a portal counts as one."""
    return sum(math.degrees(glm.distance(a[0], b[0])) / FRAME > 220 for a, b in pairwise(frames))


def test_a_script_with_no_pauses_is_shown_smoothly_with_its_comments_and_ends_as_it_does_in_run(builder):
    level = builder("Room").level()
    shown, frames = watched(level, HURRIED)
    plain = World(level)
    for command in commands(parse_script(HURRIED), plain):
        plain.step(command)
    assert shown.state() == plain.state() and plain.portals_shot == 2
    assert jerks(frames) == 0
    captions = {text: len(list(run)) * FRAME for text, run in groupby(frame[1] for frame in frames) if text}
    assert list(captions) == ["Open a portal in the ceiling.", "Then one in the floor.", "Walk round them."]
    assert min(captions.values()) > 1


def test_a_walk_after_a_shot_at_the_floor_looks_ahead_and_does_not_stop_at_its_corners(builder):
    shown, frames = watched(
        builder("Room").level(), "look 0 -1 0\nfire a\ngoto 2 1\ngoto 4 1\ngoto 5 2\ngoto 5 4"
    )
    assert shown.player.view.pitch < -50
    assert -15 < math.degrees(math.asin(frames[-1][0].z)) < 0
    walking = [time for _, _, time in frames if 0.1 < time < shown.time]
    assert len(walking) == len(set(walking))


def test_a_shot_after_a_walk_is_seen_where_it_goes(builder):
    shown, frames = watched(builder("Room").level(), "look 0 1 4\nfire a\nwalk 3 0\nfire b")
    assert glm.distance(frames[-1][0], shown.moment().eye.forward) < 0.01
    assert jerks(frames) == 0


def test_a_view_that_is_still_turning_goes_through_a_floor_portal_without_a_jump(builder):
    text = "look 0 6 2\nfire a\ntick 1 b 100 -90\nuntil airborne\ngoto -2 -3\nwait 0.5"
    shown, frames = watched(builder("Room").level(), text)
    assert jerks(frames) == shown.player.crossings == 1


def test_steering_to_and_fro_in_the_air_does_not_halt_the_fall(builder):
    level = builder("Room").level()
    shown, frames = watched(level, "hold forward 0.5\njump\nwalk 0 1")
    in_air = [time for _, _, time in frames if 0.52 < time < 1.1]
    assert len(in_air) == len(set(in_air)) > 30 and shown.player.grounded
    assert jerks(frames) == 0


def test_a_caption_stays_until_it_can_have_been_read(builder):
    long = "This step is over in a single tick, but takes a while to read."
    _, frames = watched(builder("Room").level(), f"wait 0.1\n# {long}\nwait 0.01\n# Next.\nwait 0.01")
    assert sum(caption == long for _, caption, _ in frames) * FRAME > 2.5


def test_play_hands_over_at_the_start_and_nothing_is_kept(levels, private_home):
    with Player(level=levels / "02_second.glb", script=parse_script("# Walk to it.\ngoto 0 2")) as player:
        flow = player.director.flow
        shown = flow.activity
        player.until(lambda: flow.activity is flow.session)
        assert shown.world.completed and shown.caption == "Walk to it."
        assert player.screen is None and player.world.time < 0.2
        player.walk_until(lambda: player.screen == "Card")
    assert not (private_home / "progress.json").exists() and not (private_home / "saves").exists()


def test_a_script_that_does_not_fit_names_its_line_and_hands_over(levels):
    script = parse_script("wait 0.1\nuntil airborne 0.1", "mine.txt")
    with Player(level=levels / "02_second.glb", script=script) as player:
        player.until(lambda: player.director.flow.activity is player.director.flow.session)
        assert "mine.txt, line 2: still not airborne" in player.notices


def test_a_bad_script_is_refused_before_a_window_opens(levels, tmp_path, capsys):
    level, script = str(levels / "02_second.glb"), tmp_path / "mine.txt"
    assert main([level, "--play", str(script)]) == 1
    assert "mine.txt: cannot be read" in capsys.readouterr().err
    script.write_text("jump\nlok 0 0 0", encoding="utf-8")
    assert main([level, "--play", str(script)]) == 1
    assert "mine.txt, line 2: 'lok' is not a command" in capsys.readouterr().err
    with pytest.raises(SystemExit, match="2"):
        main(["--play", str(script)])
    assert "--play needs a LEVEL" in capsys.readouterr().err
