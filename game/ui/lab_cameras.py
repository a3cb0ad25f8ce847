"""The lab overlay's own cameras. Both go through portals."""

import math
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, turned
from game.level.rays import Triangles
from game.render.views.eye import moved
from game.sim.moment import Moment, Portal

_FLYING_SPEED = 7.0
_BOOM = vec3(0.7, -3.0, 0.3)  # From the eye.
_WALL_GAP = 0.2


class Flight:
    """Flies where it looks, and through walls."""

    def __init__(self, start: Pose) -> None:
        self._pose = _without_roll(start)
        self._shift = vec3()

    def steer(self, forward: float, right: float, yaw: float, pitch: float, seconds: float) -> None:
        self._pose = _without_roll(self._pose, yaw, pitch)
        speed = _FLYING_SPEED * self._pose.scale
        self._shift = self._shift + self._pose.direction(vec3(right, forward, 0)) * speed * seconds

    def eye(self, portals: Iterable[Portal]) -> Pose:
        self._pose, self._shift = _without_roll(moved(self._pose, self._shift, portals)), vec3()
        return self._pose


def behind_player(moment: Moment, solids: Triangles) -> Pose:
    """Over the player's shoulder, and short of any wall."""
    eye = moment.eye
    boom = eye.direction(_BOOM) * eye.scale
    length, gap = glm.length(boom), _WALL_GAP * eye.scale
    (free,), _ = solids.cast(np.array(eye.position), np.array([boom / length]), length + gap)
    to_wall = eye.position + boom / length * (float(free) + 0.03)
    opened = any(each.through and each.opening.entered(eye.position, to_wall) for each in moment.portals)
    return moved(eye, boom * (1 if opened else max(float(free) - gap, 0) / length), moment.portals)


def _without_roll(pose: Pose, yaw: float = 0.0, pitch: float = 0.0) -> Pose:
    """Turned by those degrees, and with no roll."""
    x, y, z = pose.forward
    yaw += math.degrees(math.atan2(-x, y))
    pitch += math.degrees(math.atan2(z, math.hypot(x, y)))
    return replace(pose, rotation=turned(yaw, min(max(pitch, -89), 89)))
