"""The one description of redirected sunlight. The rules and the picture both work from it."""

from __future__ import annotations

from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose

CLEARANCE = 0.015  # Metres in front of an opening in which nothing casts a shadow: its own wall is there.


@dataclass(frozen=True, slots=True)
class Shaft:
    """Parallel light that leaves an opening.

    A point is lit if the way back to the opening is clear, and `source` lights the matching point of
    the inlet: the other portal, or the mirror itself.
    """

    opening: Opening
    direction: vec3
    length: float  # Enough to leave the level.
    strength: float  # Times plain sunlight.
    to_inlet: Pose
    source: Shaft | None = None  # None is the sun.
    body: int | None = None  # The id of the prop that reflects it, if it does not come from a portal.

    @property
    def inlet(self) -> Pose:
        return self.to_inlet @ self.opening.pose

    @property
    def turns(self) -> int:
        """How many portals and mirrors its light has met."""
        return 1 + (self.source.turns if self.source else 0)

    def start_of(self, point: vec3) -> vec3 | None:
        """Where the ray that passes through the point leaves the opening. None if no ray does."""
        opening = self.opening
        along = opening.distance(point) / glm.dot(self.direction, opening.normal)
        if not 0 < along < self.length:
            return None
        start = point - self.direction * along
        return start if opening.covers(start) else None

    def may_touch(self, centre: vec3, radius: float) -> bool:
        """False if the sphere is certainly outside it."""
        opening = self.opening
        offset, way = opening.offset(centre), glm.conjugate(opening.pose.rotation) * self.direction
        if offset.y < -radius or offset.y > self.length * way.y + radius:
            return False
        return all(
            abs(offset[axis] * way.y - offset.y * way[axis])
            <= half * way.y + radius * (way.y**2 + way[axis] ** 2) ** 0.5
            for axis, half in ((0, opening.half_width), (2, opening.half_height))
        )
