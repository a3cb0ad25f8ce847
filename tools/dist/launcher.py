"""The script that a frozen build starts in. It makes up for what the frozen interpreter lacks."""

import os
import sys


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


# Before any other import: in a folder with accents, an extension module cannot load without it.
ensure_utf8_paths()
if sys.platform == "win32":
    from ctypes import windll

    from tools.dist.console import main_on_windows

    sys.exit(main_on_windows(windll.kernel32, windll.user32))
else:
    from game.cli import main

    sys.exit(main())
