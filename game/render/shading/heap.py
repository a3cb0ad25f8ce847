"""Keeps large pictures from fragmenting the C heap."""

import ctypes
import sys

_M_TRIM_THRESHOLD, _M_MMAP_THRESHOLD = -1, -3


def return_large_blocks() -> None:
    """Has glibc map each block of a megabyte or more by itself, and so give it back when it is freed.

    Left alone it soon stops doing that, and a few level changes then hold 200 MB for nothing.
    """
    if sys.platform == "linux" and (mallopt := getattr(ctypes.CDLL(None), "mallopt", None)):
        mallopt(_M_MMAP_THRESHOLD, 1 << 20)
        mallopt(_M_TRIM_THRESHOLD, 16 << 20)  # Or every frame's scratch memory would be given back too.
