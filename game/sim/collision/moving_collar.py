"""The collar of a portal that is on a moving part, or that leads to one.

It is in pieces that are cut once and then moved: what is at this end, and what is at the other.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.polygons import Triangles
from game.geometry.pose import Pose, spin_between
from game.level.materials import Surface
from game.sim.collision.capsule import WALKABLE, TriangleObstacle
from game.sim.collision.collar import Rim, cut_at, cut_level, lining, sill, triangles_near
from game.sim.collision.mesh import Mesh
from game.sim.collision.physics import Collider, Physics, Role, make_collider, mesh_shape
from game.sim.collision.posed_mesh import PosedMesh
from game.sim.command import TICK
from game.sim.portals import PortalFace

# The level round a moving portal is trimmed at its plane, and again once the portal has moved this far.
# That is under the clearance of a portal, so nothing that is left over can be in the opening.
SLACK = 0.08


class MovingCollar:
    def __init__(
        self, level: Mesh, face: PortalFace, others: list[PortalFace], reach: float, rim: Rim
    ) -> None:
        self._face = face
        rim = lining if rim is sill and face.mount else rim  # Any side of it may come to be the sill.
        self._near = _End(level, face, others, reach, rim)
        self._far = _End(level, face.exit, others, reach * face.through.scale, rim)
        self._pieces: list[PosedMesh] = []
        self._posed_for: Pose | None = None
        self._bodies: dict[int, _PieceBody] = {}
        self.collider = Collider(None, Role.COLLAR)  # Stands for its `pieces`, and is never attached.

    def pieces(self) -> list[PosedMesh]:
        """Where they are now. The two walls lie in one plane, so the near one serves for both."""
        face = self._face
        if self._posed_for is not face.through:
            self._posed_for, back = face.through, face.exit.through
            far = [PosedMesh(piece.mesh, back @ piece.pose) for piece in self._far.ahead()]
            self._pieces = [*self._near.ahead(), self._near.wall(), *far]
        return self._pieces

    def facets(self, low: vec3, high: vec3) -> list[TriangleObstacle]:
        return [triangle for piece in self.pieces() for triangle in piece.facets(low, high)]

    def place_colliders(self, physics: Physics) -> None:
        """Call before each step of Bullet in which a prop is in it."""
        for slot, piece in enumerate(self.pieces()):
            if slot not in self._bodies:
                self._bodies[slot] = _PieceBody(self, slot)
            self._bodies[slot].follow(piece, physics)
        self.collider.pieces = [body.collider for body in self._bodies.values() if body.collider]

    def detach(self, physics: Physics) -> None:
        for collider in self.collider.pieces:
            physics.detach(collider)
        self.collider.pieces, self._bodies = [], {}


class _PieceBody:
    """One piece, as a kinematic body."""

    def __init__(self, collar: MovingCollar, slot: int) -> None:
        self._collar, self._slot = collar, slot
        self._piece: PosedMesh | None = None
        self._was = Pose()
        self.collider: Collider | None = None

    def follow(self, piece: PosedMesh, physics: Physics) -> None:
        before, self._piece = self._piece, piece
        self._was = was = (before or piece).pose
        if before is None or before.mesh is not piece.mesh:
            if self.collider:
                physics.detach(self.collider)
            self.collider = None
            if len(piece.mesh.triangles):  # Bullet cannot make an empty mesh shape.
                shape = mesh_shape(piece.mesh.triangles * np.float32(was.scale))
                self.collider = make_collider(Role.COLLAR, shape, 0, self)
                self.collider.collar = self._collar.collider
                physics.attach_kinematic(self.collider, was.position, was.rotation)
        if self.collider:
            self.collider.place(piece.pose.position, piece.pose.rotation)

    def velocity_at(self, point: vec3) -> vec3:
        pose, was = self._piece.pose if self._piece else self._was, self._was
        turn = glm.cross(spin_between(was.rotation, pose.rotation), point - pose.position)
        return (pose.position - was.position + turn) / TICK

    def next_move_at(self, point: vec3) -> vec3:
        """How far it has yet to carry that point, to catch up with the portals."""
        placed = self._piece.pose if self._piece else self._was
        return self._collar.pieces()[self._slot].pose.point(placed.local(point)) - point


class _End:
    """What is round one of the two faces."""

    def __init__(
        self, level: Mesh, face: PortalFace, others: list[PortalFace], reach: float, rim: Rim
    ) -> None:
        self._level, self._face, self._reach = level, face, reach
        self._trimmed_at: Opening | None = None
        if face.mount:
            ahead, wall, _ = cut_at(triangles_near(face.mount.mesh, face.seat, reach), face.seat, rim)
        else:
            ahead, wall, _ = cut_level(level, face, others, reach, rim)
        self._ahead, self._wall = _mesh(ahead), _mesh(wall)

    def ahead(self) -> list[PosedMesh]:
        """What is in front of the plane."""
        mount = self._face.mount
        if mount is None:
            return [PosedMesh(self._ahead, Pose())]
        own = [PosedMesh(self._ahead, mount.pose, mount)] if len(self._ahead.triangles) else []
        return [PosedMesh(self._trimmed_level(), Pose()), *own]

    def wall(self) -> PosedMesh:
        """A floor carries the player. A sill does not, or the portal could never sweep over them."""
        face = self._face
        owner = face.mount if face.normal.z >= WALKABLE else None
        return PosedMesh(self._wall, face.mount.pose if face.mount else Pose(), owner)

    def _trimmed_level(self) -> Mesh:
        face, at = self._face, self._trimmed_at
        opening = face.opening
        if at is None or max(map(glm.distance, at.corners(), opening.corners())) > SLACK * face.in_motion:
            self._trimmed_at = opening
            wider = replace(
                opening, half_width=opening.half_width + SLACK, half_height=opening.half_height + SLACK
            )
            ahead, wall, _ = cut_at(triangles_near(self._level, wider, self._reach), wider, None)
            self._trimmed = _mesh(polygons.joined([ahead, wall]))
        return self._trimmed


def _mesh(triangles: Triangles) -> Mesh:
    return Mesh(triangles, np.full(len(triangles), Surface.PLASTER, np.uint8))
