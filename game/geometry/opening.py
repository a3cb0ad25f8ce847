"""A portal or gate: a pair of openings, and the transform that carries one to the other."""

from __future__ import annotations

import math
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import Pose

PORTAL_WIDTH = 1.5
PORTAL_HEIGHT = 2.5
PORTAL_CORNER = 0.5
PORTAL_SIZES = (0.5, 1.0, 2.0)  # What the gun can shoot, as multiples of those.

_HALF_TURN = Pose(rotation=quat(0, 0, 0, 1))


@dataclass(frozen=True, slots=True)
class Opening:
    """A rounded rectangle in its pose's XZ plane, with its front toward +Y.

    The sizes are in metres. The pose's scale only sets how much a crossing resizes what passes.
    """

    pose: Pose
    half_width: float = PORTAL_WIDTH / 2
    half_height: float = PORTAL_HEIGHT / 2
    corner: float = PORTAL_CORNER

    @property
    def centre(self) -> vec3:
        return self.pose.position

    @property
    def normal(self) -> vec3:
        return self.pose.forward

    @property
    def up(self) -> vec3:
        return self.pose.up

    @property
    def right(self) -> vec3:
        return self.pose.right

    def offset(self, point: vec3) -> vec3:
        """Metres from the centre: across, in front, and up."""
        return glm.conjugate(self.pose.rotation) * (point - self.pose.position)

    def at(self, across: float, up: float, in_front: float = 0.0) -> vec3:
        return self.pose.position + self.pose.direction(vec3(across, in_front, up))

    def distance(self, point: vec3) -> float:
        """Signed distance from the plane, positive in front."""
        return self.offset(point).y

    def covers(self, point: vec3, margin: float = 0.0) -> bool:
        """Whether `point`, seen square on, lies inside the outline grown by `margin`."""
        x, _, z = self.offset(point)
        corner = self.corner
        x, z = abs(x) - self.half_width + corner, abs(z) - self.half_height + corner
        return (math.hypot(x, z) if x > 0 and z > 0 else x if x > z else z) <= corner + margin

    def corners(self) -> list[vec3]:
        """The corners of the bounding rectangle, in order round it."""
        signs = ((-1, -1), (-1, 1), (1, 1), (1, -1))
        return [self.at(x * self.half_width, z * self.half_height) for x, z in signs]

    def entered(self, start: vec3, end: vec3) -> float | None:
        """How far along the segment, 0 to 1, it passes in through the front; None if it does not."""
        before, after = self.distance(start), self.distance(end)
        if not before >= 0 > after:
            return None
        fraction = before / (before - after)
        return fraction if self.covers(start + (end - start) * fraction) else None

    def flipped(self) -> Opening:
        """The same opening, seen from behind."""
        return Opening(self.pose @ _HALF_TURN, self.half_width, self.half_height, self.corner)


def portal_opening(pose: Pose) -> Opening:
    """A gun portal whose size is the pose's scale."""
    size = pose.scale
    return Opening(pose, PORTAL_WIDTH / 2 * size, PORTAL_HEIGHT / 2 * size, PORTAL_CORNER * size)


def crossing(entry: Opening, exit_: Opening) -> Pose:
    """What going in at `entry` and out at `exit_` does to cameras, bodies, rays and sound."""
    return exit_.pose @ _HALF_TURN @ entry.pose.inverse()
