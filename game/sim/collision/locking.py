"""Keeps Python and Panda from waiting for each other for ever.

Panda has one lock for all of Bullet, and holds it while it asks our filter, which is Python. If anything
else calls Bullet before the filter returns, the process hangs. Another thread could, and so could the
garbage collector, by freeing an old world.
"""

import gc
import threading
from collections.abc import Callable
from functools import wraps
from typing import Any, ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

BULLET = threading.RLock()


def exclusive(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """For every way into the simulation that can reach Bullet: one thread at a time."""

    @wraps(function)
    def locked(*arguments: Arguments.args, **options: Arguments.kwargs) -> Result:
        with BULLET:
            return function(*arguments, **options)

    return locked


def uncollected(call: Callable[..., Any], *arguments: Any) -> None:
    """For a Bullet call that can run the filter: holds the garbage collector back."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        call(*arguments)
    finally:
        if collecting:
            gc.enable()
