import subprocess
import sys

import pytest

from game.app.crash import CrashLog
from tests.support.window import ROOT

# On Windows faulthandler writes to its file's descriptor, before any handler has seen the exception.
AFTER_A_HANDLED_EXCEPTION = """
import faulthandler, os, pathlib, sys
from game.app.crash import CrashLog
enable, files = faulthandler.enable, []
faulthandler.enable = lambda file: (files.append(file), enable(file))
with CrashLog(pathlib.Path(sys.argv[1])) as crashes:
    os.write(files[0].fileno(), b"Windows fatal exception: code 0x8001010d")
    play = lambda: [crashes.still_running(1 / 60) for _ in range(200)]
    exec(sys.argv[2])
"""


@pytest.mark.parametrize(
    ("ending", "logged"),
    [
        ("pass", None),
        ("play(); os._exit(1)", None),
        ("crashes.still_running(60); os._exit(1)", "Windows fatal"),
        ("play(); os.abort()", "Fatal Python error"),
        ("play(); crashes.write(KeyError()); play()", "Elsewall"),
    ],
)
def test_only_a_fault_that_ends_the_game_is_reported_at_the_next_start(tmp_path, ending, logged):
    command = [sys.executable, "-c", AFTER_A_HANDLED_EXCEPTION, tmp_path, ending]
    assert b"Traceback" not in subprocess.run(command, cwd=ROOT, capture_output=True).stderr
    with CrashLog(tmp_path) as crashes:
        assert (
            crashes.earlier and crashes.earlier.read_text(encoding="utf-8")[: len(logged or "?")]
        ) == logged
