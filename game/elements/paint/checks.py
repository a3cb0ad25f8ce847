"""What `check` says of nozzles and patches."""

from collections.abc import Iterator, Sequence

import numpy as np

from game.geometry import polygons
from game.geometry.opening import PORTAL_HEIGHT, PORTAL_WIDTH
from game.geometry.pose import Pose
from game.level.materials import Surface
from game.level.rays import Triangles
from game.level.spec import ElementSpec, Finding, Solids


def _has_something_to_wash(nozzle: ElementSpec, elements: Sequence[ElementSpec]) -> Iterator[Finding]:
    if all(each.text("paint") == "water" for each in elements if each.type in ("nozzle", "paint")):
        fix = 'Add a `@paint`, or a `@nozzle` with another "paint".'
        yield Finding("warning", nozzle.name, "It pours water, but there is no paint to wash off.", fix)


def _mouth_is_clear(
    nozzle: ElementSpec, solids: Solids, triangles: Triangles, elements: Sequence[ElementSpec]
) -> Iterator[Finding]:
    start, length = nozzle.pose.position + nozzle.pose.forward * 0.1, 2 * nozzle.box.half.y
    _, (row,) = triangles.cast(np.array(start), np.array([nozzle.pose.forward.to_tuple()]), length)
    buried = row >= 0 and solids.surfaces[row] != Surface.GRATE
    # Its origin is on a surface, so one that points into that surface is only found from behind.
    (gap,), (row,) = triangles.cast(np.array(start), -np.array([nozzle.pose.forward.to_tuple()]), 0.15)
    backward = (
        gap < 0.15 and polygons.area_vectors(solids.triangles[[row]])[0] @ nozzle.pose.forward.to_tuple() < 0
    )
    if buried or backward:
        fix = f"It pours along its local +Y, from {length:.2g} m out: turn it to face the room."
        yield Finding("warning", nozzle.name, "Its mouth is in a wall, or behind one.", fix)


def _coats_something(
    patch: ElementSpec, solids: Solids, triangles: Triangles, elements: Sequence[ElementSpec]
) -> Iterator[Finding]:
    box = patch.box
    if any(
        each.has("moves_meshes") and each.box.contains(patch.pose.position, box.half.z) for each in elements
    ):
        return  # It may be meant for a moving part, which is not among the solids.
    corners = np.array([corner.to_tuple() for corner in box.corners()])
    rows = triangles.near(corners.min(axis=0), corners.max(axis=0))
    rows = rows[np.isin(solids.surfaces[rows], (Surface.PLASTER, Surface.METAL))]
    inside = polygons.transformed(solids.triangles[rows], Pose(box.centre, box.rotation).inverse())
    for axis in range(3):
        for side in (1, -1):
            inside, _ = polygons.split(inside, box.half[axis] + side * inside[:, :, axis])
    areas = polygons.area_vectors(inside)
    if np.linalg.norm(areas, axis=1).sum() < 0.02:
        fix = "Put its origin on a floor or wall of the level. Glass, grates and machines take no paint."
        yield Finding("warning", patch.name, "Its box holds nothing to paint.", fix)
    elif ((areas * inside[:, 0]).sum(axis=1) >= 0).all():
        fix = "Turn it so that its local +Z points out into the room."
        yield Finding("warning", patch.name, "It paints only the backs of faces.", fix)
    elif patch.text("paint") == "limewash" and not _holds_a_portal(patch):
        fix = f"Scale it to {PORTAL_WIDTH:g} by {PORTAL_HEIGHT:g} m, unless it adjoins plaster or limewash."
        yield Finding("warning", patch.name, "It is too small for a portal of the usual size.", fix)


def _holds_a_portal(patch: ElementSpec) -> bool:
    _, middle, longest = sorted(patch.box.half * 2)
    return middle >= PORTAL_WIDTH - 1e-3 and longest >= PORTAL_HEIGHT - 1e-3


CHECKS = {"nozzle": _has_something_to_wash}
SITE_CHECKS = {"nozzle": _mouth_is_clear, "paint": _coats_something}
