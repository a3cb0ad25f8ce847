"""Every file in sounds/, by name."""

import zlib

import numpy as np

from tools.sounds.files import as_loop, as_once
from tools.sounds.loops import LOOPS
from tools.sounds.music import SCORES, perform
from tools.sounds.shots import SHOTS

FILES = (
    *(f"{name}.ogg" for name in SHOTS),
    *(f"{name}.wav" for name in LOOPS),
    *(f"music_{name}.ogg" for name in SCORES),
)


def make(file_name: str) -> bytes:
    name = file_name.partition(".")[0]
    rng = np.random.default_rng(zlib.crc32(name.encode()))  # A new sound changes no other.
    if name in LOOPS:
        return as_loop(LOOPS[name](rng))
    if name in SHOTS:
        return as_once(SHOTS[name](rng))
    return as_once(perform(rng, SCORES[name.removeprefix("music_")]))
