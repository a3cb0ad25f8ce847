"""Where a portal fits on a surface.

Everything that a portal may not cover is reduced to points in its plane: the edges of the surface, and
the outlines of what stands on it. A rectangle that holds the point that was hit and none of those is
wholly on clear surface, however the surface is cut into pieces.
"""

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.geometry.opening import PORTAL_HEIGHT, PORTAL_WIDTH, Opening, portal_opening
from game.geometry.polygon_merging import edge_keys
from game.geometry.polygons import Triangles
from game.geometry.pose import FORWARD, Box, Pose
from game.level.materials import Surface
from game.sim.collision.joints import FLUSH, JOINT
from game.sim.collision.mesh import Mesh
from game.sim.gun.barriers import extended_to
from game.sim.portal_coating import PortalCoating

HALF = np.array([PORTAL_WIDTH / 2, PORTAL_HEIGHT / 2])
SPACING = 0.1  # Between points along an edge. The round corners hide what a rectangle could slip between.
CLEARANCE = 0.1  # Nothing may stand within this of the portal's face.
BETWEEN_PORTALS = 0.03
ASIDE = 0.01  # How far outside another portal's rectangle a fit starts, if that is what was hit.
SLACK = 1e-3  # So that a portal fits a panel of just its size.
COAT_MARGIN = 0.03  # A sliver of metal this narrow at the edge of a face need not be coated.
GRIP = 4e-3  # How far inside the outline the hit must be, since it may be a hair over an edge.

Points = NDArray[np.floating]  # (n, 2): across and up.


def fit(
    mesh: Mesh,
    at: Pose,
    boxes: Sequence[Box],
    others: Sequence[Opening],
    lower_by: float,
    barriers: Sequence[Box] = (),
    size: float = 1.0,
    coating: PortalCoating | None = None,
) -> Opening | None:
    """The opening nearest to `at`, or to `lower_by` beneath it, that lies wholly on free plaster or coating.

    It is on the same side of every barrier as `at`.
    """
    barriers = [extended_to(at, barrier) for barrier in barriers]
    outlines = [outline for other in others if (outline := _outline_of(other, at)) is not None]
    half, spacing = HALF * size, SPACING * min(size, 1.0)
    # A hit on another portal starts from beside it, which may be as far off as that portal is long.
    aside = np.abs(_beside(outlines)).max(axis=0, initial=0)
    reach = half * 2 + SPACING + (np.maximum(half * 2, aside) if others else 0)
    support, obstacles, metal = _gather_triangles(mesh, at, [*boxes, *barriers], reach, coating is not None)
    support = np.concatenate([support, metal])
    if _too_small(support, size):
        return None
    forbidden = np.concatenate(
        [_boundary(support, reach, spacing), _sampled(_edges(obstacles), reach, spacing)[0]]
    )
    if coating:
        forbidden = np.concatenate([forbidden, _round_bare_metal(metal, at, coating, reach, spacing)])
    anchors = [
        anchor
        for anchor in _anchors(outlines, support, forbidden)
        if not _barrier_between(at, anchor, barriers)
        and not (coating and anchor.any() and _is_bare_metal(anchor, metal, at, coating))
    ]
    rings = (_sampled(_ring(outline), reach, spacing)[0] for outline in outlines)
    forbidden = np.concatenate([forbidden, *rings])
    wanted = np.array([0.0, -lower_by])
    places = [place for anchor in anchors if (place := _nearest(forbidden, anchor, wanted, half)) is not None]
    if not places:
        return None
    across, up = min(places, key=lambda place: float(np.hypot(*(place - wanted))))
    return portal_opening(Pose(at.point(vec3(across, 0, up)), at.rotation, size))


def steps_aside(at: Pose, other: Opening) -> list[tuple[vec3, vec3]]:
    """If `at` is on the other portal, the points beside it that a fit starts from, and their directions."""
    outline = _outline_of(other, at)
    if outline is None:
        return []
    depths, inward = _depths(outline, np.zeros(2))
    ways = [at.direction(vec3(-x, 0, -z)) for x, z in inward.tolist()] if (depths > 0).all() else []
    return [(at.position + way * (float(depths[side]) + ASIDE), way) for side, way in enumerate(ways)]


