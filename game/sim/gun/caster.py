"""The gun's ray against the level, through Panda's collision system."""

from typing import Any

import numpy as np
from panda3d import core
from pyglm import glm
from pyglm.glm import vec3

from game.level.materials import Surface
from game.sim.collision.mesh import CHUNK, Mesh
from game.sim.collision.physics import Hit

MOST_NODES = 512
OVERLAP = 2e-4  # Triangles are grown this much, so that no shot slips between two.
TIE = 2e-3


class Caster:
    """Builds a collision node for a chunk of the level only when a ray first comes near it."""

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
        self._chunks: dict[int, tuple[core.NodePath, dict[int, int]]] = {}

    def cast(self, start: vec3, end: vec3) -> Hit | None:
        length = glm.distance(start, end)
        direction = (end - start) / length
        self._ray.origin, self._ray.direction = core.Point3(*start), core.Vec3(*direction)
        found: list[tuple[float, int]] = []
        nearest = length
        for begins, chunk in self._mesh.chunks_along(start, direction, length):
            if begins > nearest + TIE:
                break
            path, indices = self._chunk(chunk)
            self._traverser.traverse(path)
            for entry in self._queue.entries:
                distance = glm.distance(start, vec3(*entry.get_surface_point(self._root)))
                found.append((distance, indices[_address(entry.get_into())]))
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

    def _chunk(self, chunk: int) -> tuple[core.NodePath, dict[int, int]]:
        if chunk not in self._chunks:
            if len(self._chunks) >= MOST_NODES:
                self._chunks.pop(next(iter(self._chunks)))[0].remove_node()
            first = chunk * CHUNK
            triangles = self._mesh.triangles[first : first + CHUNK]
            outward = triangles - triangles.mean(axis=1, keepdims=True)
            triangles = triangles + outward * (
                OVERLAP / np.linalg.norm(outward, axis=2, keepdims=True) + 1e-5
            )
            node, indices = core.CollisionNode("chunk"), {}
            for index, corners in enumerate(triangles.tolist(), first):
                points = [core.Point3(*corner) for corner in corners]
                if self._mesh.surfaces[index] != Surface.GRATE and core.CollisionPolygon.verify_points(
                    *points
                ):
                    polygon = core.CollisionPolygon(*points)
                    node.add_solid(polygon)
                    indices[_address(polygon)] = index
            self._chunks[chunk] = self._root.attach_new_node(node), indices
        return self._chunks[chunk]


def _address(solid: Any) -> int:
    """Panda makes a new wrapper for a solid each time, so only this tells which it is."""
    return solid.this
