"""The lines of the report. Each is printed at once, because the next step may crash."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from game.errors import UserError


class Report:
    def __init__(self) -> None:
        self.passed = True

    def fact(self, name: str, value: object) -> None:
        print(f"  {name:<21} {_without_home(str(value))}", flush=True)

    def check(self, name: str, *faults: str) -> None:
        self.passed &= not faults
        for verdict in [f"FAILED: {fault}" for fault in faults] or ["ok"]:
            self.fact(name, verdict)

    @contextmanager
    def attempt(self, name: str) -> Iterator[None]:
        """An exception becomes a failed check, and the report goes on."""
        try:
            yield
        except UserError as error:
            self.check(name, str(error))
        except Exception as error:
            self.check(name, f"{type(error).__name__}: {error}")


def _without_home(text: str) -> str:
    """A report may be posted in public, and the home folder has the player's name in it."""
    home = os.path.expanduser("~").rstrip(os.sep)  # noqa: PTH111 (Path.home raises if there is none)
    return text.replace(home + os.sep, "~" + os.sep) if home else text
