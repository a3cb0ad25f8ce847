"""How long the game takes to show its title, from a new process."""

import os
import subprocess
import sys
import tempfile
import time
from statistics import median

from game.app.crash import CrashLog
from game.app.launch import Launch
from game.app.session import LONGEST_FRAME
from game.bench.rows import Row
from game.errors import DisplayError
from game.render import graphics
from game.storage.home import Home

_SIZE = (1280, 720)


def rows() -> list[Row]:
    runs = [_run() for _ in range(3)]
    return [
        Row("Start to title", median(run["title"] for run in runs), "s", 2.0),
        Row("Start to the live scene behind the title", median(run["scene"] for run in runs), "s"),
    ]


def report_milestones() -> None:
    """Starts the game with no display, and says when the title, and then its scene, are drawn."""
    # Imported late, to keep it out of the benchmark's own process, whose memory is measured.
    from game.app.application import Application

    home = Home.find()
    with CrashLog(home.logs) as crashes:
        director = Application(home, Launch(), crashes).director
        director.attach(graphics.open_offscreen(_SIZE))
        director.start()
        for milestone, waits in (("title", False), ("scene", True)):
            while True:
                director.frame(LONGEST_FRAME)
                graphics.render_frame()
                if not (waits and director.flow.transitions.busy):
                    break
            print(milestone, flush=True)
        director.close()


def _run() -> dict[str, float]:
    """When each line was printed. With ELSEWALL_TIME_START set, `elsewall` calls report_milestones."""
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
