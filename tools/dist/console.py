"""The console that Windows gives a frozen build."""

import ctypes
import io
import os
import sys
from contextlib import redirect_stderr, redirect_stdout
from pathlib import Path
from typing import Any

from game.cli import main

_ERROR_ICON = 0x10


def main_on_windows(kernel32: Any, user32: Any) -> int:
    """Double-clicked, or with a level dropped on it, the game gets a console of its own, and closes it.

    Windows Terminal cannot be hidden, but it closes when its last program detaches.
    """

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
