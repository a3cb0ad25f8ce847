"""A patch of level floor with none of the level near, where a walk needs no contacts to be found."""

from __future__ import annotations

from pyglm.glm import vec3

from game.sim.collision.capsule import Contact, TriangleObstacle
from game.sim.collision.mesh import Mesh
from game.sim.player.surroundings import RADIUS, SPINE

ROUNDING = 0.002  # Kept from every limit, so that the patch never claims a doubtful place.


class OpenFloor:
    """Where a capsule at this height is over one triangle, and clear of all that are not in its plane."""

    def __init__(
        self, mesh: Mesh, footing: Contact, floor: TriangleObstacle, centre: vec3, scale: float
    ) -> None:
        self.footing = footing
        x, y, z = centre
        self._height, self._scale = z, scale
        radius, spine = RADIUS * scale + ROUNDING, SPINE * scale
        bottom, top = z - spine - radius, z + spine + radius
        triangles, (left, near, low, right, far, high) = mesh.gathered
        for x0, y0, z0, x1, y1, z1, index in triangles:
            if z0 > top or z1 < bottom or x1 <= left or x0 >= right or y1 <= near or y0 >= far:
                continue
            if not (z0 == z1 == floor.height and mesh.surfaces.item(index) == floor.surface):
                # The side on which it is farthest off gives up the least.
                gap = max(x - x1, x0 - x, y - y1, y0 - y)
                if gap == x - x1:
                    left = max(left, x1)
                elif gap == x0 - x:
                    right = min(right, x0)
                elif gap == y - y1:
                    near = max(near, y1)
                else:
                    far = min(far, y0)
        if low > bottom or high < top:
            right = left
        self._limits = left + radius, right - radius, near + radius, far - radius
        self._edges = [
            (outward.x, outward.y, outward.x * start.x + outward.y * start.y - ROUNDING)
            for start, _, _, outward in floor.edges
        ]

    def holds(self, centre: vec3, scale: float) -> bool:
        x, y, z = centre
        left, right, near, far = self._limits
        if not (left < x < right and near < y < far and z == self._height and scale == self._scale):
            return False
        for across, along, limit in self._edges:  # noqa: SIM110  A generator would double the cost.
            if across * x + along * y > limit:
                return False
        return True
