"""From the world to pixels. Camera space has X right, Y forward and Z up; pixels count from bottom left."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.geometry.pose import Pose

# There is no far plane: depth reaches this at infinity, which leaves room for a sky behind everything.
HORIZON_DEPTH = 0.9999


class Rect(NamedTuple):
    """Whole pixels. `right` and `top` are just outside it."""

    left: int
    bottom: int
    right: int
    top: int

    @property
    def width(self) -> int:
        return self.right - self.left

    @property
    def height(self) -> int:
        return self.top - self.bottom

    @property
    def area(self) -> int:
        return (self.right - self.left) * (self.top - self.bottom)

    def union(self, other: Rect) -> Rect:
        return Rect(*map(min, self[:2], other[:2]), *map(max, self[2:], other[2:]))


@dataclass(frozen=True, slots=True)
class Screen:
    width: int
    height: int
    focal: float  # Pixels that one metre covers, one metre ahead.

    @staticmethod
    def of(size: tuple[int, int], vertical_fov: float) -> Screen:
        return Screen(*size, size[1] / 2 / math.tan(math.radians(vertical_fov) / 2))

    @property
    def rect(self) -> Rect:
        return Rect(0, 0, self.width, self.height)

    def slopes(self, rect: Rect) -> tuple[float, float, float, float]:
        """Where the left, bottom, right and top edges are, one metre ahead."""
        x, y, focal = self.width / 2, self.height / 2, self.focal
        return (
            (rect.left - x) / focal,
            (rect.bottom - y) / focal,
            (rect.right - x) / focal,
            (rect.top - y) / focal,
        )

    def to_pixels(self, clip: vec4) -> mat4:
        """Takes a point in camera space to (x w, y w, distance in front of `clip`, w), x and y in pixels."""
        return _from_rows(
            vec4(self.focal, self.width / 2, 0, 0),
            vec4(0, self.height / 2, self.focal, 0),
            clip,
            vec4(0, 1, 0, 0),
        )

    def steepest(self, rect: Rect, clip: vec4) -> float:
        """The fastest that any ray through `rect` approaches the plane, per metre ahead."""
        left, bottom, right, top = self.slopes(rect)
        x, y, z, _ = clip
        return max(max(x * left, x * right) + y + max(z * bottom, z * top), 1e-6)

    def projection(self, rect: Rect, clip: vec4) -> mat4:
        """OpenGL's projection for `rect` alone, whose near plane is `clip`, at any slant (Lengyel's method).

        The plane is in camera space, with the camera behind it.
        """
        left, bottom, right, top = self.slopes(rect)
        across, up = right - left, top - bottom
        depth = clip * ((1 + HORIZON_DEPTH) / self.steepest(rect, clip)) - vec4(0, 1, 0, 0)
        return _from_rows(
            vec4(2 / across, -(right + left) / across, 0, 0),
            vec4(0, -(top + bottom) / up, 2 / up, 0),
            depth,
            vec4(0, 1, 0, 0),
        )


def near_plane(distance: float) -> vec4:
    return vec4(0, 1, 0, -distance)


def plane_through(point: vec3, normal: vec3) -> vec4:
    """Its dot product with (x, y, z, 1) is the distance in front."""
    return vec4(normal, -glm.dot(normal, point))


def view_matrix(eye: Pose) -> mat4:
    """From the world to camera space. The eye's scale changes nothing that it sees."""
    return glm.mat4_cast(glm.conjugate(eye.rotation)) * glm.translate(-eye.position)


def sides(rect: Rect) -> tuple[vec4, ...]:
    """The planes round what shows in `rect`, for points that have been through `Screen.to_pixels`."""
    left, bottom, right, top = rect
    return (
        vec4(0, 0, 1, 0),
        vec4(1, 0, 0, -left),
        vec4(-1, 0, 0, right),
        vec4(0, 1, 0, -bottom),
        vec4(0, -1, 0, top),
    )


def bounds(to_pixels: mat4, corners: Sequence[vec4], within: Rect) -> Rect | None:
    """The part of `within` that a convex polygon can touch, or None.

    Edges fall on even pixels, so that a cropped view has the same 2 by 2 shading blocks as the whole.
    """
    left, bottom, right, top = within
    points = [to_pixels * corner for corner in corners]
    if any(point.w < 1e-3 or point.z < 0 for point in points):
        for plane in sides(within):
            points = _in_front(points, plane)
            if not points:
                return None
        if any(point.w < 1e-5 for point in points):  # It passes through the eye.
            return within
    xs, ys = [point.x / point.w for point in points], [point.y / point.w for point in points]
    low_x, low_y, high_x, high_y = min(xs), min(ys), max(xs), max(ys)
    if high_x <= left or low_x >= right or high_y <= bottom or low_y >= top:
        return None
    return Rect(
        max(left, int(low_x) & ~1),
        max(bottom, int(low_y) & ~1),
        min(right, int(high_x) + 2 & ~1),
        min(top, int(high_y) + 2 & ~1),
    )


def _in_front(points: list[vec4], plane: vec4) -> list[vec4]:
    distances = [glm.dot(plane, point) for point in points]
    kept = []
    for index, (point, distance) in enumerate(zip(points, distances, strict=True)):
        last, before = points[index - 1], distances[index - 1]
        if (before < 0) != (distance < 0):
            kept.append(glm.mix(last, point, before / (before - distance)))
        if distance >= 0:
            kept.append(point)
    return kept


def _from_rows(*rows: vec4) -> mat4:
    return glm.transpose(mat4(*rows))
