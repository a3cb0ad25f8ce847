"""The gun's ray against the level, through Panda's collision system."""

import numpy as np
from panda3d import core
from pyglm import glm
from pyglm.glm import vec3

from game.level.materials import Surface
from game.sim.collision.mesh import Mesh
from game.sim.collision.physics import Hit

MOST_NODES = 4096
OVERLAP = 2e-4  # Triangles are grown this much, so that no shot slips between two.
TIE = 2e-3


class Caster:
    """Builds a collision node for a triangle only when a ray first comes near it."""

    def __init__(self, mesh: Mesh) -> None:
        self._mesh = mesh
        self._ray = core.CollisionRay()
        self._queue = core.CollisionHandlerQueue()
        self._root = core.NodePath("shots")
        probe = core.CollisionNode("ray")
        probe.add_solid(self._ray)
        probe.into_collide_mask = core.BitMask32.all_off()
        self._traverser = core.CollisionTraverser()
        self._traverser.add_collider(self._root.attach_new_node(probe), self._queue)
        self._nodes: dict[int, core.NodePath] = {}

    def cast(self, start: vec3, end: vec3) -> Hit | None:
        length = glm.distance(start, end)
        direction = (end - start) / length
        self._ray.origin, self._ray.direction = core.Point3(*start), core.Vec3(*direction)
        found: list[tuple[float, int]] = []
        nearest = length
        for begins, index in self._mesh.triangles_along(start, direction, length):
            if begins > nearest + TIE:
                break
            self._traverser.traverse(self._node(index))
            for entry in self._queue.entries:
                distance = glm.distance(start, vec3(*entry.get_surface_point(self._root)))
                found.append((distance, index))
                nearest = min(nearest, distance)
        tied = [(distance, index) for distance, index in found if distance <= min(nearest + TIE, length)]
        if not tied:
            return None
        # Where faces meet or lie on one another, the one that faces the shot most squarely wins.
        hits = [self._hit(start, direction, length, index) for _, index in sorted(tied)]
        return min(hits, key=lambda hit: round(glm.dot(hit.normal, direction), 3))

    def _hit(self, start: vec3, direction: vec3, length: float, index: int) -> Hit:
        a, b, c = map(glm.dvec3, self._mesh.triangles[index].tolist())
        normal = glm.normalize(glm.cross(b - a, c - a))
        origin, way = glm.dvec3(start), glm.dvec3(direction)
        closing = glm.dot(way, normal)
        distance = glm.dot(a - origin, normal) / closing
        surface = Surface(int(self._mesh.surfaces[index]))
        return Hit(
            distance / length, vec3(origin + way * distance), vec3(normal * -glm.sign(closing)), None, surface
        )

    def _node(self, index: int) -> core.NodePath:
        if index not in self._nodes:
            if len(self._nodes) >= MOST_NODES:
                self._nodes.pop(next(iter(self._nodes))).remove_node()
            corners = self._mesh.triangles[index]
            outward = corners - corners.mean(axis=0)
            corners = corners + outward * (OVERLAP / np.linalg.norm(outward, axis=1, keepdims=True) + 1e-5)
            node, points = core.CollisionNode("triangle"), [core.Point3(*each) for each in corners.tolist()]
            if self._mesh.surfaces[index] != Surface.GRATE and core.CollisionPolygon.verify_points(*points):
                node.add_solid(core.CollisionPolygon(*points))
            self._nodes[index] = self._root.attach_new_node(node)
        return self._nodes[index]
