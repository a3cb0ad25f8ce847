"""Failures that a user can fix. They are shown as one message, never as a traceback."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path


class UserError(Exception):
    """Its text names the file, the place and the fix."""


class LevelError(UserError):
    """A level file cannot be played."""


class ScriptError(UserError):
    """An input script cannot be read or carried out."""


class DisplayError(UserError):
    """The machine cannot draw: no display, or no OpenGL 3.2."""


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Makes the file's folder, and turns a failure to write there into a message."""
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield
    except OSError as error:
        reason = error.strerror or error
        raise UserError(f"{path}: cannot write it ({reason}). Choose another place, or make room.") from None
