"""Keeps the window's size and the settings in step, whichever the player changes."""

from direct.showbase.ShowBase import ShowBase

from game.app import window
from game.app.preferences import Preferences
from game.storage.settings import parse_size

_ANSWER_SECONDS = 1.0  # A window manager answers a request in steps, and may not grant it.


class WindowSize:
    def __init__(self, base: ShowBase, preferences: Preferences) -> None:
        """For a window that has just been opened as the settings say."""
        self._base, self._preferences = base, preferences
        self._applied = self._wanted()
        self._size = tuple(base.win.size)
        self._waiting = _ANSWER_SECONDS

    def advance(self, seconds: float) -> None:
        base, preferences = self._base, self._preferences
        before, self._size = self._size, tuple(base.win.size)
        if self._wanted() != self._applied:
            window.reshape(base, preferences.settings, preferences.size_in_pixels)
            self._waiting = _ANSWER_SECONDS
        elif self._waiting > 0:
            self._waiting -= seconds
        elif self._size != before:
            self._store_dragged_size()
        self._applied = self._wanted()

    def _wanted(self) -> tuple[bool, str]:
        return self._preferences.settings.fullscreen, self._preferences.settings.window_size

    def _store_dragged_size(self) -> None:
        properties = window.window_of(self._base).get_properties()
        size = "x".join(str(round(side / self._base.pipe.display_zoom)) for side in self._size)
        if not properties.fullscreen and not properties.minimized and parse_size(size):
            self._preferences.change(window_size=size)