def lies_across(opening: Opening, barrier: Box) -> bool:
    """Whether the barrier stands on any of the opening. It never does on one that was fitted beside it."""
    at, size = Pose(opening.centre, opening.pose.rotation), opening.pose.scale
    barrier = extended_to(at, barrier)
    standing = _flat(_protruding(polygons.transformed(polygons.from_box(barrier), at.inverse())))
    points, _ = _sampled(_edges(standing), HALF * size, SPACING * min(size, 1.0))
    return _barrier_between(at, np.zeros(2), [barrier]) or any(
        opening.covers(opening.at(across, up), -FLUSH) for across, up in points.tolist()
    )


def lies_on_bare_metal(opening: Opening, mesh: Mesh, coating: PortalCoating) -> bool:
    """Whether any of the opening does. One that was fitted with this coating never does."""
    at, size = Pose(opening.centre, opening.pose.rotation), opening.pose.scale
    plaster, _, metal = _gather_triangles(mesh, at, (), HALF * size, True)
    points = _round_bare_metal(metal, at, coating, HALF * size, SPACING * min(size, 1.0))
    if _is_bare_metal(np.zeros(2), metal, at, coating):
        points = np.concatenate([points, np.zeros((1, 2))])
    points = points[~_covered(points, _anticlockwise(plaster), -SLACK)]  # Metal may back the plaster.
    return any(opening.covers(opening.at(across, up), -FLUSH) for across, up in points.tolist())


def _round_bare_metal(
    metal: Points, at: Pose, coating: PortalCoating, reach: Points, spacing: float
) -> Points:
    """Points round the parts of anticlockwise triangles that are not coated."""
    if not len(metal):
        return np.zeros((0, 2))
    origin, axes = np.array(at.position.to_tuple()), np.array([at.right.to_tuple(), at.up.to_tuple()])
    outline = (coating.outline(at.position, at.forward, float(np.hypot(*reach))) - origin) @ axes.T
    outline = outline[(np.abs(outline) <= reach).all(axis=1)]
    edges = _edges(metal)
    points, edge = _sampled(edges, reach, spacing)
    # A coat may end just where its triangle does, so a point counts as coated if it is a little way inside.
    inward = metal.mean(axis=1)[edge // 3] - points
    inside = points + inward * np.minimum(COAT_MARGIN / np.hypot(*inward.T), 1)[:, None]
    bare = ~(
        coating.covers(origin + points @ axes, at.forward)
        | coating.covers(origin + inside @ axes, at.forward)
    )
    return np.concatenate([points[bare], outline[_covered(outline, metal, 0.0)]])


def _is_bare_metal(point: Points, metal: Points, at: Pose, coating: PortalCoating) -> bool:
    on_metal = _covered(point[None], metal, 0.0)[0]
    return bool(on_metal and not coating.at(at.point(vec3(point[0], 0, point[1])), at.forward))


def _barrier_between(at: Pose, point: Points, barriers: Sequence[Box]) -> bool:
    """Whether a barrier stands anywhere from the origin to the point."""
    start, end = at.point(vec3(0, FLUSH, 0)), at.point(vec3(point[0], FLUSH, point[1]))
    return any(barrier.entered(start, end) is not None for barrier in barriers)


def squared_up(mesh: Mesh, at: Pose, size: float = 1.0) -> list[Pose]:
    """`at`, turned in its plane to lie along the surface's edges, and then across them."""
    support, _, _ = _gather_triangles(mesh, at, (), 2 * HALF * size)
    if _too_small(support, size):
        return []
    edges = _edges(support)
    across, up = (edges[:, 1] - edges[:, 0]).T
    # A rectangle's two sides are together longer than its diagonal, so they win the vote.
    angles = (np.arctan2(-across, up) + math.pi / 4) % (math.pi / 2) - math.pi / 4
    votes = (np.abs(angles - angles[:200, None]) < 1e-3) @ np.hypot(across, up)
    angle = float(angles[votes.argmax()])
    turns = (angle, angle - math.copysign(math.pi / 2, angle))
    return [Pose(at.position, at.rotation * glm.angleAxis(-turn, FORWARD)) for turn in turns]


def _gather_triangles(
    mesh: Mesh, at: Pose, boxes: Sequence[Box], reach: Points, coated: bool = False
) -> tuple[Points, Points, Points]:
    """The triangles that could carry a portal, those in its way, and metal that may be coated: (n, 3, 2)."""
    half = glm.abs(at.right) * reach[0] + glm.abs(at.up) * reach[1] + glm.abs(at.forward) * CLEARANCE + FLUSH
    near = mesh.within(at.position - half, at.position + half)
    local = polygons.transformed(mesh.triangles[near], at.inverse())
    heights = local[:, :, 1]
    flush = polygons.most(np.abs(heights)) <= FLUSH
    plaster = mesh.surfaces[near] == Surface.PLASTER
    covering = flush & ~plaster & (polygons.most(heights) > -SLACK)
    metal = covering & (mesh.surfaces[near] == Surface.METAL) & coated
    standing = polygons.joined(
        [local[~flush], *(polygons.transformed(polygons.from_box(box), at.inverse()) for box in boxes)]
    )
    obstacles = polygons.joined([local[covering & ~metal], _protruding(standing)])
    return _flat(local[flush & plaster]), _flat(obstacles), _anticlockwise(_flat(local[metal]))


def _protruding(triangles: Triangles) -> Triangles:
    """The parts that stick out of the plane, and near enough to it to be in a portal's way."""
    triangles, _ = polygons.split(triangles, triangles[:, :, 1] - FLUSH)
    return polygons.split(triangles, triangles[:, :, 1] - CLEARANCE)[1]


def _too_small(support: Points, size: float) -> bool:
    return bool(np.abs(_areas(support)).sum() < PORTAL_WIDTH * PORTAL_HEIGHT * size**2 * 0.9)


def _areas(triangles: Points) -> Points:
    """Positive for those that are anticlockwise."""
    (ax, az), (bx, bz) = (triangles[:, 1] - triangles[:, 0]).T, (triangles[:, 2] - triangles[:, 0]).T
    return (ax * bz - az * bx) / 2


def _flat(triangles: Triangles) -> Points:
    return triangles[:, :, ::2].astype(np.float64)


def _edges(triangles: Points) -> Points:
    return np.stack([triangles, np.roll(triangles, -1, axis=1)], axis=2).reshape(-1, 2, 2)


def _ring(outline: Points) -> Points:
    return np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)


