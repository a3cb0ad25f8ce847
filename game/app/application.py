"""The ShowBase: it owns the window, and passes its input and its time to the Director."""

import os
import signal
import time

from direct.showbase.ShowBase import ShowBase
from direct.task.Task import Task
from panda3d.core import GraphicsWindow, load_prc_file_data

from game.app import window
from game.app.crash import CrashLog
from game.app.director import Director
from game.app.launch import Launch
from game.app.session import LONGEST_FRAME
from game.render import graphics
from game.storage.home import Home
from game.storage.keys import MOUSE_BUTTONS
from game.storage.settings import parse_size
from game.ui.pointer import Pointer

# Failures reach the player as one line of our own.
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

_MENU_FRAME, _UNFOCUSED_FRAME = 1 / 120, 1 / 15  # The shortest, to spare the battery.


class Application(ShowBase):
    def __init__(self, home: Home, launch: Launch, crashes: CrashLog) -> None:
        graphics.configure()
        load_prc_file_data("elsewall window", _SETTINGS)
        super().__init__(windowType="none")
        self.disable_mouse()
        self.director = Director(home, launch)
        self._crashes = crashes
        self._shaped = self.director.preferences.settings
        self._foreground = False
        self._last_frame = time.perf_counter()
        if crashes.earlier:
            self.director.overlays.warn(f"The game crashed last time. Its log is {crashes.earlier}")

    def createBaseAudioManagers(self) -> None:
        """The Mixer opens the sound device itself."""

    def play(self) -> None:
        if os.environ.get("ELSEWALL_TIME_START"):
            self._time_start()
            return
        self._open()
        director = self.director
        self.accept("key-down", director.press)
        self.accept("key-up", director.release)
        self.accept("button-down", self._click)
        self.accept("button-up", self._unclick)
        self.accept("button-repeat", director.menus.repeat)
        self.task_mgr.add(self._frame, "frame", sort=10)  # After input, before drawing.
        signal.signal(signal.SIGTERM, lambda *_: director.quit())
        try:
            director.start()
            self.run()
            director.journey.remember()  # Not after a crash: Continue would lead straight back into it.
        finally:
            director.close()
            self.graphics_engine.remove_all_windows()

    def windowEvent(self, changed: GraphicsWindow) -> None:
        if changed != self.win:
            return
        properties = changed.get_properties()
        foreground = properties.foreground and not properties.minimized
        if not properties.open:
            self.director.quit()
        elif foreground != self._foreground:
            self._foreground = foreground
            self.director.set_focus(foreground)

    def _open(self) -> None:
        preferences = self.director.preferences
        window.open_window(self, preferences.settings)
        self._foreground = self.win.get_properties().foreground
        self.pointer = Pointer(self.win)
        preferences.layout = window.keyboard_layout(self.win)
        self._crashes.facts.append(f"{self.win.gsg.driver_renderer}, OpenGL {self.win.gsg.driver_version}")
        self.director.attach(self.win)

    def _click(self, button: str) -> None:
        """Keys come here too, by their label, but are taken by their place instead."""
        if button in MOUSE_BUTTONS:
            self._follow_pointer()  # It acts where the pointer is now, and not where it was last frame.
            self.director.press(button)

    def _unclick(self, button: str) -> None:
        if button in MOUSE_BUTTONS:
            self._follow_pointer()
            self.director.release(button)

    def _follow_pointer(self) -> None:
        director, pointer = self.director, self.pointer
        position, scale = pointer.position, director.stage.canvas.scale
        director.menus.point((position[0] / scale, position[1] / scale) if position else None)

    def _frame(self, task: Task) -> int:
        director = self.director
        if director.finished:
            self.task_mgr.stop()
            return Task.done
        self._reshape()
        shortest = _UNFOCUSED_FRAME if not director.focused else _MENU_FRAME if director.menus.top else 0.0
        if (spare := self._last_frame + shortest - time.perf_counter()) > 0:
            time.sleep(spare)
        before, self._last_frame = self._last_frame, time.perf_counter()
        director.turn(*self.pointer.motion())
        self._follow_pointer()
        director.frame(self._last_frame - before)
        self.pointer.capture(director.wants_pointer)
        return Task.cont

    def _reshape(self) -> None:
        before, self._shaped = self._shaped, self.director.preferences.settings
        now = self._shaped
        if now.vsync != before.vsync:
            self.director.stage.destroy()
            self._open()
        elif (now.fullscreen, now.window_size) != (before.fullscreen, before.window_size):
            self.win.request_properties(window.shape(self, now))

    def _time_start(self) -> None:
        """For the benchmark, which has no display: says when the title, and then its scene, are drawn."""
        director = self.director
        director.attach(graphics.open_offscreen(parse_size(self._shaped.window_size) or (1280, 720)))
        director.start()
        for milestone, waits in (("title", False), ("scene", True)):
            while True:
                director.frame(LONGEST_FRAME)
                graphics.render_frame()
                if not (waits and director.journey.passages.busy):
                    break
            print(milestone, flush=True)
        director.close()
