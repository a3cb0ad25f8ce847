"""A crash leaves a log and says where: at once if Python can, and in any case at the next start."""

from __future__ import annotations

import faulthandler
import os
import platform
import sys
import tempfile
import time
import traceback
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from game import __version__

_SURVIVED_SECONDS = 2.0  # A fatal fault, in any thread, has ended the process by then.


class CrashLog:
    def __init__(self, folder: Path) -> None:
        self.facts = [f"Elsewall {__version__}, Python {platform.python_version()}, {sys.platform}"]
        self.earlier = _unreported(folder)  # The log of a crash not yet reported to the player.
        self._file: TextIO | None = None
        self._crashed = False
        self._since_fault = 0.0
        name = f"crash-{time.strftime('%Y%m%d-%H%M%S')}-{os.getpid()}.log"
        # It is opened in advance: after a fault in native code, no file can be opened.
        with suppress(OSError):
            try:
                folder.mkdir(parents=True, exist_ok=True)
                self._file = (folder / name).open("x", encoding="utf-8", errors="backslashreplace")
            except OSError:
                spare = Path(tempfile.gettempdir()) / f"elsewall-{name}"
                self._file = spare.open("x", encoding="utf-8", errors="backslashreplace")

    def __enter__(self) -> CrashLog:
        if self._file:
            faulthandler.enable(self._file)
        return self

    def __exit__(self, *_: object) -> None:
        if self._file:
            faulthandler.disable()
            with suppress(OSError):
                with self._file:
                    self._discard_handled_faults()
                _remove_if_empty(Path(self._file.name))

    def still_running(self, seconds: float) -> None:
        """Call every frame, so that a game which is later killed is not taken to have crashed."""
        with suppress(OSError):
            if self._file and os.fstat(self._file.fileno()).st_size:
                self._since_fault += min(seconds, _SURVIVED_SECONDS / 10)
                if self._since_fault > _SURVIVED_SECONDS:
                    self._discard_handled_faults()

    def _discard_handled_faults(self) -> None:
        """On Windows faulthandler logs an exception at once, even if a driver goes on to handle it."""
        self._since_fault = 0.0
        if self._file and not self._crashed:
            os.ftruncate(self._file.fileno(), 0)
            os.lseek(self._file.fileno(), 0, os.SEEK_SET)

    def write(self, error: Exception) -> None:
        self._crashed = True
        report = "\n".join([*self.facts, "", "".join(traceback.format_exception(error))])
        if self._file:
            with suppress(OSError):
                self._file.write(report)
                self._file.flush()
                report = f"elsewall: The game crashed ({type(error).__name__}). Its log is {self._file.name}"
        print(report, file=sys.stderr)


def _remove_if_empty(log: Path) -> bool:
    empty = log.stat().st_size == 0
    if empty:
        with suppress(OSError):  # On Windows, another running game holds it.
            log.unlink()
    return empty


def _unreported(folder: Path) -> Path | None:
    with suppress(OSError):
        logs = [log for log in sorted(folder.glob("crash-*.log")) if not _remove_if_empty(log)]
        marker = folder / "last-reported.txt"
        if logs and not (marker.exists() and marker.read_bytes() == os.fsencode(logs[-1].name)):
            marker.write_bytes(os.fsencode(logs[-1].name))
            return logs[-1]
    return None