def _sampled(edges: Points, reach: Points, spacing: float) -> tuple[Points, NDArray[np.intp]]:
    """Points along the parts of the edges that are within reach, ends included; and the edge of each."""
    start, along = edges[:, 0], edges[:, 1] - edges[:, 0]
    inverse = 1 / np.where(np.abs(along) < 1e-9, 1e-9, along)
    one, other = (-reach - start) * inverse, (reach - start) * inverse
    first = np.maximum(np.minimum(one, other).max(axis=1), 0)
    last = np.minimum(np.maximum(one, other).min(axis=1), 1)
    gaps = np.maximum(np.ceil((last - first) * np.hypot(*along.T) / spacing), 1)
    counts = np.where(last >= first, gaps + 1, 0).astype(np.intp)
    edge = np.repeat(np.arange(len(edges)), counts)
    step = np.arange(len(edge)) - np.repeat(np.cumsum(counts) - counts, counts)
    fraction = first[edge] + (last - first)[edge] * step / gaps[edge]
    # Add each edge's nearest point to the hit, or a corner could reach the hit between two samples.
    met = np.flatnonzero(counts)
    foot = -(start[met] * along[met]).sum(axis=1) / np.maximum(np.square(along[met]).sum(axis=1), 1e-12)
    edge, fraction = np.append(edge, met), np.append(fraction, np.clip(foot, first[met], last[met]))
    return start[edge] + along[edge] * fraction[:, None], edge


def _boundary(support: Points, reach: Points, spacing: float) -> Points:
    """Points on the edges that have no more surface beyond them."""
    support = _anticlockwise(support)
    edges = _edges(support)
    # An edge that another triangle has the other way round is inside the surface. That settles most.
    edges = edges[~np.isin(*edge_keys(np.rint(edges * 2000).astype(np.int64)))]
    points, edge = _sampled(edges, reach - JOINT, spacing)
    along = edges[:, 1] - edges[:, 0]
    outward = along[:, ::-1] * (1, -1) / np.hypot(*along.T)[:, None]
    inside = (np.abs(points) < reach - JOINT - 1e-6).all(axis=1)
    points, edge = points[inside], edge[inside]
    return points[~_covered(points + outward[edge] * JOINT, support)]


def _anticlockwise(triangles: Points) -> Points:
    area = _areas(triangles)
    return np.concatenate([triangles[area > 1e-8], triangles[area < -1e-8, ::-1]])


