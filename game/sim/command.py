"""The player's input for one tick. Keys, mouse and scripts all produce this."""

from dataclasses import dataclass

TICK_RATE = 120
TICK = 1 / TICK_RATE


@dataclass(frozen=True, slots=True)
class Command:
    forward: float = 0  # From -1 to 1. Keys give the ends, and a stick the values between.
    right: float = 0
    # Degrees to turn left and up. Changes rather than angles, so that they stay right across a portal.
    yaw: float = 0.0
    pitch: float = 0.0
    # The rest are true only on the tick of the press.
    jump: bool = False
    use: bool = False
    fire_a: bool = False
    fire_b: bool = False
    throw_ball: bool = False
    recall_ball: bool = False
    larger: bool = False  # One step in the size of the next shots.
    smaller: bool = False
