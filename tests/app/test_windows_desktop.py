"""Against a stand-in for user32, which lays out its records as 64-bit Windows does."""

import ctypes
import struct
import sys
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from panda3d.core import WindowProperties

from game.app import desktop, window
from game.app.desktop.windows import Windows
from game.storage.settings import Settings
from game.ui.pointer import Pointer

WM_INPUT, WM_KEYDOWN = 0xFF, 0x100


class System:
    """With a window whose pointer travels twice as far as the mouse, as acceleration makes it."""

    def __init__(self, work_area=(0, 0, 3840, 2100)):
        self.x = 400
        self.user32, self.opengl32 = Mock(), Mock()
        self.user32.SetWindowLongPtrW.return_value = self.user32.MonitorFromWindow.return_value = 1
        self.user32.CallWindowProcW.return_value = 77
        self.user32.GetRawInputData = self._copy_packet
        self.user32.GetMonitorInfoW = lambda _, info: ctypes.memmove(
            info, struct.pack("20x4i", *work_area), 36
        )
        self.window = Mock(get_x_size=lambda: 800, get_y_size=lambda: 600)
        self.window.get_window_handle().get_int_handle.return_value = 5
        self.window.get_pointer = lambda _: SimpleNamespace(x=self.x, y=300, in_window=True)
        self.window.move_pointer = lambda _, x, y: setattr(self, "x", x)
        self.window.get_properties.return_value = WindowProperties(
            size=(800, 600), mouse_mode=WindowProperties.M_confined
        )
        self.desktop = Windows(self.user32, self.opengl32, ctypes.CFUNCTYPE)
        self.desktop.attach(self.window)

    def send(self, message, lparam):
        return self.user32.SetWindowLongPtrW.call_args.args[2](5, message, 0, lparam)

    def move(self, right, absolute=False):
        self.x += 2 * right
        position = (self.x * 80, 30000) if absolute else (right, 0)
        self._packet = struct.pack("<IIQQH2xIIiiI", 0, 48, 0, 0, absolute, 0, 0, *position, 0)
        self.send(WM_INPUT, 9)

    def _copy_packet(self, packet, command, into, size, header_size):
        if header_size != 24 or size._obj.value < len(self._packet):
            return -1
        ctypes.memmove(into, self._packet, len(self._packet))
        return len(self._packet)


@pytest.mark.parametrize(("absolute", "gain"), [(False, 1), (True, 2)])
def test_a_mouse_turns_the_view_by_its_own_counts_and_a_remote_pointer_by_its_travel(absolute, gain):
    system = System()
    pointer = Pointer(system.window, system.desktop.raw_motion)

    def frame(*moves):
        for right in moves:
            system.move(right, absolute)
        return pointer.motion()[0]

    assert frame(40) == 0  # In a menu.
    pointer.capture(True)
    turns = [frame(), frame(), frame(), frame(30, 30, -5), frame(), frame(1)]
    assert turns == [0, 0, 0, 55 * gain, 0, gain]


def test_keypad_keys_are_told_by_scan_code_and_panda_still_gets_every_message():
    system = System()
    presses = [
        (0x48, "8", True),
        (0x09, "8", False),
        (0x148, "8", False),
        (0x135, "/", True),
        (0x35, "/", False),
    ]
    for scan_code, key, on_keypad in presses:
        assert system.send(WM_KEYDOWN, scan_code << 16 | 1) == 77
        assert system.desktop.from_keypad(key) == on_keypad


@pytest.mark.parametrize(
    ("zoom", "work_area", "size", "origin"),
    [
        (2.0, (0, 0, 3840, 2080), (2560, 1440), (640, 352)),
        (1.5, (0, 0, 1920, 1020), (1920, 972), (0, 48)),
        (1.0, (-1920, 0, 0, 1040), (1280, 720), (-1600, 176)),
    ],
)
def test_the_window_is_scaled_and_fits_its_monitor_with_its_title_bar(
    monkeypatch, zoom, work_area, size, origin
):
    system = System(work_area)
    monkeypatch.setattr(desktop, "current", lambda: system.desktop)
    monkeypatch.setattr(sys, "platform", "win32")
    pipe = SimpleNamespace(display_width=3840, display_height=2160, display_zoom=zoom)
    shape = window.shape(SimpleNamespace(pipe=pipe, win=system.window), Settings())
    assert (tuple(shape.size), tuple(shape.origin)) == (size, origin)


def test_vertical_sync_is_set_in_place_if_the_driver_can():
    system, intervals = System(), []
    swap_interval = ctypes.CFUNCTYPE(ctypes.c_int, ctypes.c_int)(lambda n: intervals.append(n) or 1)
    system.opengl32.wglGetProcAddress.return_value = ctypes.cast(swap_interval, ctypes.c_void_p).value
    assert [system.desktop.set_vsync(False), system.desktop.set_vsync(True), intervals] == [
        True,
        True,
        [0, 1],
    ]
    system.opengl32.wglGetProcAddress.return_value = None
    assert not system.desktop.set_vsync(False)
