"""How the surface underfoot changes walking, jumping and landing."""

from collections.abc import Callable
from typing import NamedTuple

from pyglm.glm import vec3

# Given a point of a surface and its normal, whether the player bounces there.
Rebounds = Callable[[vec3, vec3], bool]


class Traction(NamedTuple):
    """Each is a multiple of the usual."""

    speed: float = 1.0
    grip: float = 1.0  # How quickly the player speeds up, turns and stops.
    jump: float = 1.0  # The speed of a jump.


PLAIN_FLOOR = Traction()
