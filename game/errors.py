"""Failures that a user can mend. They are shown as one message, never as a traceback."""


class UserError(Exception):
    """Its text names the file, the place and the fix."""


class LevelError(UserError):
    """A level file cannot be played."""


class ScriptError(UserError):
    """An input script cannot be read or carried out."""


class DisplayError(UserError):
    """The machine cannot draw: no display, or no OpenGL 3.2."""
