"""The collision mesh for a body in a portal: this side, the hole, and the far side joined on.

Geometry behind either portal plane is left out, so a wall of any thickness works.
"""

import math
from collections.abc import Callable, Hashable
from functools import partial
from itertools import pairwise

import numpy as np
from pyglm import glm

from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.polygons import Triangles
from game.geometry.pose import UP, Pose
from game.level.materials import Surface
from game.sim.collision.capsule import WALKABLE
from game.sim.collision.mesh import Mesh
from game.sim.lru_cache import LruCache
from game.sim.portals import PortalFace

WALL = 0.06  # A triangle that keeps this close to the plane is part of the wall that has the hole.
LIP = 0.001  # Half the depth of the hole's lining, whose bottom is the sill that feet step on.
CORNER_STEPS = 3

Rim = Callable[[Opening], Triangles]  # What to add to a rectangular hole, in the opening's space.


def round_corners(opening: Opening) -> Triangles:
    """The rim for props: rounds the hole's corners, so that props hit the outline that is drawn."""
    width, height, corner = opening.half_width, opening.half_height, opening.corner
    angles = np.linspace(0, math.pi / 2, CORNER_STEPS + 1)
    arc = [(width - corner * (1 - math.cos(a)), 0, height - corner * (1 - math.sin(a))) for a in angles]
    fan = np.array([((width, 0, height), *pair) for pair in pairwise(arc)])
    return polygons.joined(fan * (x, 1, z) for x in (1, -1) for z in (1, -1))


def sill(opening: Opening) -> Triangles:
    """The rim for the player: square, so that feet do not catch on corners, with a floor to step onto."""
    inward = np.array([(1, 0, 0), (0, 0, -1), (-1, 0, 0), (0, 0, 1)])
    faces_up = inward @ tuple(glm.conjugate(opening.pose.rotation) * UP) >= WALKABLE
    return lining(opening)[np.repeat(faces_up, 2)]


def lining(opening: Opening) -> Triangles:
    """A sill on each of the four sides."""
    start = np.array([tuple(opening.offset(corner)) for corner in opening.corners()])
    end, lip = np.roll(start, -1, axis=0), (0, LIP, 0)
    return polygons.from_quads(np.stack([start - lip, start + lip, end + lip, end - lip], axis=1))


def build_collar(
    level: Mesh,
    face: PortalFace,
    others: list[PortalFace],
    reach: float,
    rim: Rim,
    cuts: LruCache | None = None,
) -> Mesh:
    """The triangles within `reach` of the opening. Adjacent portals in `others` get their holes too.

    `cuts` keeps each side, which the collar at the other end needs as well.
    """

    def cut(end: PortalFace, reach: float) -> tuple[Triangles, Triangles, bool]:
        make = partial(cut_level, level, end, others, reach, rim)
        return cuts.get((end.opening, _neighbours(end, others, reach), reach, rim), make) if cuts else make()

    near, wall, has_rim = cut(face, reach)
    far, far_wall, _ = cut(face.exit, reach * face.through.scale)
    # The two walls lie in one plane, so either will do.
    far = polygons.transformed(polygons.joined([far] if has_rim else [far, far_wall]), face.exit.through)
    triangles = polygons.joined([near, wall, far])
    return Mesh(triangles, np.full(len(triangles), Surface.PLASTER, np.uint8))


def collar_key(face: PortalFace, others: list[PortalFace], reach: float, rim: Rim) -> Hashable:
    """All that `build_collar` makes of these arguments."""
    near, far = _neighbours(face, others, reach), _neighbours(face.exit, others, reach * face.through.scale)
    return face.opening, face.exit.opening, near, far, reach, rim


def cut_level(
    level: Mesh, face: PortalFace, others: list[PortalFace], reach: float, rim: Rim
) -> tuple[Triangles, Triangles, bool]:
    """What is in front of the face, its wall with the hole in it, and whether there was a wall to cut."""
    triangles = triangles_near(level, face.opening, reach)
    for opening in _neighbours(face, others, reach):
        wall, rest = _wall_and_rest(triangles, opening)
        # A small body could drop through a square corner of a floor's hole, and never enter the portal.
        its_rim = round_corners if opening.normal.z >= WALKABLE else rim
        cut = polygons.joined([rest, _holed(wall, opening, its_rim)[0]])
        triangles = polygons.transformed(cut, _frame(opening))
    return cut_at(triangles, face.opening, rim)


def triangles_near(mesh: Mesh, opening: Opening, reach: float) -> Triangles:
    half = glm.abs(opening.right) * opening.half_width + glm.abs(opening.up) * opening.half_height + reach
    return mesh.triangles[mesh.within(opening.centre - half, opening.centre + half)]


def cut_at(triangles: Triangles, opening: Opening, rim: Rim | None) -> tuple[Triangles, Triangles, bool]:
    """As `cut_level`, for any triangles."""
    wall, rest = _wall_and_rest(triangles, opening)
    rest = rest[polygons.most(rest[:, :, 1]) > LIP]
    ahead, _ = polygons.split(rest, rest[:, :, 1])
    wall, has_rim = _holed(wall, opening, rim)
    return polygons.transformed(ahead, _frame(opening)), polygons.transformed(wall, _frame(opening)), has_rim


def _neighbours(face: PortalFace, others: list[PortalFace], reach: float) -> tuple[Opening, ...]:
    holes = (other for other in others if other is not face and other.enterable and not other.mount)
    return tuple(other.opening for other in holes if _adjoin(face, other, reach))


def _adjoin(face: PortalFace, other: PortalFace, reach: float) -> bool:
    """Whether one body could be at both. Portals on the two sides of a thin wall are in different rooms."""
    if glm.dot(face.normal, other.normal) < -0.99 and face.distance(other.centre) < WALL:
        return False
    between = face.sheet.nearest(other.sheet.nearest(face.centre))
    in_view = face.distance(other.centre) > -WALL and other.distance(face.centre) > -WALL
    return in_view and other.sheet.contains(between, reach / 2)


def _frame(opening: Opening) -> Pose:
    """The opening's own space, in metres."""
    return Pose(opening.centre, opening.pose.rotation)


def _wall_and_rest(triangles: Triangles, opening: Opening) -> tuple[Triangles, Triangles]:
    """Splits triangles into the portal's wall and the rest, both in the opening's space."""
    local = polygons.transformed(triangles, _frame(opening).inverse())
    is_wall = polygons.most(np.abs(local[:, :, 1])) < WALL
    return local[is_wall], local[~is_wall]


def _holed(wall: Triangles, opening: Opening, rim: Rim | None) -> tuple[Triangles, bool]:
    if not len(wall):
        return wall, False
    x, z = wall[:, :, 0], wall[:, :, 2]
    width, height = opening.half_width, opening.half_height
    clear = (polygons.least(x) >= width) | (polygons.most(x) <= -width)
    clear |= (polygons.least(z) >= height) | (polygons.most(z) <= -height)
    kept, removed = polygons.split_by_rectangle(wall[~clear], width, height)
    # A gate that stands free, or fills a real doorway, cuts nothing and needs no rim.
    has_rim = bool(np.abs(polygons.area_vectors(removed)[:, 1]).sum() > width * height)
    return polygons.joined([wall[clear], kept, *([rim(opening)] if rim and has_rim else [])]), has_rim
