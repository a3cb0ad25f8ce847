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
) -> int:
    """Returns the exit status. Raises UserError if the level, the display or the recording is unusable."""
    home = Home.find()
    with CrashLog(home.logs) as crashes:
        try:
            from game.app.application import Application  # Here, so that a broken install leaves a log too.

            Application(home, Launch(level, watch, record, size, quality, depth, hud), crashes).play()
        except UserError:
            raise
        except Exception as error:
            crashes.write(error)
            return 1
    return 0
