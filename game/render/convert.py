"""From glm to Panda."""

from panda3d.core import LMatrix4
from pyglm.glm import mat4


def panda_matrix(matrix: mat4) -> LMatrix4:
    """glm's columns are Panda's rows."""
    first, second, third, fourth = matrix.to_tuple()
    return LMatrix4(*first, *second, *third, *fourth)
