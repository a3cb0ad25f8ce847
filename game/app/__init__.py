"""The game as a player meets it: a window, and the flow from the title to the ending."""

from pathlib import Path

from game.app.crash import CrashLog
from game.app.launch import Launch
from game.errors import UserError
from game.storage.home import Home


def play(
    level: Path | None,
    *,
    watch: bool = False,
    record: Path | None = None,
    size: tuple[int, int] | None = None,
    quality: str | None = None,
    depth: int | None = None,
    hud: bool = True,
    script: Path | None = None,
) -> int:
    """Returns the exit status. Raises UserError if the display, or a file that is named, is unusable."""
    home = Home.find()
    with CrashLog(home.logs) as crashes:
        try:
            from game.app.application import Application  # Here, so that a broken install leaves a log too.
            from game.sim.script import load_script

            shown = load_script(script) if script else None  # A bad one is reported before a window opens.
            Application(home, Launch(level, watch, record, size, quality, depth, hud, shown), crashes).play()
        except UserError:
            raise
        except Exception as error:
            crashes.write(error)
            return 1
    return 0
