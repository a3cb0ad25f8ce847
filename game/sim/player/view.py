"""Where the player looks, and the smoothing that hides what steps and portals do to the body."""

import math

from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import FORWARD, RIGHT, UNTURNED, UP, ZERO, Pose, turned
from game.sim.command import TICK

EYE_ABOVE_CENTRE = 0.75
SWAY_KEPT = math.exp(-13 * TICK)
MOST_BELOW, MOST_ABOVE = 0.5, 0.35
RIGHTING = 6.0  # Per second, at the usual setting.
LEAST_RIGHTING = 20.0  # Degrees a second, so that it ends.
STEEP = 60.0  # Degrees of pitch.


class View:
    def __init__(self, rotation: quat) -> None:
        self.yaw = _yaw_of(rotation * FORWARD)
        self.pitch = 0.0
        self.lean = quat()  # Camera tilt left by a crossing, which eases out. It is visual only.
        self.sway = vec3()  # How far the eye lags behind its place on the body.
        self.stiff = vec3()  # The part of `sway` that has not begun to decay, so a crossing has no jerk.

    @property
    def heading(self) -> quat:
        return glm.angleAxis(math.radians(self.yaw), UP)

    @property
    def rotation(self) -> quat:
        return turned(self.yaw, self.pitch)

    def offset(self, scale: float) -> vec3:
        """From the body's centre to the eye."""
        return UP * (EYE_ABOVE_CENTRE * scale) + self.sway

    def turn(self, yaw: float, pitch: float) -> None:
        self.yaw = wrapped(self.yaw + yaw)
        self.pitch = limited_pitch(self.pitch + pitch)

    def settle(self, righting_speed: float) -> None:
        if self.sway != ZERO:
            self.sway = self.stiff + (self.sway - self.stiff) * SWAY_KEPT
            self.stiff = self.stiff * SWAY_KEPT
            if glm.length2(self.sway) + glm.length2(self.stiff) < 1e-8:
                self.sway, self.stiff = vec3(), vec3()
        if self.lean != UNTURNED:
            angle = math.degrees(2 * math.acos(min(abs(self.lean.w), 1.0)))
            step = (angle * RIGHTING + LEAST_RIGHTING) * righting_speed * TICK
            self.lean = glm.slerp(self.lean, quat(), step / angle) if step < angle else quat()

    def smooth_step(self, rise: float, scale: float) -> None:
        """Leaves the eye behind a body that has stepped up or down."""
        lag = self.sway.z
        lag = glm.clamp(lag - rise, min(lag, -MOST_BELOW * scale), max(lag, MOST_ABOVE * scale))
        self.sway = vec3(self.sway.xy, lag)

    def cross(self, through: Pose) -> None:
        """Carries the view through a portal unchanged, split into yaw, pitch and a lean that eases out."""
        aim = through.rotation * self.rotation
        shown = aim * self.lean
        forward = aim * FORWARD
        # Near straight up or down, keeping the aim exact could take half a turn of roll. Tipping is gentler.
        steep = abs(forward.z) > math.sin(math.radians(STEEP))
        self.yaw = _yaw_of(glm.cross(UP, aim * RIGHT) if steep else forward)
        self.pitch = limited_pitch(
            math.degrees(math.atan2(forward.z, glm.dot(forward, self.heading * FORWARD)))
        )
        self.lean = glm.normalize(glm.conjugate(self.rotation) * shown)

    def toward(self, direction: vec3) -> tuple[float, float]:
        """The turn, left and up, that would look that way."""
        across = math.hypot(direction.x, direction.y)
        yaw = wrapped(_yaw_of(direction) - self.yaw) if across > 1e-4 else 0.0
        return yaw, math.degrees(math.atan2(direction.z, across)) - self.pitch


def wrapped(degrees: float) -> float:
    return (degrees + 180) % 360 - 180


def limited_pitch(degrees: float) -> float:
    return -90.0 if degrees < -90.0 else 90.0 if degrees > 90.0 else degrees


def _yaw_of(direction: vec3) -> float:
    return math.degrees(math.atan2(-direction.x, direction.y))
