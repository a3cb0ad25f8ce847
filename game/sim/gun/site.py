"""The obstacles round a shot's hit, and the orientations in which to try a portal there."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import PORTAL_HEIGHT, Opening
from game.geometry.pose import FORWARD, RIGHT, UP, Box, Pose, facing
from game.sim.collision.mesh import Mesh
from game.sim.collision.physics import Hit
from game.sim.collision.solids import MovingPart
from game.sim.collision.space import Space
from game.sim.elements.element_context import Stops
from game.sim.gun.barriers import barriers_among
from game.sim.gun.fitting import fit, squared_up
from game.sim.portal_coating import PortalCoating

FLAT = 0.97  # On a surface that is more level than this, a portal's top points the way the shooter faces.


@dataclass(frozen=True, slots=True)
class Site:
    mesh: Mesh
    boxes: list[Box]
    barriers: list[Box]
    others: list[Opening]
    size: float = 1.0  # Of the portal to be fitted.
    coating: PortalCoating | None = None

    @classmethod
    def around(
        cls,
        space: Space,
        point: vec3,
        colour: str,
        size: float = 1.0,
        on: MovingPart | None = None,
        coating: PortalCoating | None = None,
    ) -> Site:
        """`on` is the moving part that was hit, if it was not the level."""
        faces = [face for face in space.portals.faces.values() if face.name != colour]
        # A hit on the other portal is moved aside, so that portal's size counts too.
        height = PORTAL_HEIGHT * max([size, *(f.opening.pose.scale for f in faces if f.style != "gate")])
        # What shots pass through, such as a light bridge, may run into a portal.
        near = [solid for solid in space.solids_near(point, 2 * height) if solid is not on]
        boxes = [solid.box for solid in near if solid.stops_bodies and solid.stops & Stops.SHOTS]
        others = [face.opening for face in faces if face.sheet.contains(point, height * 1.25)]
        return cls(
            on.mesh_in(space.mesh) if on else space.mesh, boxes, barriers_among(near), others, size, coating
        )

    def fit(self, at: Pose, lower_by: float = 0.0) -> Opening | None:
        return fit(self.mesh, at, self.boxes, self.others, lower_by, self.barriers, self.size, self.coating)


def fixed_poses(hit: Hit) -> list[Pose]:
    """The orientations to try that do not depend on which way the shooter faces."""
    tops = (FORWARD, RIGHT) if abs(hit.normal.z) > FLAT else (UP,)
    return [Pose(hit.point, facing(hit.normal, top)) for top in tops]


def poses(mesh: Mesh, hit: Hit, heading: vec3, size: float = 1.0) -> Iterator[Pose]:
    """Every orientation to try, best first."""
    if abs(hit.normal.z) <= FLAT:
        yield from fixed_poses(hit)
        return
    at = Pose(hit.point, facing(hit.normal, heading))
    yield at
    # A small floor panel, or a corner, may have room only for a portal that is square to it.
    squared = squared_up(mesh, at, size)
    yield from squared
    yield from (pose for pose in fixed_poses(hit) if not is_among(pose, squared))


def is_among(pose: Pose, others: list[Pose]) -> bool:
    """A portal has the same outline upside down."""
    return any(glm.length(glm.cross(pose.up, other.up)) < 1e-4 for other in others)
