"""Every file in sounds/, by name."""

import pkgutil
import zlib
from importlib import import_module

import numpy as np

from tools.sounds import elements, loops, shots
from tools.sounds.files import as_loop, as_once
from tools.sounds.music import SCORES, perform

_MODULES = [
    *(loops, shots),
    *(
        import_module(found.name)
        for found in pkgutil.iter_modules(elements.__path__, f"{elements.__name__}.")
    ),
]
SHOTS = {name: recipe for module in _MODULES for name, recipe in getattr(module, "SHOTS", {}).items()}
LOOPS = {name: recipe for module in _MODULES for name, recipe in getattr(module, "LOOPS", {}).items()}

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
