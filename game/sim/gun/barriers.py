"""Barriers: boxes that stop shots and let bodies through. No shot portal lies across one."""

from collections.abc import Iterable

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Box, Pose
from game.sim.collision.space import BoxSolid

WAY_ROUND = 0.7  # The player's width. A narrower gap between a barrier and a wall cannot be walked through.


def barriers_among(solids: Iterable[BoxSolid]) -> list[Box]:
    return [solid.box for solid in solids if solid.is_barrier]


def extended_to(wall: Pose, barrier: Box) -> Box:
    """The barrier, continued in its own plane toward the wall, in case it stops just short."""
    if wall.local(barrier.centre).y <= 0:
        return barrier
    toward = glm.conjugate(barrier.rotation) * -wall.forward
    toward[min(range(3), key=lambda axis: barrier.half[axis])] = 0
    growth: vec3 = toward * (WAY_ROUND / 2)
    return Box(barrier.centre + barrier.rotation * growth, barrier.rotation, barrier.half + glm.abs(growth))
