"""Rays that continue through portals, and treat the joints between panels as closed."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.collision.joints import FLUSH, Cast, cast_closed
from game.sim.collision.physics import Hit
from game.sim.portals import PortalFace, entered

MOST_LEGS = 16


@dataclass(frozen=True, slots=True)
class Path:
    legs: list[tuple[Pose, float]]  # The ray's pose at the start of each straight piece, and its length.
    faces: list[PortalFace]  # The faces that it entered.
    hit: Hit | None

    @property
    def end(self) -> Pose:
        pose, length = self.legs[-1]
        return Pose(pose.position + pose.forward * length, pose.rotation, pose.scale)

    def segments(self) -> tuple[tuple[vec3, vec3], ...]:
        return tuple((pose.position, pose.position + pose.forward * length) for pose, length in self.legs)


def follow(
    start: Pose, length: float, faces: Sequence[PortalFace], cast: Cast, quick: Cast | None = None
) -> Path:
    """Follows `start.forward` for `length` metres, which gates resize along with everything else.

    `quick` is as for `cast_closed`.
    """
    legs: list[tuple[Pose, float]] = []
    passed: list[PortalFace] = []
    pose, skip = start, 0.0
    while True:
        origin, direction = pose.position, pose.forward
        end = origin + direction * length
        face, reach = _first_face(faces, origin, end, length)
        clear = reach - _depth_of_wall(face, direction) if face else reach
        near, far = origin + direction * skip, origin + direction * clear
        hit = cast_closed(cast, near, far, quick) if clear > skip else None
        legs.append((pose, glm.distance(origin, hit.point) if hit else reach))
        if hit or face is None or len(legs) == MOST_LEGS:
            return Path(legs, passed, hit)
        passed.append(face)
        pose = face.through @ Pose(origin + direction * reach, pose.rotation, pose.scale)
        length = (length - reach) * face.through.scale
        skip = _depth_of_wall(face.exit, pose.forward)


def _first_face(
    faces: Sequence[PortalFace], start: vec3, end: vec3, length: float
) -> tuple[PortalFace | None, float]:
    first, nearest = None, 1.0
    for face in faces:
        fraction = entered(face, start, end) if face.enterable else None
        if fraction is not None and fraction < nearest:
            first, nearest = face, fraction
    return first, nearest * length


def _depth_of_wall(face: PortalFace, direction: vec3) -> float:
    return FLUSH / max(abs(glm.dot(direction, face.normal)), 0.05)
