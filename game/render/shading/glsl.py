"""Loads the GLSL in shaders/, with includes and variants."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from panda3d.core import Shader

from game.assets import SHADERS

_INCLUDE = re.compile(r'^#include "(.+)"$', re.MULTILINE)


class Variant(NamedTuple):
    vertex: str
    fragment: str
    defines: tuple[str, ...]


loaded: dict[Variant, Shader] = {}


def load_shader(vertex: str, fragment: str, defines: Iterable[str] = ()) -> Shader:
    """Each define is a name, or a name and a value. A variant is compiled once for each context."""
    variant = Variant(vertex, fragment, tuple(sorted(defines)))
    if variant not in loaded:
        stages = (source(name, variant.defines) for name in (vertex, fragment))
        loaded[variant] = Shader.make(Shader.SL_GLSL, *stages)
    return loaded[variant]


def source(name: str, defines: Iterable[str] = ()) -> str:
    """One stage, as the driver gets it."""
    header = "#version 150\n" + "".join(f"#define {define}\n" for define in defines)
    return header + _with_includes("safe.glsl") + _with_includes(name)


def _with_includes(name: str) -> str:
    return _INCLUDE.sub(lambda match: _with_includes(match[1]), (SHADERS / name).read_text(encoding="utf-8"))
