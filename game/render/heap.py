"""Tunes glibc's allocator, so that the memory of decoded textures goes back to the system."""

import ctypes
import sys
from collections.abc import Callable

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


def return_large_blocks() -> None:
    """Fixes the mmap threshold at 1 MB, so that larger blocks are unmapped as soon as they are freed.

    By default glibc keeps raising the threshold, and a few level changes then waste 200 MB.
    """
    if mallopt := _glibc_function("mallopt"):
        mallopt(_M_MMAP_THRESHOLD, 1 << 20)
        mallopt(_M_TRIM_THRESHOLD, 16 << 20)  # Keeps each frame's scratch memory from being returned too.


def trim_heap() -> None:
    """Returns freed memory that glibc would keep: tens of megabytes, after decoding a level's textures."""
    if trim := _glibc_function("malloc_trim"):
        trim(0)


def _glibc_function(name: str) -> Callable[..., int] | None:
    """None on other systems, and with a C library that lacks it."""
    return getattr(ctypes.CDLL(None), name, None) if sys.platform == "linux" else None
