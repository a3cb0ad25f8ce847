"""Whether a portal has been carried against something."""

from dataclasses import replace

from pyglm import glm

from game.geometry import polygons
from game.geometry.pose import Pose
from game.sim.collision.collar import triangles_near
from game.sim.collision.solids import MovingPart
from game.sim.collision.space import Space
from game.sim.elements.element_context import Stops
from game.sim.gun.fitting import CLEARANCE
from game.sim.portals import PortalFace

PROUD = 0.002  # What stands less than this before the plane is flush with it.
INSET = 0.03  # What only touches the outline, as a floor may, does not cover it.


def is_covered(face: PortalFace, space: Space) -> bool:
    """Whether the level or another solid is about to stand so close that it could not be shot there.

    It looks a tick ahead, since a portal that has sunk into a wall would let bodies out of the level.
    """
    opening = face.between_ticks(2.0)
    centre = opening.centre
    width, height = opening.half_width - INSET, opening.half_height - INSET
    half = glm.abs(opening.right) * width + glm.abs(opening.up) * height + glm.abs(opening.normal) * CLEARANCE
    near = [space.mesh.triangles[space.mesh.within(centre - half, centre + half)]]
    for solid in space.solids_near(centre, face.bound + CLEARANCE):
        if solid is face.mount or not (solid.stops_bodies and solid.stops & Stops.SHOTS):
            continue
        if isinstance(solid, MovingPart):
            seen = replace(opening, pose=solid.pose.inverse() @ opening.pose)
            near.append(polygons.transformed(triangles_near(solid.mesh, seen, CLEARANCE), solid.pose))
        else:
            near.append(polygons.from_box(solid.box))
    if not any(map(len, near)):
        return False
    local = polygons.transformed(polygons.joined(near), Pose(centre, opening.pose.rotation).inverse())
    meets = (polygons.least(local) < (width, CLEARANCE, height)) & (
        polygons.most(local) > (-width, PROUD, -height)
    )
    local = local[meets.all(axis=1)]
    if not len(local):
        return False
    local, _ = polygons.split(local, local[:, :, 1] - PROUD)
    _, local = polygons.split(local, local[:, :, 1] - CLEARANCE)
    return bool(len(polygons.split_by_rectangle(local, width, height)[1]))
