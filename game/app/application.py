"""The ShowBase: it owns the window, and passes its input and its time to the Director."""

import signal
import time

from direct.showbase.ShowBase import ShowBase
from direct.task.Task import Task
from panda3d.core import AsyncTask, GraphicsWindow, load_prc_file_data

from game.app import desktop, window
from game.app.crash import CrashLog
from game.app.director import Director
from game.app.launch import Launch
from game.app.session import LONGEST_FRAME
from game.app.window_size import WindowSize
from game.messages import _
from game.render import graphics
from game.storage.home import Home
from game.storage.keys import MOUSE_BUTTONS
from game.ui.keypad import Keypad
from game.ui.pointer import Pointer

# Panda's own error output is silenced: the game reports each failure in one line.
_SETTINGS = """
want-dev false
want-render2dp false
print-pipe-types false
notify-level-display fatal
notify-level-x11display fatal
notify-level-glxdisplay fatal
notify-level-task fatal
notify-level-ShowBase error
"""

_DESKTOP_CHECK_SECONDS = 0.25  # No event tells of a new keyboard layout or monitor.


def shortest_frame(focused: bool, in_menu: bool, vsync: bool) -> float:
    """In seconds, to spare the battery. A cap below the display's own rate would judder."""
    if not focused:
        return 1 / 15
    return 1 / 360 if in_menu and not vsync else 0.0


class Application(ShowBase):
    win: GraphicsWindow

    def __init__(self, home: Home, launch: Launch, crashes: CrashLog) -> None:
        graphics.configure()
        load_prc_file_data("elsewall window", _SETTINGS)
        super().__init__(windowType="none")
        self.disable_mouse()
        self.director = Director(home, launch)
        self._crashes = crashes
        self._vsync = self.director.preferences.settings.vsync
        self._desktop_checked = 0.0
        self._foreground = False
        self._last_frame = time.perf_counter()
        if crashes.earlier:
            message = _("The game crashed last time. Its log is {path}")
            self.director.overlays.warn(message.format(path=crashes.earlier))

    def createBaseAudioManagers(self) -> None:
        """The Mixer opens the sound device itself."""

    def play(self) -> None:
        self._open()
        director = self.director
        self.accept("key-down", self._key_down)
        self.accept("key-up", self._key_up)
        self.accept("button-down", self._mouse_down)
        self.accept("button-up", self._mouse_up)
        self.accept("button-repeat", director.menus.repeat)
        self.task_mgr.add(self._frame, "frame", sort=10)  # After input, before drawing.
        signal.signal(signal.SIGTERM, lambda *_args: director.quit())
        try:
            director.start()
            self.run()
            director.flow.autosave()  # Not after a crash: Continue would lead straight back into it.
        finally:
            director.close()
            self.graphics_engine.remove_all_windows()

    def windowEvent(self, changed: GraphicsWindow) -> None:  # type: ignore[override]
        if changed != self.win:
            return
        properties = changed.get_properties()
        foreground = properties.get_foreground() and not properties.minimized
        if not properties.open:
            self.director.quit()
        elif foreground != self._foreground:
            self._foreground = foreground
            self.director.set_focus(foreground)

    def _open(self) -> None:
        preferences = self.director.preferences
        window.open_window(self, preferences.settings, preferences.size_in_pixels)
        self._window_size = WindowSize(self, preferences)
        self._keypad = Keypad(desktop.current().from_keypad)
        self._foreground = self.win.get_properties().get_foreground()
        self.pointer = Pointer(self.win, desktop.current().raw_motion)
        self._check_desktop()
        self._crashes.facts.append(f"{self.win.gsg.driver_renderer}, OpenGL {self.win.gsg.driver_version}")
        self.director.attach(self.win)

    def _check_desktop(self) -> None:
        self._desktop_checked = time.perf_counter()
        self.director.preferences.layout = window.keyboard_layout(self.win)
        self.director.preferences.display = window.describe_display(self.win)

    def _key_down(self, key: str) -> None:
        director = self.director
        rebinding = director.menus.top is not None and director.menus.top.modal
        director.press(self._keypad.press(key, director.preferences.settings.keys, rebinding))

    def _key_up(self, key: str) -> None:
        for button in self._keypad.release(key):
            self.director.release(button)

    def _mouse_down(self, button: str) -> None:
        """Keys raise this event too, but `_key_down` handles them, by physical position."""
        if button in MOUSE_BUTTONS:
            self._follow_pointer()  # It acts where the pointer is now, and not where it was last frame.
            self.director.press(button)

    def _mouse_up(self, button: str) -> None:
        if button in MOUSE_BUTTONS:
            self._follow_pointer()
            self.director.release(button)

    def _follow_pointer(self) -> None:
        director, pointer = self.director, self.pointer
        position, scale = pointer.position, director.display.canvas.scale
        director.menus.point((position[0] / scale, position[1] / scale) if position else None)

    def _frame(self, task: Task) -> int:
        director = self.director
        if director.finished:
            self.task_mgr.stop()
            return AsyncTask.DS_done
        self._apply_vsync()
        shortest = shortest_frame(director.focused, director.menus.top is not None, self._vsync)
        if (spare := self._last_frame + shortest - time.perf_counter()) > 0:
            time.sleep(spare)
        before, self._last_frame = self._last_frame, time.perf_counter()
        seconds = self._last_frame - before
        self._window_size.advance(min(seconds, LONGEST_FRAME))
        desktop.current().poll()
        if self._last_frame - self._desktop_checked > _DESKTOP_CHECK_SECONDS:
            self._check_desktop()
        self._crashes.still_running(seconds)
        director.turn(*self.pointer.motion())
        self._follow_pointer()
        director.frame(seconds)
        self.pointer.capture(director.wants_pointer)
        return AsyncTask.DS_cont

    def _apply_vsync(self) -> None:
        before, self._vsync = self._vsync, self.director.preferences.settings.vsync
        if self._vsync != before and not desktop.current().set_vsync(self._vsync):
            self.director.display.destroy()
            self._open()
