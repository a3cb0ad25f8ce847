import errno
import json
import os
import random
import subprocess
import sys
import time

import pytest

from game.storage.files import StorageError
from game.storage.progress import Progress, Score
from game.storage.saves import Save, Slot

SAVE = Save("03_gap", "The Gap", "digest", {"time": 0.1 + 0.2, "props": [[1, 2.5]]})

SAVING_FOR_EVER = """
import itertools, pathlib, sys
from game.storage.saves import Save, Slot
slot = Slot(pathlib.Path(sys.argv[1]), sys.exit)
for count in itertools.count():
    slot.write(Save("level", "title", "digest", {"count": count, "bulk": "x" * 2_000_000}))
    print(count, flush=True)
"""


def test_records_stand_apart_and_merge_with_another_games(tmp_path):
    path = tmp_path / "progress.json"
    ours, theirs = Progress(path, pytest.fail), Progress(path, pytest.fail)
    ours.record("gap", Score(30.0, 2))
    theirs.record("ledge", Score(9.0, 3))
    ours.record("gap", Score(20.0, 5))
    assert Progress(path, pytest.fail).best == {"gap": Score(20.0, 2), "ledge": Score(9.0, 3)}


@pytest.mark.parametrize(
    ("text", "tag"),
    [
        ("", "damaged"),
        ('{"version": 1, "best": {"gap": {"sec', "damaged"),
        ('{"version": 1, "best": []}', "damaged"),
        ('{"version": 1, "best": {"gap": {"seconds": NaN, "portals": 1}}}', "damaged"),
        ('{"version": 1, "best": {"gap": {"seconds": 1, "portals": Infinity}}}', "damaged"),
        ("[" * 100_000, "damaged"),
        ('{"version": 2}', "newer"),
    ],
    ids=range(7),
)
def test_unusable_progress_is_set_aside(tmp_path, text, tag):
    path, messages = tmp_path / "progress.json", []
    path.write_text(text, encoding="utf-8")
    Progress(path, messages.append).record("gap", Score(1.0, 1))
    assert (tmp_path / f"progress.{tag}-1.json").read_text(encoding="utf-8") == text
    assert len(messages) == 1 and str(path) in messages[0]
    assert Progress(path, pytest.fail).best == {"gap": Score(1.0, 1)}


def test_a_save_reads_back_exactly_and_one_changed_digit_is_noticed(tmp_path):
    messages = []
    slot = Slot(tmp_path / "saves" / "quick.json", messages.append)
    slot.write(SAVE)
    assert slot.read() == SAVE
    slot.path.write_bytes(slot.path.read_bytes().replace(b"2.5", b"2.6"))
    assert slot.read() is None
    assert "damaged" in messages[0]


def test_saving_over_a_newer_save_keeps_it(tmp_path):
    slot = Slot(tmp_path / "quick.json", lambda message: None)
    slot.path.write_text('{"version": 9}', encoding="utf-8")
    slot.write(SAVE)
    assert json.loads((tmp_path / "quick.newer-1.json").read_bytes()) == {"version": 9}


@pytest.mark.parametrize(("code", "advice"), [(errno.ENOSPC, "disk is full"), (errno.EROFS, "read-only")])
def test_a_disk_that_refuses_gets_a_message_and_keeps_the_old_save(tmp_path, monkeypatch, code, advice):
    def refuse(descriptor):
        raise OSError(code, os.strerror(code))

    slot = Slot(tmp_path / "quick.json", pytest.fail)
    slot.write(SAVE)
    monkeypatch.setattr(os, "fsync", refuse)
    with pytest.raises(StorageError, match=f"quick.json.*{advice}"):
        slot.write(Save("other", "", "", None))
    assert slot.read() == SAVE
    assert list(tmp_path.iterdir()) == [slot.path]


def test_a_score_that_the_disk_refused_goes_out_with_the_next(tmp_path):
    messages, folder = [], tmp_path / "home"
    folder.write_text("a file where the folder should be", encoding="utf-8")
    progress = Progress(folder / "progress.json", messages.append)
    progress.record("gap", Score(1.0, 1))
    folder.unlink()
    progress.record("ledge", Score(2.0, 2))
    assert len(messages) == 1
    assert set(Progress(folder / "progress.json", pytest.fail).best) == {"gap", "ledge"}


def test_a_process_killed_while_it_saves_loses_nothing(tmp_path, pytestconfig):
    slot, chance = Slot(tmp_path / "quick.json", pytest.fail), random.Random(1)
    for _ in range(10):
        command = [sys.executable, "-c", SAVING_FOR_EVER, str(slot.path)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, cwd=pytestconfig.rootpath) as saver:
            said = saver.stdout.readline()
            time.sleep(chance.uniform(0, 0.05))
            saver.kill()
            acknowledged = int((said + saver.stdout.read()).split()[-1])
        assert slot.read().world["count"] in (acknowledged, acknowledged + 1)
