"""Loads the GLSL in shaders/, with includes and variants."""

import re
from collections.abc import Iterable
from functools import cache

from panda3d.core import Shader

from game.assets import SHADERS

_INCLUDE = re.compile(r'^#include "(.+)"$', re.MULTILINE)
_VERSION = re.compile(r"^#version .*$", re.MULTILINE)


def load_shader(vertex: str, fragment: str, defines: Iterable[str] = ()) -> Shader:
    """Each define is a name, or a name and a value. A variant is compiled once in a process."""
    return _variant(vertex, fragment, tuple(sorted(defines)))


@cache
def _variant(vertex: str, fragment: str, defines: tuple[str, ...]) -> Shader:
    header = "#version 150\n" + "".join(f"#define {define}\n" for define in defines)
    return Shader.make(Shader.SL_GLSL, header + _source(vertex), header + _source(fragment))


def _source(name: str) -> str:
    text = _VERSION.sub("", (SHADERS / name).read_text(encoding="utf-8"))
    return _INCLUDE.sub(lambda match: _source(match[1]), text)
