"""The script that a frozen build starts in. It makes up for what the frozen interpreter lacks."""

import os
import sys

from game.cli import main


def ensure_utf8_paths() -> None:
    """With no locale set, the frozen interpreter cannot name a file outside ASCII. Start again with one."""
    if (
        os.name == "posix"
        and sys.getfilesystemencoding() != "utf-8"
        and os.environ.get("LC_ALL") != "C.UTF-8"
    ):
        os.environ["LC_ALL"] = "C.UTF-8"
        with open("/proc/self/cmdline", "rb") as words:  # noqa: PTH123 (sys.argv is already garbled)
            os.execv("/proc/self/exe", words.read().split(b"\0")[:-1])


def main_without_console() -> int:
    """Double-clicked on Windows, the game gets a console of its own. Show it only to report a failure."""
    if sys.platform != "win32":
        return main()
    import ctypes

    kernel, user = ctypes.windll.kernel32, ctypes.windll.user32
    if len(sys.argv) > 1 or kernel.GetConsoleProcessList((ctypes.c_uint * 2)(), 2) != 1:
        return main()
    hidden, shown = 0, 5
    user.ShowWindow(kernel.GetConsoleWindow(), hidden)
    status = main()
    if status:
        user.ShowWindow(kernel.GetConsoleWindow(), shown)
        input("Press Enter to close.")
    return status


ensure_utf8_paths()
sys.exit(main_without_console())
