"""The last small moves of the camera, each of which must respect the portals."""

import math
from collections.abc import Iterable
from dataclasses import replace

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Pose
from game.sim.moment import Moment, Portal

# Seen exactly edge on, an opening has no inside to draw. The eye keeps this far from its plane.
STANDOFF = 5e-4

_BOB_METRES = 0.035
_BOB_STRIDE = 1.9  # Metres walked for each dip.
_BOB_FULL_SPEED = 4.0


def moved(eye: Pose, shift: vec3, portals: Iterable[Portal]) -> Pose:
    """The eye after `shift`, carried through the portal that it goes into on the way, if any."""
    end = replace(eye, position=eye.position + shift)
    for portal in portals:
        if portal.through and portal.opening.entered(eye.position, end.position) is not None:
            return portal.through @ end
    return end


def off_planes(eye: Pose, portals: Iterable[Portal]) -> Pose:
    """The eye, moved out to the standoff if it is in an opening's plane, or by rounding just behind."""
    standoff = STANDOFF * max(1.0, glm.length(eye.position) / 200)  # Floats are coarser far from the origin.
    touched = [
        (distance, portal.opening)
        for portal in portals
        if abs(distance := portal.opening.distance(eye.position)) < standoff
        and portal.opening.covers(eye.position)
    ]
    if not touched:
        return eye
    distance, opening = max(touched, key=lambda pair: pair[0])  # A two-sided gate: the side that it is on.
    return replace(eye, position=eye.position + opening.normal * (standoff - distance))


class HeadBob:
    def __init__(self) -> None:
        self._time = self._walked = self._swing = 0.0

    def shift(self, moment: Moment, amount: float) -> vec3:
        elapsed, self._time = min(max(moment.time - self._time, 0), 0.1), moment.time
        speed = glm.length(moment.player.velocity.xy) / moment.eye.scale if moment.hands.grounded else 0.0
        self._walked += speed * elapsed
        self._swing += (min(speed / _BOB_FULL_SPEED, 1) - self._swing) * min(10 * elapsed, 1)
        dip = math.sin(math.pi * self._walked / _BOB_STRIDE) ** 2
        return UP * (-_BOB_METRES * amount * self._swing * dip * moment.eye.scale)
