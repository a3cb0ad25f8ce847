"""Exact contacts between an upright capsule and a triangle, a box or a ball."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Protocol

from pyglm import glm
from pyglm.glm import clamp, cross, distance2, dot, vec3

from game.geometry.pose import FORWARD, RIGHT, UP, Box
from game.level.materials import Surface

WALKABLE = math.cos(math.radians(46))  # The smallest z of a floor's normal.
TINY = 1e-6


class Contact(NamedTuple):
    gap: float  # Negative where they overlap.
    normal: vec3  # Toward the capsule.
    point: vec3
    walkable: bool  # The point belongs to a floor, though it may be on that floor's edge.
    on_edge: bool
    obstacle: Obstacle


class Obstacle(Protocol):
    surface: Surface
    owner: Any  # The element's solid or the prop that it stands for, if any.

    def touch(self, low: vec3, high: vec3, radius: float, reach: float) -> Contact | None:
        """The contact with the capsule whose spine runs from `low` up to `high`.

        None if they are apart. A possible floor counts up to `reach` away; anything else must touch.
        """


class TriangleObstacle:
    """A triangle, solid from both sides."""

    __slots__ = ("corner", "edges", "height", "normal", "surface", "walkable")
    owner = None

    def __init__(self, corners: list[list[float]], surface: Surface) -> None:
        a, b, c = map(vec3, corners)
        self.corner = a
        self.normal = vec3(glm.normalize(cross(glm.dvec3(b) - glm.dvec3(a), glm.dvec3(c) - glm.dvec3(a))))
        self.edges = [
            (start, end - start, 1 / distance2(start, end), glm.normalize(cross(end - start, self.normal)))
            for start, end in ((a, b), (b, c), (c, a))
        ]
        self.walkable = abs(self.normal.z) >= WALKABLE
        self.height = a.z if a.z == b.z == c.z else None  # Only if it is exactly level.
        self.surface = surface

    def touch_from_above(self, low: vec3, radius: float, reach: float) -> Contact | None:
        """As `touch`, for one that is level, but None unless the spine is right over it."""
        for start, _, _, outward in self.edges:
            if dot(low - start, outward) > 0:
                return None
        normal = self.normal if self.normal.z > 0 else -self.normal
        over = dot(low - self.corner, normal)
        if 0 <= over <= radius + reach:
            return Contact(over - radius, normal, low - normal * over, True, False, self)
        return None

    def touch(self, low: vec3, high: vec3, radius: float, reach: float) -> Contact | None:
        limit = radius + reach if self.walkable else radius
        normal = self.normal
        over_low, over_high = dot(low - self.corner, normal), dot(high - self.corner, normal)
        if over_low + over_high < 0:
            normal, over_low, over_high = -normal, -over_low, -over_high
        end, height = (low, over_low) if over_low <= over_high else (high, over_high)
        if height > limit:
            return None
        foot = end - normal * height if height >= 0 else glm.mix(low, high, over_low / (over_low - over_high))
        edges, inside = [], True  # Only an edge that some of the spine is outside can be the nearest.
        for edge in self.edges:
            start, outward = edge[0], edge[3]
            one, other = dot(low - start, outward), dot(high - start, outward)
            if one > limit and other > limit:
                return None
            if one > 0 or other > 0:
                edges.append(edge)
                inside = inside and dot(foot - start, outward) <= 0
        if inside:
            return Contact(height - radius, normal, foot, self.walkable, False, self)
        spine, point = _nearest_edge(edges, low, high)
        length = glm.distance(spine, point)
        if length > limit:
            return None
        away = (spine - point) / length if length > TINY else normal
        return Contact(length - radius, away, point, self.walkable, True, self)


def touch_triangles(
    triangles: list[TriangleObstacle], low: vec3, high: vec3, radius: float, reach: float
) -> list[Contact]:
    """Their contacts. When looking for floors, a level one underfoot stands for all that are in its plane."""
    floor = None
    for underfoot in triangles if reach else ():
        if underfoot.height is not None and (floor := underfoot.touch_from_above(low, radius, reach)):
            break
    contacts = []
    for triangle in triangles:
        if floor is None or triangle.height != underfoot.height:
            if contact := triangle.touch(low, high, radius, reach):
                contacts.append(contact)
        elif triangle is underfoot:
            contacts.append(floor)
    return contacts


def _nearest_edge(edges: list[tuple[vec3, vec3, float, vec3]], low: vec3, high: vec3) -> tuple[vec3, vec3]:
    """The nearest points of the spine and of some edges."""
    bottom, top = low.z, high.z
    best, pair = math.inf, (low, low)
    for start, edge, inverse_length2, _ in edges:
        # Where the edge passes nearest, as seen from above, gives the height on the spine.
        across = edge.xy
        flat = dot(across, across)
        along = clamp(dot((low - start).xy, across) / flat, 0.0, 1.0) if flat > TINY * TINY else 0.0
        spine = vec3(low.xy, clamp(start.z + edge.z * along, bottom, top))
        point = start + edge * clamp(dot(spine - start, edge) * inverse_length2, 0.0, 1.0)
        spine.z = clamp(point.z, bottom, top)
        apart = distance2(spine, point)
        if apart < best:
            best, pair = apart, (spine, point)
    return pair


class BoxObstacle:
    """A solid box."""

    __slots__ = ("box", "owner", "stands")
    surface = Surface.METAL

    def __init__(self, box: Box, owner: Any, stands: bool = True) -> None:
        self.box = box
        self.owner = owner
        self.stands = stands  # Whether it can be stood on at all.

    def touch(self, low: vec3, high: vec3, radius: float, reach: float) -> Contact | None:
        box = self.box
        spine = vec3(low.x, low.y, self._nearest_height(low, high))
        point = box.nearest(spine)
        length = glm.distance(spine, point)
        if length > radius + reach:
            return None
        turn = box.rotation
        axes = [turn * RIGHT, turn * FORWARD, turn * UP]
        if length < 1e-4:
            return self._expel(axes, low, high, radius)
        normal = (spine - point) / length
        slopes = [abs(axes[0].z), abs(axes[1].z), abs(axes[2].z)]
        upright = slopes.index(max(slopes))
        top, half = axes[upright], box.half[upright]
        top = top if top.z > 0 else -top
        on_top = self.stands and top.z >= WALKABLE and dot(point - box.centre, top) > half - 1e-3
        return Contact(length - radius, normal, point, on_top, dot(normal, top) < 0.99999, self)

    def _nearest_height(self, low: vec3, high: vec3) -> float:
        """Bisects the spine on whether the box is above or below. An upright box needs one or two probes."""
        nearest = self.box.nearest
        if nearest(low).z <= low.z + 1e-5:
            return low.z
        if nearest(high).z >= high.z - 1e-5:
            return high.z
        bottom, top = low.z, high.z
        for _ in range(10):
            middle = (bottom + top) / 2
            rise = nearest(vec3(low.x, low.y, middle)).z - middle
            if abs(rise) < 1e-5:
                break
            bottom, top = (middle, top) if rise > 0 else (bottom, middle)
        return middle

    def _expel(self, axes: list[vec3], low: vec3, high: vec3, radius: float) -> Contact:
        """The spine is inside the box: the shortest way out is through one of its faces."""
        centre, spine = (low + high) / 2, (high.z - low.z) / 2
        ways = []
        for axis, half in zip(axes, self.box.half, strict=True):
            offset = dot(centre - self.box.centre, axis)
            ways.append((abs(offset) - half - radius - spine * abs(axis.z), axis if offset >= 0 else -axis))
        gap, normal = max(ways, key=lambda way: way[0])
        return Contact(gap, normal, centre, False, False, self)


class SphereObstacle:
    """A solid ball."""

    __slots__ = ("centre", "owner", "radius", "stands")
    surface = Surface.METAL

    def __init__(self, centre: vec3, radius: float, owner: Any, stands: bool = True) -> None:
        self.centre = centre
        self.radius = radius
        self.owner = owner
        self.stands = stands

    def touch(self, low: vec3, high: vec3, radius: float, reach: float) -> Contact | None:
        away = vec3(low.x, low.y, min(max(self.centre.z, low.z), high.z)) - self.centre
        length = glm.length(away)
        gap = length - radius - self.radius
        if gap > reach:
            return None
        normal = away / length if length > TINY else FORWARD
        walkable = self.stands and normal.z >= WALKABLE
        return Contact(gap, normal, self.centre + normal * self.radius, walkable, True, self)
