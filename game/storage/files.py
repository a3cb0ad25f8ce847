"""Atomic writes, and reads that rename an unusable file so that it is never overwritten."""

import errno
import glob
import itertools
import json
import os
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from game.errors import UserError
from game.messages import N_, _

Report = Callable[[str], None]  # Tells the player of a fault that the game has worked round.
Parsed = TypeVar("Parsed")
Result = TypeVar("Result")

_ABANDONED_SECONDS = 60
_RETRY_PAUSES = (0.01, 0.02, 0.04, 0.08, 0.15, 0.3, 0.4)  # A second in all.

_FAILURES = {
    "read": (
        N_("Cannot read {path}: the disk is full."),
        N_("Cannot read {path}: it is read-only or locked."),
        N_("Cannot read {path}: {reason}."),
    ),
    "write": (
        N_("Cannot write {path}: the disk is full."),
        N_("Cannot write {path}: it is read-only or locked."),
        N_("Cannot write {path}: {reason}."),
    ),
    "set aside": (
        N_("Cannot set aside {path}: the disk is full."),
        N_("Cannot set aside {path}: it is read-only or locked."),
        N_("Cannot set aside {path}: {reason}."),
    ),
}


class StorageError(UserError):
    """One of the player's files cannot be read, written or used."""


def _failure(operation: str, path: Path, error: OSError) -> StorageError:
    full, locked, other = _FAILURES[operation]
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        problem, fix = _(full), _("Free some space and try again.")
    elif error.errno in (errno.EROFS, errno.EACCES, errno.EPERM):
        problem = _(locked)
        fix = _(
            "Close any program that has it open, change its permissions, "
            "or set ELSEWALL_HOME to another folder."
        )
    else:
        problem, fix = _(other), _("Check that path.")
    return StorageError(f"{problem.format(path=path, reason=error.strerror)} {fix}")


def _retry_while_locked(operation: Callable[[], Result]) -> Result:
    """On Windows a virus scanner, an indexer or a sync client locks each new file for a moment."""
    for pause in _RETRY_PAUSES:
        try:
            return operation()
        except PermissionError:
            time.sleep(pause)
    return operation()


def read_bytes(path: Path) -> bytes | None:
    """None if there is no such file."""
    try:
        return _retry_while_locked(path.read_bytes)
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise _failure("read", path, error) from error


def write_atomically(path: Path, data: bytes) -> None:
    """Whenever the game or the machine dies, `path` holds all of its old contents or all of the new."""
    target = Path(os.path.realpath(path))  # Writes through a symlink instead of replacing it.
    temporary = target.with_name(f".{target.name}.{os.getpid()}.part")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.exists() and not os.access(target, os.W_OK):
            raise PermissionError(errno.EACCES, "")
        with temporary.open("wb") as file:
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        _retry_while_locked(lambda: temporary.replace(target))
    except OSError as error:
        with suppress(OSError):
            temporary.unlink()
        raise _failure("write", path, error) from error
    with suppress(OSError):
        for abandoned in target.parent.glob(f".{glob.escape(target.name)}.*.part"):
            if time.time() - abandoned.stat().st_mtime > _ABANDONED_SECONDS:
                abandoned.unlink()


def set_aside(path: Path, tag: str) -> Path:
    """Renames a file that we cannot use, to a name that is free."""
    names = (path.with_name(f"{path.stem}.{tag}-{number}{path.suffix}") for number in itertools.count(1))
    try:
        free = next(name for name in names if not name.exists())
        return _retry_while_locked(lambda: path.rename(free))
    except OSError as error:
        raise _failure("set aside", path, error) from error


def set_aside_newer(path: Path, report: Report) -> None:
    kept = set_aside(path, "newer")
    message = _("{path} is from a newer Elsewall, and is kept as {backup}. Update the game to use it.")
    report(message.format(path=path, backup=kept.name))


def read_json(path: Path, version: int, parse: Callable[[Any], Parsed], report: Report) -> Parsed | None:
    """None if the file is missing, or is damaged or newer and has been set aside."""
    data = read_bytes(path)
    if data is None:
        return None
    try:
        document = json.loads(data)
        if document["version"] <= version:
            return parse(document)
    except (ValueError, TypeError, LookupError, AttributeError, ArithmeticError, RecursionError):
        kept = set_aside(path, "damaged")
        message = _("{path} is damaged, and is kept as {backup}. Put back a copy if you have one.")
        report(message.format(path=path, backup=kept.name))
    else:
        set_aside_newer(path, report)
    return None


def write_json(path: Path, version: int, document: dict[str, Any]) -> None:
    write_atomically(path, json.dumps({"version": version, **document}, indent=1).encode() + b"\n")