def _covered(points: Points, triangles: Points, slack: float = SLACK) -> NDArray[np.bool_]:
    """Which points are on any of the anticlockwise triangles."""
    low, high = polygons.least(triangles) - slack, polygons.most(triangles) + slack
    x, z = points[:, :1], points[:, 1:]
    point, triangle = np.nonzero((x >= low[:, 0]) & (x <= high[:, 0]) & (z >= low[:, 1]) & (z <= high[:, 1]))
    corners = triangles[triangle]
    along, offset = np.roll(corners, -1, axis=1) - corners, points[point, None] - corners
    left = along[:, :, 0] * offset[:, :, 1] - along[:, :, 1] * offset[:, :, 0]
    inside = polygons.least(left + slack * np.hypot(along[:, :, 0], along[:, :, 1])) >= 0
    covered = np.zeros(len(points), bool)
    covered[point[inside]] = True
    return covered


def _outline_of(other: Opening, at: Pose) -> Points | None:
    """The rectangle reserved by another portal, if it is on the same side of the same plane."""
    if glm.dot(other.normal, at.forward) < 0.99 or abs(at.local(other.centre).y) > CLEARANCE:
        return None
    wide, tall = other.half_width + BETWEEN_PORTALS, other.half_height + BETWEEN_PORTALS
    signs = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return np.array([tuple(at.local(other.at(x * wide, z * tall)).xz) for x, z in signs])


def _anchors(outlines: list[Points], support: Points, forbidden: Points) -> list[Points]:
    """Points that the portal may grow from: the one that was hit or, if that is taken, some beside it."""
    beside = _beside(outlines)
    if not len(beside):
        return [np.zeros(2)]
    beside = beside[_covered(beside, _anticlockwise(support))]
    # One that is near an edge might be just over it.
    clear = (spot for spot in beside if (np.hypot(*(forbidden - spot).T) > SPACING).all())
    return [spot for spot in clear if not _holding(outlines, spot)]


def _beside(outlines: list[Points]) -> Points:
    """A point just outside each side of the outline that the hit is in. None if it is in none."""
    hit = np.zeros(2)
    if not (holding := _holding(outlines, hit)):
        return np.zeros((0, 2))
    depths, inward = _depths(holding[0], hit)
    return -inward * (depths + ASIDE)[:, None]


def _holding(outlines: list[Points], point: Points) -> list[Points]:
    return [outline for outline in outlines if (_depths(outline, point)[0] > -SLACK).all()]


def _depths(outline: Points, point: Points) -> tuple[Points, Points]:
    """How far inside each side of an anticlockwise outline the point is, and the sides' inward normals."""
    along = np.roll(outline, -1, axis=0) - outline
    inward = along[:, ::-1] * (-1, 1) / np.hypot(*along.T)[:, None]
    return ((point - outline) * inward).sum(axis=1), inward


def _innermost(points: Points) -> Points:
    """Keeps the points that can limit a rectangle round the origin: each quadrant's Pareto front."""
    points = points[np.argsort(np.abs(points[:, 0]), kind="stable")]
    quadrants = (points[:, 0] > 0) * 2 + (points[:, 1] >= 0)
    kept = []
    for quadrant in (points[quadrants == number] for number in range(4)):
        lowest = np.minimum.accumulate(np.abs(quadrant[:, 1]))
        kept.append(quadrant[np.diff(lowest, prepend=np.inf) < 0])
    return np.concatenate(kept)


def _nearest(forbidden: Points, anchor: Points, wanted: Points, half: Points) -> Points | None:
    """The centre nearest to `wanted` of a rectangle that holds `anchor` and no forbidden point."""
    (wide, tall), (room_x, room_z) = half, half - GRIP
    x, z = _innermost(forbidden[(np.abs(forbidden - anchor) < 2 * half).all(axis=1)] - anchor).T
    goal = np.clip(wanted - anchor, (-room_x, -room_z), (room_x, room_z))
    # The best centre is either straight over the goal, or has a side against some point.
    across = np.unique(np.concatenate([[goal[0]], x[x > 0] - wide, x[x < 0] + wide]).round(4))
    across = across[np.abs(across) <= room_x + 1e-4]
    beside = np.abs(x - across[:, None]) < wide - SLACK
    top = np.where(beside & (z >= 0), z - tall, room_z).min(axis=1, initial=room_z)
    bottom = np.where(beside & (z < 0), z + tall, -room_z).max(axis=1, initial=-room_z)
    fits = (bottom <= top + SLACK) & (top >= -room_z) & (bottom <= room_z)
    if not fits.any():
        return None
    centres = np.stack([across, np.minimum(np.maximum(goal[1], bottom), top)], axis=1)[fits]
    return centres[np.hypot(*(centres - goal).T).argmin()] + anchor
