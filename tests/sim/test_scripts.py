import codecs
from itertools import islice
from random import Random

import pytest

from game.bench.arenas import closet
from game.errors import ScriptError
from game.sim.command import Command
from game.sim.recording import Recorder
from game.sim.script import commands, load_script, parse_script
from game.sim.world import World
from tests.support.play import Play, near, room

SAMPLE = """version 1
# Every command, café.
look 0 6 1.3  # A comment.
FIRE A
fire b
jump
use
goto 1 -2.5
walk 0 0
hold forward+left 0.25
turn 90 -10
wait 0.5
until grounded forward 2
throw
recall
funnelling off
tick 3 back+jump+a 0.5 -1e-3
"""


@pytest.mark.parametrize(
    "data",
    [
        SAMPLE.encode(),
        codecs.BOM_UTF8 + SAMPLE.replace("\n", "\r\n").encode(),
        SAMPLE.replace("\n", "\r").encode("cp1252"),
        SAMPLE.replace("\n", "\r\n").encode("utf-16"),
        codecs.BOM_UTF16_BE + SAMPLE.encode("utf-16-be"),
        SAMPLE.replace(" ", "\t ").encode("utf-16-le"),
    ],
)
def test_a_file_reads_the_same_however_an_editor_saved_it(tmp_path, data):
    (tmp_path / "saved.txt").write_bytes(data)
    instructions = load_script(tmp_path / "saved.txt").instructions
    assert instructions == parse_script(SAMPLE).instructions
    assert [instruction.line for instruction in instructions] == list(range(3, 18))


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("lok 1 2 3", "Did you mean look?"),
        ("look 1 2", "look X Y Z"),
        ("look 1,5 2 3", "'1,5' should be a number"),
        ("goto nan 0", "'nan' should be a number"),
        ("wait -1", "a time from 0"),
        ("wait inf", "a time from 0"),
        ("fire c", "fire a, or fire b"),
        ("jump 2", "Write: jump"),
        ("hold up 1", "'up' is not a key"),
        ("until never", "not a condition"),
        ("version 2", "Update the game"),
        ("\x1b[2J", r"'\x1b[2j' is not a command"),
    ],
)
def test_a_mistake_names_the_file_the_line_and_the_fix(line, said):
    with pytest.raises(ScriptError) as caught:
        parse_script(f"wait 1\n\n{line}\n", "mine.txt")
    assert str(caught.value).startswith("mine.txt, line 3: ")
    assert said in str(caught.value)


def test_a_missing_file_or_a_folder_is_a_script_error(tmp_path):
    for path in (tmp_path / "none.txt", tmp_path):
        with pytest.raises(ScriptError, match="cannot be read"):
            load_script(path)


def test_each_command_takes_the_time_that_the_contract_says():
    play = Play(room()).do("look 1 1 1; fire a; fire b; jump; use; hold back 0.5; wait 0.25")
    assert play.world.ticks == 5 + 60 + 30


@pytest.mark.parametrize(("line", "seconds"), [("goto 0 9", 20), ("walk 0 9", 20), ("until crossed 2", 2)])
def test_what_is_never_reached_is_an_error_with_its_line(line, seconds):
    play = Play(room())
    with pytest.raises(ScriptError, match=r"line 2: .* The player is at"):
        play.do(f"jump; {line}")
    assert play.world.time == pytest.approx(seconds, abs=0.01)


@pytest.mark.parametrize("spot", [(3, -2), (0.1, 0.05), (-0.4, 0)])
def test_goto_ends_near_and_walk_ends_on_the_spot(spot):
    assert near(Play(room()).do("goto {} {}; wait 0.3".format(*spot)).player.feet, (*spot, 0), 0.15)
    assert near(
        Play(room()).do("hold left 0.3; walk {} {}; wait 0.3".format(*spot)).player.feet, (*spot, 0), 0.031
    )


def test_a_mutated_script_runs_or_is_refused_cleanly(tmp_path):
    random, level, refused = Random(5), room().level(), 0
    for _ in range(400):
        data = bytearray(SAMPLE.encode(random.choice(("utf-8", "utf-8", "utf-16"))))
        for _ in range(random.randint(1, 2)):
            at = random.randrange(len(data))
            junk = (b"", b"9e99", b"-", b"+", b"\n", b" ", b"#", b"nan", b"\0", b"0", random.randbytes(2))
            data[at : at + random.randrange(4)] = random.choice(junk)
        (tmp_path / "mutant").write_bytes(data)
        try:
            script, world = load_script(tmp_path / "mutant"), World(level)
            for command in islice(commands(script, world), 12):
                world.step(command)
        except ScriptError as error:
            refused += 1
            assert str(error).isprintable()
            assert ", line " in str(error)
    assert 100 < refused < 390


def test_a_recording_replays_to_the_very_same_end():
    random, level = Random(1), closet().level
    world, recorder = World(level), Recorder()
    for _ in range(150):
        world.funnelling = random.random() < 0.7
        turn = (random.gauss(0, 9), random.gauss(0, 4)) if random.random() < 0.5 else (0, 0)
        presses = [random.random() < 0.2 for _ in range(6)]
        command = Command(random.randint(-1, 1), random.randint(-1, 1), *turn, *presses)
        for _ in range(random.randint(1, 20)):
            recorder.add(command, world.funnelling)
            world.step(command)
    replay = Play(level).do(recorder.text())
    assert world.player.crossings > 0
    assert replay.world.state() == world.state()
    assert replay.world.funnelling == world.funnelling
    assert recorder.text().count("tick") <= 150
