"""How the surface underfoot changes walking."""

from typing import NamedTuple


class Traction(NamedTuple):
    """Each is a multiple of the usual."""

    speed: float = 1.0
    grip: float = 1.0  # How quickly the player speeds up, turns and stops.
    jump: float = 1.0  # The speed of a jump.


PLAIN_FLOOR = Traction()
