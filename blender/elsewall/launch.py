"""Finds the game, and runs it. Standard library only."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

CHECK_SECONDS = 120
SET_PREFERENCE = "Set Game in Edit > Preferences > Add-ons > Elsewall."
_PROGRAMS = ("elsewall", "elsewall.exe", "Contents/MacOS/elsewall", "Elsewall.app/Contents/MacOS/elsewall")
_PYTHONS = (".venv/bin/python", ".venv/Scripts/python.exe")
_NO_CONSOLE = getattr(subprocess, "CREATE_NO_WINDOW", 0)


class GameError(Exception):
    """Its text says what to do."""


@dataclass(frozen=True)
class Game:
    command: tuple[str, ...]
    folder: Path

    def check(self, level: Path) -> list[dict[str, str]]:
        with tempfile.TemporaryFile() as errors:
            process = self._start(["check", "--json", str(level)], subprocess.PIPE, errors.fileno())
            try:
                return json.loads(process.communicate(timeout=CHECK_SECONDS)[0])
            except subprocess.TimeoutExpired:
                process.kill()
                raise GameError(f"The check took over {CHECK_SECONDS} s, and was stopped.") from None
            except ValueError:
                errors.seek(0)
                said = errors.read().decode(errors="replace").strip().rpartition("\n")[2]
                raise GameError(
                    f"{self.command[0]} did not check the level. {said or SET_PREFERENCE}"
                ) from None

    def play(self, level: Path) -> subprocess.Popen[bytes]:
        return self._start([str(level), "--watch"])

    def watch(self, level: Path, script: Path) -> subprocess.Popen[bytes]:
        return self._start([str(level), "--play", str(script)])

    def solve(
        self, level: Path, seconds: int, without: Sequence[str], out: BinaryIO, errors: BinaryIO
    ) -> subprocess.Popen[bytes]:
        words = ["solve", str(level), "--json", "--seconds", str(seconds)]
        words += [word for kind in without for word in ("--without", kind)]
        return self._start(words, out.fileno(), errors.fileno())

    def _start(
        self, words: list[str], out: int | None = None, errors: int | None = None
    ) -> subprocess.Popen[bytes]:
        # Blender's own Python must not leak into the game's.
        environment = {
            name: value for name, value in os.environ.items() if name not in ("PYTHONHOME", "PYTHONPATH")
        }
        try:
            return subprocess.Popen(
                [*self.command, *words],
                cwd=self.folder,
                env=environment,
                stdout=out,
                stderr=errors,
                creationflags=_NO_CONSOLE,
            )
        except OSError as error:
            raise GameError(f"Cannot start {self.command[0]}: {error.strerror}. {SET_PREFERENCE}") from None


def find_game(preference: str) -> Game:
    """`preference` is the executable, its folder, a macOS .app or a checkout; empty to look for one."""
    for place in [Path(preference).expanduser()] if preference else _usual_places():
        if game := _game_at(place.absolute()):
            return game
    if preference and (Path(preference) / "build.py").is_file():
        raise GameError(f"Run 'python build.py play' once in {preference}, to make its .venv.")
    raise GameError(f"The game was not found{f' at {preference}' if preference else ''}. {SET_PREFERENCE}")


def _game_at(place: Path) -> Game | None:
    if place.name == "build.py":  # A file browser picks files more readily than folders.
        place = place.parent
    if (place / "game" / "__main__.py").is_file():
        python = next((place / each for each in _PYTHONS if (place / each).is_file()), None)
        return Game((str(python), "-m", "game"), place) if python else None
    program = next((each for each in (place, *(place / name for name in _PROGRAMS)) if each.is_file()), None)
    return Game((str(program),), program.parent) if program else None


def _usual_places() -> list[Path]:
    """Not Downloads, nor beside the .blend: what is found is run, and those hold untrusted files."""
    home, on_path = Path.home(), shutil.which("elsewall")
    folders = [home, home / "Games", home / "Applications"]
    folders += [Path("/Applications")] if sys.platform == "darwin" else []
    unpacked = [each for folder in folders for each in sorted(folder.glob("[Ee]lsewall*"), reverse=True)]
    checkout = Path(__file__).resolve().parents[2]
    places = [checkout] if (checkout / "build.py").is_file() else []
    return places + ([Path(on_path)] if on_path else []) + [each for each in unpacked if each.is_dir()]
