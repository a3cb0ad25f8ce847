"""A gap of under 5 cm is a joint between panels. Rays and portal placement treat it as closed.

Joints are found with more rays, so they close between any two things that stop the ray in question: a
door and its frame as well as two panels.
"""

import math
from collections.abc import Callable, Iterator

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import facing
from game.sim.collision.physics import Hit, Role

JOINT = 0.05
FLUSH = 0.02  # Anything that sticks out of a plane by less than this is part of it.

Cast = Callable[[vec3, vec3], Hit | None]

# Three side rays round the main one. Even where two joints cross, they cannot all slip through with it.
_SIDE_OFFSETS = [vec3(math.cos(turn), 0, math.sin(turn)) * 2 * JOINT for turn in (0.35, 2.44, 4.54)]
_ACROSS = [vec3(math.cos(step * math.pi / 6), 0, math.sin(step * math.pi / 6)) for step in range(6)]
_WIDEST = JOINT * 1.04  # The gap may be measured up to 15 degrees off square.
_PAST_THE_END = 0.3  # At a slant, a side ray meets the same wall later.
_MAX_SURFACES = 4  # Tested by each side ray.
_BISECTIONS = 6
_INSIDE_EDGE = 0.008  # Far enough for a portal to be sure which panel was hit.
_EPSILON = 1e-3
_HAIR = 0.005  # Of a side ray's offset.


def cast_closed(cast: Cast, start: vec3, end: vec3, quick: Cast | None = None) -> Hit | None:
    """`cast`, except that a ray into a joint hits the edge of the nearer panel.

    `quick` stands in for a slow `cast` in the search. It need not know what a surface is made of.
    """
    quick = quick or cast
    hit = cast(start, end)
    stop = hit.point if hit else end
    length = glm.distance(start, stop)
    if length < _EPSILON:
        return hit
    way = (stop - start) / length
    # A shallow groove is part of its wall, but a prop may be pressed against the back of a thin one.
    least_behind = _EPSILON if hit is None else FLUSH if _is_fixed(hit) else -FLUSH
    crossings = []
    beside = list(_hits_beside(quick, start, way, length, hit))
    for _, point, normal, _, _ in beside:
        closing, height = -glm.dot(way, normal), glm.dot(start - point, normal)
        if closing > _EPSILON and height > 0 and length * closing - height > least_behind:
            crossings.append((height / closing, normal))
    if crossings and (corner := _corner_hit(cast, start, way, length)):
        return corner._replace(fraction=glm.distance(start, corner.point) / glm.distance(start, end))
    tried = -1.0
    for along, normal in sorted(crossings, key=lambda crossing: crossing[0]):
        if along - tried > _EPSILON and (edge := _Plane(quick, normal, beside).joint_at(start + way * along)):
            edge = cast(edge.point + edge.normal * _EPSILON * 5, edge.point - edge.normal * FLUSH) or edge
            return edge._replace(fraction=along / glm.distance(start, end))
        tried = along
    return hit


def _corner_hit(cast: Cast, start: vec3, way: vec3, length: float) -> Hit | None:
    """Bullet can miss both walls of a corner that a ray meets exactly. A ray just beside it does not."""
    if length <= FLUSH:
        return None
    rotation, hits = facing(way), []
    for offset in _SIDE_OFFSETS:
        origin = start + rotation * offset * _HAIR
        if (hit := cast(origin, origin + way * (length - FLUSH))) is None or not _is_fixed(hit):
            return None  # It passes an outside edge.
        hits.append(hit)
    return hits[0]


def _is_fixed(hit: Hit) -> bool:
    return hit.part is None or hit.part.role <= Role.SOLID


def coplanar(one: Hit, other: Hit) -> bool:
    return (
        glm.dot(one.normal, other.normal) > 0.9999
        and abs(glm.dot(one.point - other.point, one.normal)) < _EPSILON
    )


def _hits_beside(cast: Cast, start: vec3, way: vec3, length: float, struck: Hit | None) -> Iterator[Hit]:
    """A hit on each surface that the ray passes close to before it reaches `struck`."""
    rotation = facing(way)
    for offset in _SIDE_OFFSETS:
        origin = start + rotation * offset
        end, gone = origin + way * (length + _PAST_THE_END), 0.0
        for _ in range(_MAX_SURFACES):
            hit = cast(origin + way * gone, end)
            if hit is None or (struck and _is_fixed(struck) and coplanar(hit, struck)):
                break
            if _is_fixed(hit):
                yield hit
            gone = glm.dot(hit.point - origin, way) + FLUSH
            if gone >= length:
                break


class _Plane:
    """Measures the gaps in one surface."""

    def __init__(self, cast: Cast, normal: vec3, beside: list[Hit]) -> None:
        self._boxes = [(hit.part.box, hit) for hit in beside if hit.part and hit.part.box]
        self._cast = cast
        self._normal = normal
        rotation = facing(normal)
        self._across = [rotation * way for way in _ACROSS]

    def joint_at(self, point: vec3) -> Hit | None:
        """The nearer edge of the joint that the point is in, if it is in one."""
        if edge := self._narrow_at(point):
            return edge
        # Where joints cross, the gap is wider, but every way out of it is narrow.
        edges = []
        for way in (way * sign for way in self._across for sign in (1, -1)):
            if not self._blocked(point, way, 1.5 * JOINT):
                if (edge := self._narrow_at(point + way * 1.5 * JOINT)) is None:
                    return None
                edges.append(edge)
        return edges[0] if len(edges) > 1 else None

    def _narrow_at(self, point: vec3) -> Hit | None:
        for way in self._across:
            one = self._blocked(point, way, _WIDEST)
            other = one and self._blocked(point, -way, _WIDEST)
            if one and other:
                sides = [self._edge(point, way, one), self._edge(point, -way, other)]
                if sum(distance for distance, _ in sides) < _WIDEST:
                    # An edge that faces the ray comes before the floor that it stands over.
                    return min(sides, key=lambda side: (not self._faces(side[1]), side[0]))[1]
        return None

    def _edge(self, point: vec3, way: vec3, hit: Hit) -> tuple[float, Hit]:
        """How far the gap reaches that way, given a hit beyond it; and a hit just past that."""
        free, taken = 0.0, _WIDEST
        for _ in range(_BISECTIONS):
            middle = (free + taken) / 2
            if nearer := self._blocked(point, way, middle):
                taken, hit = middle, nearer
            else:
                free = middle
        return free, self._blocked(point, way, taken + _INSIDE_EDGE) or hit

    def _blocked(self, point: vec3, way: vec3, distance: float) -> Hit | None:
        """The surface that far from the point, or else something that crosses the plane on the way."""
        spot, depth = point + way * distance, self._normal * FLUSH
        # Bullet's rays miss a box that they start within a centimetre of.
        for box, seen in self._boxes:
            if box.contains(spot, _EPSILON):
                return seen._replace(point=spot, normal=self._normal)
        hit = self._cast(spot + depth, spot - depth)
        if hit is None or not _is_fixed(hit):
            hit = self._cast(point + self._normal * _EPSILON, spot + self._normal * _EPSILON)
        return hit if hit and _is_fixed(hit) else None

    def _faces(self, hit: Hit) -> bool:
        return glm.dot(hit.normal, self._normal) > 0.5
