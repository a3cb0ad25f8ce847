"""How long the game takes to show its title, from a new process."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median

from game.bench.rows import Row
from game.errors import DisplayError


def rows() -> list[Row]:
    runs = [_run() for _ in range(3)]
    return [
        Row("Start to title", median(run["title"] for run in runs), "s", 2.0),
        Row("Start to the live scene behind the title", median(run["scene"] for run in runs), "s"),
    ]


def _run() -> dict[str, float]:
    """When each line was printed. With ELSEWALL_TIME_START set, the game draws offscreen and reports."""
    command = [sys.executable] if getattr(sys, "frozen", False) else [sys.executable, "-m", "game"]
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"ELSEWALL_TIME_START": "1", "ELSEWALL_HOME": home}
        environment["MESA_SHADER_CACHE_DISABLE"] = "true"  # As on a first run.
        start = time.perf_counter()
        with subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, encoding="utf-8") as game:
            seen = {line.strip(): time.perf_counter() - start for line in game.stdout or ()}
    if not {"title", "scene"} <= seen.keys():
        raise DisplayError(
            f"The game ended with status {game.returncode} before its title: run it on its own to see why."
        )
    return seen
