"""The level as a body in a portal's mouth meets it: this side, the hole, and the far side joined on.

Nothing that is behind either plane is in it, which is why a wall may be as thin as it likes.
"""

import math
from collections.abc import Iterator
from functools import lru_cache

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.polygons import Triangles
from game.geometry.pose import Pose
from game.level.materials import Surface
from game.sim.collision.mesh import Mesh
from game.sim.portals import Face

WALL = 0.06  # A triangle that keeps this close to the plane is part of the wall that has the hole.
LIP = 0.001  # Half the depth of the hole's lining, whose bottom is the sill that feet step on.
CORNER_STEPS = 3


def build_collar(level: Mesh, face: Face, others: list[Face], reach: float) -> Mesh:
    """All that is within `reach` of the opening. The holes of `others` are cut too, for corners."""
    near = _side(level, face, others, reach)
    far = _side(level, face.exit, others, reach * face.through.scale)
    triangles = polygons.joined([near, polygons.transformed(far, face.exit.through)])
    return Mesh(triangles, np.full(len(triangles), Surface.PLASTER, np.uint8))


def around(level: Mesh, opening: Opening, reach: float) -> np.ndarray:
    """The indices of the triangles that may be within `reach` of an opening."""
    corners = np.array([tuple(corner) for corner in opening.corners()])
    return level.within(vec3(*corners.min(axis=0)) - reach, vec3(*corners.max(axis=0)) + reach)


def frame_of(opening: Opening) -> Pose:
    """The opening's own space, in metres."""
    return Pose(opening.centre, opening.pose.rotation)


def _side(level: Mesh, face: Face, others: list[Face], reach: float) -> Triangles:
    opening = face.opening
    triangles = level.triangles[around(level, opening, reach)]
    for other in others:
        size = math.hypot(other.opening.half_width, other.opening.half_height)
        near = face.sheet.contains(other.centre, size + reach / 4) and face.distance(other.centre) > -WALL
        # A portal on the back of the same thin wall is not in this room.
        if near and other is not face and other.enterable and other.distance(face.centre) > -WALL:
            if glm.dot(other.normal, face.normal) < -0.99 and face.distance(other.centre) < WALL:
                continue
            wall, rest = _wall_and_rest(triangles, other.opening)
            cut = polygons.joined([rest, *_holed(wall, other.opening)])
            triangles = polygons.transformed(cut, frame_of(other.opening))
    wall, rest = _wall_and_rest(triangles, opening)
    rest = rest[polygons.most(rest[:, :, 1]) > LIP]
    ahead, _ = polygons.split(rest, rest[:, :, 1])
    return polygons.transformed(polygons.joined([ahead, *_holed(wall, opening)]), frame_of(opening))


def _wall_and_rest(triangles: Triangles, opening: Opening) -> tuple[Triangles, Triangles]:
    """Both in the opening's space."""
    local = polygons.transformed(triangles, frame_of(opening).inverse())
    is_wall = polygons.most(np.abs(local[:, :, 1])) < WALL
    return local[is_wall], local[~is_wall]


def _holed(wall: Triangles, opening: Opening) -> Iterator[Triangles]:
    x, z = wall[:, :, 0], wall[:, :, 2]
    width, height = opening.half_width, opening.half_height
    clear = (polygons.least(x) >= width) | (polygons.most(x) <= -width)
    clear |= (polygons.least(z) >= height) | (polygons.most(z) <= -height)
    yield wall[clear]
    kept, removed = polygons.split_by_rectangle(wall[~clear], width, height)
    yield kept
    # A gate that stands free, or fills a real doorway, cuts nothing and needs no rim.
    if np.abs(polygons.area_vectors(removed)[:, 1]).sum() > width * height:
        yield _rim(width, height, opening.corner)


@lru_cache(maxsize=64)
def _rim(width: float, height: float, corner: float) -> Triangles:
    """What rounds the corners of a rectangular hole, and lines it."""
    outline: list[tuple[float, float, float]] = []
    fans = []
    for quarter, (x, z) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        angles = [(quarter + step / CORNER_STEPS) * math.pi / 2 for step in range(CORNER_STEPS + 1)]
        middle_x, middle_z = x * (width - corner), z * (height - corner)
        arc = [(middle_x + corner * math.cos(a), 0.0, middle_z + corner * math.sin(a)) for a in angles]
        fans += [((x * width, 0.0, z * height), *arc[step : step + 2]) for step in range(CORNER_STEPS)]
        outline += arc
    start = np.array(outline)
    end, lip = np.roll(start, -1, axis=0), (0, LIP, 0)
    lining = polygons.from_quads(np.stack([start - lip, start + lip, end + lip, end - lip], axis=1))
    return polygons.joined([np.array(fans, np.float32), lining])
