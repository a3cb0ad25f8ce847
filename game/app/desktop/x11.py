"""X11 and XWayland, through a connection of our own beside Panda's."""

import ctypes
from ctypes import CDLL, POINTER, Structure, byref, c_char_p, c_int, c_long, c_uint, c_ulong, c_void_p

from panda3d.core import GraphicsPipe, GraphicsWindow

from game.app.desktop.base import KEYPAD_SCAN_CODES, Desktop, Monitor

_KEY_PRESS, _MAPPING_NOTIFY, _KEY_PRESS_MASK = 2, 34, 1
_CORE_KEYBOARD = 0x100
_GROUP_SHIFT = 13  # Where an event's state holds the layout in use.
_KEYCODE_OFFSET = 8  # An X keycode is Linux's code plus this.

_ROWS = {2: "1234567890-=", 16: "qwertyuiop[]", 30: "asdfghjkl;'`", 43: "\\zxcvbnm,./", 86: "<"}
_MAIN_KEYS = {first + index: key for first, row in _ROWS.items() for index, key in enumerate(row)}
_KEYPAD_KEYS = KEYPAD_SCAN_CODES | {98: "/"}

# The accents that dead keys print, from the keysym dead_grave on.
_DEAD_KEYS = dict(enumerate("`\u00b4^~\u00af\u02d8\u02d9\u00a8\u02da\u02dd\u02c7\u00b8\u02db", start=0xFE50))
_UNICODE_KEYSYMS = 0x1000000


class _KeyEvent(Structure):
    """XKeyEvent, padded to hold any XEvent."""

    _fields_ = (
        ("type", c_int), ("serial", c_ulong), ("send_event", c_int), ("display", c_void_p),
        ("windows_and_time", c_ulong * 4), ("positions", c_int * 4), ("state", c_uint), ("keycode", c_uint),
        ("padding", c_long * 24),
    )  # fmt: skip


class _MonitorInfo(Structure):
    _fields_ = (
        ("name", c_ulong), ("primary", c_int), ("automatic", c_int), ("output_count", c_int),
        ("area", c_int * 4), ("millimetres", c_int * 2), ("outputs", c_void_p),
    )  # fmt: skip


def _optional_library(name: str) -> CDLL | None:
    try:
        return CDLL(name)
    except OSError:
        return None


