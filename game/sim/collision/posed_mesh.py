"""A mesh that is somewhere else than its own coordinates say, as the player's capsule meets it."""

from typing import Any

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.collision.capsule import WALKABLE, TriangleObstacle
from game.sim.collision.mesh import Mesh


class PosedTriangle(TriangleObstacle):
    __slots__ = ("owner",)

    def __init__(self, triangle: TriangleObstacle, pose: Pose, owner: Any) -> None:
        turn, scale = pose.rotation, pose.scale
        self.edges = [
            (pose.point(start), turn * edge * scale, inverse_length2 / scale**2, turn * outward)
            for start, edge, inverse_length2, outward in triangle.edges
        ]
        self.corner, self.normal = self.edges[0][0], turn * triangle.normal
        self.walkable = abs(self.normal.z) >= WALKABLE
        self.height = None
        self.surface = triangle.surface
        self.owner = owner


class PosedMesh:
    """Only the triangles that are asked for are transformed, so a new pose costs next to nothing."""

    def __init__(self, mesh: Mesh, pose: Pose, owner: Any = None) -> None:
        self.mesh, self.pose, self.owner = mesh, pose, owner
        self._posed: dict[TriangleObstacle, TriangleObstacle] = {}

    def facets(self, low: vec3, high: vec3) -> list[TriangleObstacle]:
        pose, posed = self.pose, self._posed
        back, size = glm.mat3_cast(glm.conjugate(pose.rotation)), (high - low) / (2 * pose.scale)
        centre = pose.local((low + high) / 2)
        half = glm.abs(back[0]) * size.x + glm.abs(back[1]) * size.y + glm.abs(back[2]) * size.z
        found = self.mesh.facets(centre - half, centre + half)
        for triangle in found:
            if triangle not in posed:
                posed[triangle] = PosedTriangle(triangle, pose, self.owner)
        return [posed[triangle] for triangle in found]
