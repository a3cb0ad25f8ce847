"""Smoke-tests an archive as a player would run it. The freezer reports success even when a module is missing."""

import json
import os
import shutil
import subprocess
import tempfile
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from subprocess import DEVNULL, PIPE, STDOUT

from PIL import Image, ImageGrab

from game import __version__
from game.level.catalogue import find_level
from tools import xvfb
from tools.dist.targets import HOST_SYSTEM, BuildError, Target

CHAMBER = "06_fling"
PATIENCE_SECONDS = 180
SECONDS_SEEN = 4  # In case it dies after its first frame.
FEWEST_COLOURS = 2000  # A chamber has tens of thousands; a blank or unshaded picture has a handful.


@dataclass
class Install:
    command: list[str]
    work: Path
    environment: dict[str, str]

    def run(self, *arguments: str) -> str:
        try:
            done = subprocess.run(
                [*self.command, *arguments],
                cwd=self.work,
                env=self.environment,
                stdin=DEVNULL,
                capture_output=True,
                timeout=PATIENCE_SECONDS,
            )
        except subprocess.TimeoutExpired:
            raise BuildError(f"`elsewall {' '.join(arguments)}` did not finish.") from None
        if done.returncode:
            said = (done.stdout + done.stderr).decode(errors="replace")[-2000:]
            raise BuildError(f"`elsewall {' '.join(arguments)}` exited with {done.returncode}:\n{said}")
        return done.stdout.decode(errors="replace")


def can_prove(target: Target) -> bool:
    return target.native or (target.system == "windows" and bool(shutil.which("wine")) and xvfb.available())


def prove(target: Target) -> None:
    with ExitStack() as stack:
        install = stack.enter_context(_unpacked(target))
        screen = stack.enter_context(xvfb.display()) if HOST_SYSTEM == "linux" and xvfb.available() else None
        if screen and not target.native:
            install.environment["DISPLAY"] = screen  # Wine has no GL without one.
        _use_commands(install)
        if screen:
            _open_window(install, screen)
        elif os.environ.get("CI") and HOST_SYSTEM == "linux":
            raise BuildError("CI must open the real window, which needs Xvfb and xdotool.")


@contextmanager
def _unpacked(target: Target) -> Iterator[Install]:
    """In a read-only folder with an awkward name, run from elsewhere, with no locale set."""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        folder, work = Path(scratch, "Mes jeux préférés"), Path(scratch, "työ kansio")
        work.mkdir()
        shutil.unpack_archive(target.archive, folder)
        contents = set(folder.rglob("*"))
        for path in contents:
            path.chmod(0o555)
        command = [str(folder / target.name / target.executable)]
        environment = {name: os.environ[name] for name in ("SYSTEMROOT", "TEMP") if name in os.environ}
        environment |= {"ELSEWALL_HOME": str(work / "home"), "HOME": scratch}
        if not target.native:
            command.insert(0, str(shutil.which("wine")))
            environment |= {
                "WINEDEBUG": "-all",
                "WINEDLLOVERRIDES": "mscoree,mshtml,winedbg.exe=",
                "LC_ALL": "C.UTF-8",
            }
        yield Install(command, work, environment)
        if written := set(folder.rglob("*")) - contents:  # Modes do not stop an administrator.
            raise BuildError(f"The game wrote into its own folder: {written.pop()}")


def _use_commands(install: Install) -> None:
    if __version__ not in install.run("--version"):
        raise BuildError("`elsewall --version` did not print the version.")
    level, script = "ma salle été.glb", "ma salle été.solution"
    shutil.copy(find_level(CHAMBER), install.work / level)
    shutil.copy(find_level(CHAMBER).with_suffix(".solution"), install.work / script)
    install.run("check", level, CHAMBER)
    install.run("doctor")
    if not json.loads(install.run("run", level, script))["completed"]:
        raise BuildError(f"The solution of {CHAMBER} did not finish it.")
    install.run("solve", level, "--first", "--jobs", "2", "--out", "trouvé.script")
    if not json.loads(install.run("run", level, "trouvé.script"))["completed"]:
        raise BuildError(f"The route that `elsewall solve` found did not finish {CHAMBER}.")
    install.run("shot", CHAMBER, "--out", "été.png", "--size", "480x270")
    with Image.open(install.work / "été.png") as picture:
        if not _shows_a_scene(picture):
            raise BuildError("`elsewall shot` drew a blank picture.")


def _open_window(install: Install, screen: str) -> None:
    command = [*install.command, CHAMBER, "--size", "640x360", "--quality", "low"]
    environment = install.environment | {"DISPLAY": screen}
    # Through a pipe, since Python under wine cannot start with its output sent to a file.
    game = subprocess.Popen(
        command, cwd=install.work, env=environment, stdin=DEVNULL, stdout=PIPE, stderr=STDOUT
    )
    deadline = time.monotonic() + PATIENCE_SECONDS
    seen = 0
    try:
        while seen < SECONDS_SEEN and game.poll() is None and time.monotonic() < deadline:
            seen += _shows_a_scene(ImageGrab.grab(xdisplay=screen))
            time.sleep(1)
    finally:
        game.kill()
        said = game.communicate()[0].decode(errors="replace")
    if seen < SECONDS_SEEN:
        raise BuildError(f"The window showed no chamber:\n{said[-2000:]}")


def _shows_a_scene(picture: Image.Image) -> bool:
    return picture.convert("RGB").getcolors(FEWEST_COLOURS) is None
