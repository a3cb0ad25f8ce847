"""The limits of size at gun portals. A gate clamps a body's size instead."""

from collections.abc import Sequence
from dataclasses import replace

from game.geometry.pose import Pose
from game.sim.portals import PortalFace
from game.sim.units import LARGEST, SMALLEST, resized

ROUNDING = 1.001  # The ratio of two gates is seldom exact.


def within_limits(scale: float, face: PortalFace) -> bool:
    """Whether a body of that scale may go in. With a clamp, a trip there and back would change its size."""
    return face.style == "gate" or SMALLEST / ROUNDING <= scale * face.through.scale <= LARGEST * ROUNDING


def limited_widths(legs: list[tuple[Pose, float]], faces: Sequence[PortalFace]) -> list[tuple[Pose, float]]:
    """A beam is never refused, and only its width is limited. The way back still undoes the whole ratio."""
    if all(face.style == "gate" or face.through.scale == 1 for face in faces):
        return legs
    return [(replace(pose, scale=resized(pose.scale, 1.0)), length) for pose, length in legs]
