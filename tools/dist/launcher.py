"""The script that a frozen build starts in. It makes up for what the frozen interpreter lacks."""

import io
import os
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from game.cli import main

_ERROR_ICON = 0x10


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


def main_on_windows(kernel32: Any, user32: Any) -> int:
    """Double-clicked, or with a level dropped on it, the game gets a console of its own, and closes it.

    Windows Terminal cannot be hidden, but it closes when its last program lets go.
    """
    import ctypes  # Imported late: on Linux no extension module may load before ensure_utf8_paths.

    from_explorer = len(sys.argv) == 1 or (len(sys.argv) == 2 and Path(sys.argv[1]).is_file())
    if not from_explorer or kernel32.GetConsoleProcessList((ctypes.c_uint * 2)(), 2) != 1:
        return main()
    # Native code still writes to these, and a freed console's handles may be given to other files.
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for descriptor in (1, 2):
        os.dup2(nowhere, descriptor)
    kernel32.FreeConsole()
    with io.StringIO() as said, redirect_stdout(said), redirect_stderr(said):
        status = main()
        if status and (message := said.getvalue().strip()):
            user32.MessageBoxW(None, message[-2000:], "Elsewall", _ERROR_ICON)
    return status


if __name__ == "__main__":
    ensure_utf8_paths()
    if sys.platform == "win32":
        from ctypes import windll

        sys.exit(main_on_windows(windll.kernel32, windll.user32))
    sys.exit(main())
