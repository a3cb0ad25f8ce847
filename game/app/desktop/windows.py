"""Windows. Its libraries are passed in, so that a stand-in can take their place on any system."""

from collections.abc import Callable
from ctypes import (
    Structure,
    byref,
    c_int,
    c_int32,
    c_size_t,
    c_ssize_t,
    c_uint,
    c_uint16,
    c_uint32,
    c_void_p,
    sizeof,
)
from typing import Any

from panda3d.core import GraphicsPipe, GraphicsWindow

from game.app.desktop.base import KEYPAD_SCAN_CODES, Desktop, Monitor

_WM_INPUT, _WM_KEYDOWN, _WM_SYSKEYDOWN = 0x00FF, 0x0100, 0x0104
_GWLP_WNDPROC = -4
_RID_INPUT, _RIM_TYPEMOUSE, _MOUSE_MOVE_ABSOLUTE = 0x10000003, 0, 1
_GENERIC_DESKTOP_PAGE, _MOUSE_USAGE = 1, 2
_MONITOR_DEFAULTTOPRIMARY = 1

_EXTENDED = 0x100  # Set in a scan code for the arrows, Home and others that share one with the keypad.
_KEYPAD_KEYS = KEYPAD_SCAN_CODES | {_EXTENDED | 53: "/"}
_MAIN_KEYS = dict(enumerate("1234567890-", start=2)) | {52: ".", 53: "/"}


class _RawInputDevice(Structure):
    _fields_ = (("page", c_uint16), ("usage", c_uint16), ("flags", c_uint32), ("target", c_void_p))


class _RawInputHeader(Structure):
    _fields_ = (("type", c_uint32), ("size", c_uint32), ("device", c_void_p), ("wparam", c_size_t))


class _RawMouseInput(Structure):
    _fields_ = (
        ("header", _RawInputHeader), ("flags", c_uint16), ("buttons", c_uint32 * 2),
        ("x", c_int32), ("y", c_int32), ("extra", c_uint32),
    )  # fmt: skip


class _MonitorInfo(Structure):
    _fields_ = (("size", c_uint32), ("whole", c_int32 * 4), ("work", c_int32 * 4), ("flags", c_uint32))


class Windows(Desktop):
    def __init__(self, user32: Any, opengl32: Any, function_type: Callable[..., Any]) -> None:
        self._user, self._gl, self._function_type = user32, opengl32, function_type
        user32.SetWindowLongPtrW.restype = user32.MonitorFromWindow.restype = c_void_p
        user32.CallWindowProcW.restype = c_ssize_t
        opengl32.wglGetProcAddress.restype = c_void_p
        self._procedures: list[object] = []  # Never freed: a closing window still calls its procedure.
        self._motion: tuple[int, int] | None = None
        self._on_keypad: dict[str, bool] = {}

    def attach(self, window: GraphicsWindow) -> None:
        """Reads the window's messages before Panda does.

        Panda's raw mice keep only a frame's last move, and leave out touchpads and mice plugged in later.
        """

        def procedure(handle: int, message: int, wparam: int, lparam: int) -> int:
            if message == _WM_INPUT:
                self._read_mouse(lparam)
            elif message in (_WM_KEYDOWN, _WM_SYSKEYDOWN):
                self._read_key(lparam)
            return self._user.CallWindowProcW(
                pandas, c_void_p(handle), message, c_size_t(wparam), c_ssize_t(lparam)
            )

        ours = self._function_type(c_ssize_t, c_void_p, c_uint, c_size_t, c_ssize_t)(procedure)
        self._procedures.append(ours)
        pandas = c_void_p(self._user.SetWindowLongPtrW(_handle(window), _GWLP_WNDPROC, ours))
        mice = _RawInputDevice(_GENERIC_DESKTOP_PAGE, _MOUSE_USAGE, 0, _handle(window))
        self._user.RegisterRawInputDevices(byref(mice), 1, sizeof(mice))

    def raw_motion(self) -> tuple[float, float] | None:
        motion = self._motion
        if motion is not None:
            self._motion = (0, 0)
        return motion

    def from_keypad(self, key: str) -> bool:
        return self._on_keypad.get(key, False)

    def monitor(self, pipe: GraphicsPipe, window: GraphicsWindow | None) -> Monitor:
        found = self._user.MonitorFromWindow(_handle(window) if window else None, _MONITOR_DEFAULTTOPRIMARY)
        info = _MonitorInfo(sizeof(_MonitorInfo))
        if not self._user.GetMonitorInfoW(c_void_p(found), byref(info)):
            return super().monitor(pipe, window)
        left, top, right, bottom = info.work
        return Monitor(left, top, right - left, bottom - top)

    def set_vsync(self, on: bool) -> bool:
        address = self._gl.wglGetProcAddress(b"wglSwapIntervalEXT")
        return bool(address and self._function_type(c_int, c_int)(address)(on))

    def _read_mouse(self, packet: int) -> None:
        raw = _RawMouseInput()
        size = c_uint(sizeof(raw))
        copied = self._user.GetRawInputData(
            c_void_p(packet), _RID_INPUT, byref(raw), byref(size), sizeof(_RawInputHeader)
        )
        if copied <= 0 or raw.header.type != _RIM_TYPEMOUSE:
            return
        if raw.flags & _MOUSE_MOVE_ABSOLUTE:  # A pen, a remote desktop or a virtual machine: no counts.
            self._motion = None
        elif raw.x or raw.y:
            right, down = self._motion or (0, 0)
            self._motion = (right + raw.x, down + raw.y)

    def _read_key(self, lparam: int) -> None:
        code = lparam >> 16 & 0x1FF
        if key := _KEYPAD_KEYS.get(code) or _MAIN_KEYS.get(code):
            self._on_keypad[key] = code in _KEYPAD_KEYS


def _handle(window: GraphicsWindow) -> c_void_p:
    return c_void_p(window.get_window_handle().get_int_handle())
