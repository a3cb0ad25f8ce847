"""Exact contacts between an upright capsule and a triangle, a box or a ball."""

from __future__ import annotations

import math
from typing import Any, NamedTuple, Protocol

from pyglm import glm
from pyglm.glm import cross, distance2, dot, vec3

from game.geometry.pose import FORWARD, RIGHT, UP, Box
from game.level.materials import Surface

WALKABLE = math.cos(math.radians(46))  # The least that the normal of a floor points up.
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
        """The contact with the capsule whose spine runs from `low` up to `high`, if within `reach` of it."""


class Facet:
    """A triangle, solid from both sides."""

    __slots__ = ("bounds", "corner", "edges", "normal", "surface", "walkable")
    owner = None

    def __init__(self, corners: list[list[float]], surface: Surface) -> None:
        a, b, c = map(vec3, corners)
        self.corner = a
        self.normal = vec3(glm.normalize(cross(glm.dvec3(b) - glm.dvec3(a), glm.dvec3(c) - glm.dvec3(a))))
        self.edges = [
            (start, end - start, 1 / distance2(start, end), cross(end - start, self.normal))
            for start, end in ((a, b), (b, c), (c, a))
        ]
        self.bounds = (*glm.min(a, b, c), *glm.max(a, b, c))
        self.walkable = abs(self.normal.z) >= WALKABLE
        self.surface = surface

    def touch(self, low: vec3, high: vec3, radius: float, reach: float) -> Contact | None:
        normal = self.normal
        over_low, over_high = dot(low - self.corner, normal), dot(high - self.corner, normal)
        if over_low + over_high < 0:
            normal, over_low, over_high = -normal, -over_low, -over_high
        end, height = (low, over_low) if over_low <= over_high else (high, over_high)
        if height > radius + reach:
            return None
        foot = end - normal * height if height >= 0 else glm.mix(low, high, over_low / (over_low - over_high))
        if self._contains(foot):
            return Contact(height - radius, normal, foot, self.walkable, False, self)
        spine, point = self._nearest_edge(low, high)
        length = glm.distance(spine, point)
        if height < 0:  # The spine passes the plane beside the triangle, but one end may be over it.
            for end, height in ((low, over_low), (high, over_high)):
                if abs(height) < length and self._contains(end):
                    spine, point, length = end, end - normal * height, abs(height)
        if length > radius + reach:
            return None
        away = (spine - point) / length if length > TINY else normal
        return Contact(length - radius, away, point, self.walkable, True, self)

    def _contains(self, point: vec3) -> bool:
        (a, _, _, out_a), (b, _, _, out_b), (c, _, _, out_c) = self.edges
        return dot(point - a, out_a) <= 0 and dot(point - b, out_b) <= 0 and dot(point - c, out_c) <= 0

    def _nearest_edge(self, low: vec3, high: vec3) -> tuple[vec3, vec3]:
        """The nearest points of the spine and of the triangle's outline."""
        bottom, top = low.z, high.z
        best, pair = math.inf, (low, self.corner)
        for start, edge, inverse_length2, _ in self.edges:
            # Where the edge passes nearest as seen from above gives the height on the spine.
            x, y, z = edge
            flat = x * x + y * y
            along = ((low.x - start.x) * x + (low.y - start.y) * y) / flat if flat > TINY * TINY else 0.0
            spine = vec3(low.x, low.y, min(max(start.z + z * min(max(along, 0.0), 1.0), bottom), top))
            point = start + edge * min(max(dot(spine - start, edge) * inverse_length2, 0.0), 1.0)
            spine.z = min(max(point.z, bottom), top)
            apart = distance2(spine, point)
            if apart < best:
                best, pair = apart, (spine, point)
        return pair


class Block:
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
        axes = [box.rotation * axis for axis in (RIGHT, FORWARD, UP)]
        if length < 1e-4:
            return self._expel(axes, low, high, radius)
        normal = (spine - point) / length
        top, half = max(zip(axes, box.half, strict=True), key=lambda side: abs(side[0].z))
        top = top if top.z > 0 else -top
        on_top = self.stands and top.z >= WALKABLE and dot(point - box.centre, top) > half - 1e-3
        return Contact(length - radius, normal, point, on_top, dot(normal, top) < 0.99999, self)

    def _nearest_height(self, low: vec3, high: vec3) -> float:
        """Bisects the spine on whether the box is above or below. An upright box needs one or two looks."""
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


class Globe:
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