class X11(Desktop):
    def __init__(self) -> None:
        self._x = CDLL("libX11.so.6")
        self._randr = _optional_library("libXrandr.so.2")
        self._xkbcommon = _optional_library("libxkbcommon.so.0")
        self._x.XOpenDisplay.restype = c_void_p
        self._x.XDefaultRootWindow.restype = c_ulong
        self._display = c_void_p(self._x.XOpenDisplay(None))
        if not self._display:
            raise OSError("The X server refused a second connection.")
        self._root = c_ulong(self._x.XDefaultRootWindow(self._display))
        self._on_keypad: dict[str, bool] = {}

    def attach(self, window: GraphicsWindow) -> None:
        self._x.XSelectInput(self._display, _handle(window), c_long(_KEY_PRESS_MASK))
        self._x.XSync(self._display, False)

    def poll(self) -> None:
        event = _KeyEvent()
        while self._x.XPending(self._display):
            self._x.XNextEvent(self._display, byref(event))
            if event.type == _MAPPING_NOTIFY:
                self._x.XRefreshKeyboardMapping(byref(event))
            elif event.type == _KEY_PRESS:
                code = event.keycode - _KEYCODE_OFFSET
                if key := _KEYPAD_KEYS.get(code) or _MAIN_KEYS.get(code):
                    self._on_keypad[key] = code in _KEYPAD_KEYS

    def from_keypad(self, key: str) -> bool:
        self._x.XSync(self._display, False)  # Panda's copy of the event may have come before ours.
        self.poll()
        return self._on_keypad.get(key, False)

    def monitor(self, pipe: GraphicsPipe, window: GraphicsWindow | None) -> Monitor:
        monitors = self._monitors()
        if not monitors:
            return super().monitor(pipe, window)
        if window is None:
            return monitors[0]
        x, y = self._centre(window)
        under = (m for m in monitors if 0 <= x - m.x < m.width and 0 <= y - m.y < m.height)
        return next(under, monitors[0])

    def key_labels(self, window: GraphicsWindow) -> dict[str, str]:
        """Panda's own come in the locale's encoding, and always from the first of several layouts."""
        state = (ctypes.c_ubyte * 32)()  # An XkbStateRec, which begins with the group.
        self._x.XkbGetState(self._display, _CORE_KEYBOARD, state)
        self.poll()
        labels = {}
        for code, key in _MAIN_KEYS.items():
            keysym, used = c_ulong(), c_uint()
            self._x.XkbLookupKeySym(
                self._display, code + _KEYCODE_OFFSET, state[0] << _GROUP_SHIFT, byref(used), byref(keysym)
            )
            labels[key] = self._character(keysym.value)
        return labels

    def set_vsync(self, on: bool) -> bool:
        """Panda uses GLX_SGI_swap_control, for which an interval of 0 is an error."""
        gl = CDLL("libGL.so.1")
        gl.glXGetCurrentDisplay.restype = gl.glXGetProcAddressARB.restype = c_void_p
        gl.glXGetCurrentDrawable.restype, gl.glXQueryExtensionsString.restype = c_ulong, c_char_p
        display, drawable = c_void_p(gl.glXGetCurrentDisplay()), gl.glXGetCurrentDrawable()
        if not display or not drawable:
            return False
        offered = (gl.glXQueryExtensionsString(display, self._x.XDefaultScreen(display)) or b"").split()
        if b"GLX_EXT_swap_control" in offered:
            address = gl.glXGetProcAddressARB(b"glXSwapIntervalEXT")
            ctypes.CFUNCTYPE(None, c_void_p, c_ulong, c_int)(address)(display, drawable, on)
            return True
        if b"GLX_MESA_swap_control" in offered:
            return not ctypes.CFUNCTYPE(c_int, c_uint)(gl.glXGetProcAddressARB(b"glXSwapIntervalMESA"))(on)
        return False

    def _monitors(self) -> list[Monitor]:
        """The primary one first. Panda knows only the rectangle round them all."""
        if not self._randr or not hasattr(self._randr, "XRRGetMonitors"):
            return []
        if not self._randr.XRRQueryExtension(self._display, byref(c_int()), byref(c_int())):
            return []
        count = c_int()
        self._randr.XRRGetMonitors.restype = POINTER(_MonitorInfo)
        found = self._randr.XRRGetMonitors(self._display, self._root, True, byref(count))
        if not found:
            return []
        monitors = [Monitor(*info.area) for info in sorted(found[: count.value], key=lambda m: -m.primary)]
        self._randr.XRRFreeMonitors(found)
        return monitors

    def _centre(self, window: GraphicsWindow) -> tuple[int, int]:
        """Panda's origin is at times relative to the window manager's frame."""
        x, y = c_int(), c_int()
        middle = (window.get_x_size() // 2, window.get_y_size() // 2)
        self._x.XTranslateCoordinates(
            self._display, _handle(window), self._root, *middle, byref(x), byref(y), byref(c_ulong())
        )
        return x.value, y.value

    def _character(self, keysym: int) -> str:
        if keysym in _DEAD_KEYS:
            return _DEAD_KEYS[keysym]
        if keysym < 0x100 or 0 < keysym - _UNICODE_KEYSYMS <= 0x10FFFF:
            return chr(keysym % _UNICODE_KEYSYMS)
        return chr(self._xkbcommon.xkb_keysym_to_utf32(keysym)) if self._xkbcommon else ""


def _handle(window: GraphicsWindow) -> c_ulong:
    return c_ulong(window.get_window_handle().get_int_handle())
