"""Direct calls to the window system, for what Panda3D lacks. See docs/platforms.md."""

import sys
from functools import cache

from game.app.desktop.base import Desktop


@cache
def current() -> Desktop:
    """Call once Panda has reached the display."""
    if sys.platform == "win32":
        import ctypes

        from game.app.desktop.windows import Windows

        return Windows(ctypes.WinDLL("user32"), ctypes.WinDLL("opengl32"), ctypes.WINFUNCTYPE)
    if sys.platform == "linux":
        from game.app.desktop.x11 import X11

        return X11()
    return Desktop()
