"""`elsewall doctor`: what this machine is, and whether the game works on it.

Each part runs in a process of its own, so that the report survives a driver that crashes or hangs.
"""

import locale
import subprocess
from collections.abc import Iterable
from pathlib import Path

from game import assets
from game.doctor.report import Report

_TIMEOUT_SECONDS = 180
_MOST_MESSAGES = 40


def examine(parts: Iterable[str], out: Path | None = None) -> bool:
    """Prints the whole report, and returns whether all is well. `out` gets the pictures."""
    failed = []
    for part in parts:
        print(part.capitalize(), flush=True)
        if not _examine_in_subprocess(part, out):
            failed.append(part)
        print()
    print(f"Something is wrong with: {', '.join(failed)}." if failed else "All is well.")
    return not failed


def examine_part(part: str, out: Path | None = None) -> bool:
    """The same for one part, in this process."""
    report = Report()
    with report.attempt("Examination"):  # Imported here, so that a missing library is a finding too.
        if part == "system":
            from game.doctor import system

            system.examine(report)
        elif part == "picture":
            from game.doctor import picture

            picture.examine(report, out)
        else:
            from game.doctor import sound

            sound.examine(report)
    return report.passed


def _examine_in_subprocess(part: str, out: Path | None) -> bool:
    report = Report()
    command = [*assets.own_command(), "doctor", "--only", part, *([f"--out={out}"] if out else [])]
    status = None
    with report.attempt("Examination"):
        try:
            done = subprocess.run(
                command, stdin=subprocess.DEVNULL, capture_output=True, timeout=_TIMEOUT_SECONDS
            )
            printed, messages, status = done.stdout, done.stderr, done.returncode
        except subprocess.TimeoutExpired as late:
            printed, messages = late.stdout or b"", late.stderr or b""
        for line in _lines(printed):
            print(line)
        if status is None:
            report.check("Examination", f"it had not finished after {_TIMEOUT_SECONDS} seconds")
        elif status not in (0, 1):
            report.check("Examination", f"it crashed, with status {status}")
        for line in list(dict.fromkeys(_lines(messages)))[:_MOST_MESSAGES]:
            report.fact("Message", line)
    return status == 0


def _lines(output: bytes) -> list[str]:
    text = output.decode(locale.getpreferredencoding(False), errors="replace")
    return [line for line in text.splitlines() if line.strip()]
