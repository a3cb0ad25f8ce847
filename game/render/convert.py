"""Between Panda's types and those of glm and numpy."""

from typing import Any

from panda3d.core import LMatrix4
from pyglm.glm import mat4


def panda_matrix(matrix: mat4) -> LMatrix4:
    """glm's columns are Panda's rows."""
    first, second, third, fourth = matrix.to_tuple()
    return LMatrix4(*first, *second, *third, *fourth)


def bytes_of(array: Any) -> memoryview:
    """A view of one of Panda's arrays, whose stubs do not say that they are buffers."""
    return memoryview(array).cast("B")
