"""Where a thing is. Metres, Z up; a thing's forward is its local +Y and its right is +X.

glm vectors are mutable and `+=` changes them in place, so write `a = a + b` for any that is shared.
"""

from __future__ import annotations

from dataclasses import dataclass, field

from pyglm import glm
from pyglm.glm import mat4, quat, vec3

RIGHT = vec3(1, 0, 0)
FORWARD = vec3(0, 1, 0)
UP = vec3(0, 0, 1)
ZERO = vec3()
UNTURNED = quat()


@dataclass(frozen=True, slots=True)
class Pose:
    """A similarity transform. It is both a body's place and what a portal does to space."""

    position: vec3 = field(default_factory=vec3)
    rotation: quat = field(default_factory=quat)
    scale: float = 1.0

    @property
    def right(self) -> vec3:
        return self.rotation * RIGHT

    @property
    def forward(self) -> vec3:
        return self.rotation * FORWARD

    @property
    def up(self) -> vec3:
        return self.rotation * UP

    def direction(self, local: vec3) -> vec3:
        """Turns a vector and keeps its length."""
        return self.rotation * local

    def point(self, local: vec3) -> vec3:
        return self.position + self.rotation * local * self.scale

    def local(self, point: vec3) -> vec3:
        """Undoes `point`."""
        return glm.conjugate(self.rotation) * (point - self.position) / self.scale

    def __matmul__(self, inner: Pose) -> Pose:
        """`inner`, carried by this transform."""
        rotation = glm.normalize(self.rotation * inner.rotation)
        return Pose(self.point(inner.position), rotation, self.scale * inner.scale)

    def inverse(self) -> Pose:
        return Pose(self.local(vec3()), glm.conjugate(self.rotation), 1 / self.scale)

    def matrix(self) -> mat4:
        return glm.translate(self.position) * glm.mat4_cast(self.rotation) * glm.scale(vec3(self.scale))


def facing(forward: vec3, up: vec3 = UP) -> quat:
    """The rotation that looks along `forward`, with its top as near to `up` as it can be."""
    forward = glm.normalize(forward)
    right = glm.cross(forward, up)
    if glm.length(right) < 1e-5:
        right = glm.cross(forward, FORWARD if abs(forward.y) < 0.9 else UP)
    right = glm.normalize(right)
    return glm.quat_cast(glm.mat3(right, forward, glm.cross(right, forward)))


def turned(yaw: float, pitch: float = 0.0, roll: float = 0.0) -> quat:
    """Degrees. Yaw 0 looks along +Y and grows to the left; pitch grows upward."""
    return (
        glm.angleAxis(glm.radians(yaw), UP)
        * glm.angleAxis(glm.radians(pitch), RIGHT)
        * glm.angleAxis(glm.radians(roll), FORWARD)
    )


def spin_between(before: quat, after: quat) -> vec3:
    """The axis of a small turn, times its radians."""
    if before == after:
        return vec3()
    turn = after * glm.conjugate(before)
    return vec3(turn.x, turn.y, turn.z) * (2 / turn.w)


@dataclass(frozen=True, slots=True)
class Box:
    """An oriented box."""

    centre: vec3
    rotation: quat
    half: vec3

    def local(self, point: vec3) -> vec3:
        return glm.conjugate(self.rotation) * (point - self.centre)

    def nearest(self, point: vec3) -> vec3:
        """The point of the box that is nearest to `point`."""
        centre, rotation, half = self.centre, self.rotation, self.half
        return centre + rotation * glm.clamp(glm.conjugate(rotation) * (point - centre), -half, half)

    def contains(self, point: vec3, margin: float = 0.0) -> bool:
        x, y, z = glm.abs(glm.conjugate(self.rotation) * (point - self.centre)) - self.half
        return x <= margin and y <= margin and z <= margin

    def grown(self, margin: float) -> Box:
        return Box(self.centre, self.rotation, self.half + margin)

    def entered(self, start: vec3, end: vec3) -> float | None:
        """How far along the segment, 0 to 1, it is first inside; None if it never is."""
        first, last = 0.0, 1.0
        for before, after, half in zip(self.local(start), self.local(end), self.half, strict=True):
            if min(before, after) > half or max(before, after) < -half:
                return None
            if before != after:
                near, far = sorted((side - before) / (after - before) for side in (-half, half))
                first, last = max(first, near), min(last, far)
        return first if first <= last else None

    def corners(self) -> list[vec3]:
        signs = (vec3(x, y, z) for x in (-1, 1) for y in (-1, 1) for z in (-1, 1))
        return [self.centre + self.rotation * (self.half * sign) for sign in signs]
