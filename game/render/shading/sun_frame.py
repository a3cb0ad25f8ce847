"""Where the shadow map lies: a box round the level that looks along the sunlight."""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray
from panda3d.core import Camera, NodePath, OrthographicLens
from pyglm import glm
from pyglm.glm import mat4, vec3

from game.geometry.pose import Pose, facing
from game.level.spec import Floats
from game.render.convert import panda_matrix
from game.render.shading.quality import Budget

Rectangle = tuple[int, int, int, int]  # Left, bottom, right and top, in texels.

DEEPEST = 65535
_MARGIN = 1.0  # Metres round the level.
_HEADROOM = 12.0  # Toward the sun, for things flung above the level.
_LONGEST_SIDE = 8192
_DEPTH_LAST = mat4(1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1)
_AXES = (vec3(0, 0, 1), vec3(0, 1, 0), vec3(1, 0, 0))


class MapSpace(NamedTuple):
    """A map that serves for several positions of the sun."""

    up: vec3
    size: tuple[int, int]
    share: float = 1.0  # Of each side, that a frame may use.


class SunFrame:
    """Map coordinates are X and Y in texels, and a depth from 0 to DEEPEST."""

    def __init__(
        self, points: Floats, to_sun: vec3, budget: Budget, longest_side: int, space: MapSpace | None = None
    ) -> None:
        """With a `space`, it lies in a corner of a map of that size, and not on one that is made to fit."""
        self.to_sun = to_sun
        self._pose, (width, self._depth, height) = _fit(points, to_sun, [space.up] if space else _AXES)
        self.texel = _texel(width, height, budget, longest_side)
        if space:  # A border is left in the sun.
            self.texel = (
                max(self.texel, width / (space.size[0] - 2), height / (space.size[1] - 2)) / space.share
            )
        used = (math.ceil(width / self.texel), math.ceil(height / self.texel))
        self.size = space.size if space else used
        self.whole: Rectangle = (0, 0, *used)
        self.depths_per_metre = DEEPEST / self._depth
        self.reach = budget.shadow_radius + 1.0  # Of the filter, in texels: each tap is bilinear.
        # The normal offset, which is the only bias. It keeps every filter tap above the surface.
        self.clearance = self.texel * (self.reach + 0.25) + 2 / self.depths_per_metre
        scale = vec3(1 / self.texel, 1 / self.texel, self.depths_per_metre)
        self._to_map = glm.scale(scale) * _DEPTH_LAST * self._pose.inverse().matrix()

    def place(self, point: vec3) -> vec3:
        return self._to_map * point

    def places(self, points: Floats) -> NDArray:
        rows = np.array(self._to_map.to_list(), np.float32)
        return points @ rows[:3, :3] + rows[3, :3]

    def matrix(self, lift: float = 0.0) -> mat4:
        """From the world to texture coordinates. Casters within `lift` metres of a place are ignored."""
        lifted = glm.translate(vec3(0, 0, -lift * self.depths_per_metre))
        return glm.scale(1 / vec3(*self.size, DEEPEST)) * lifted * self._to_map

    def camera(self, scene: NodePath) -> NodePath:
        camera = scene.attach_new_node(Camera("sun", OrthographicLens()))
        self.aim(camera, self.whole)
        return camera

    def aim(self, camera: NodePath, patch: Rectangle) -> None:
        left, bottom, right, top = (edge * self.texel for edge in patch)
        lens = cast(Camera, camera.node()).get_lens()
        camera.set_mat(panda_matrix(self._pose.matrix()))
        lens.set_near_far(0, self._depth)
        lens.set_film_size(right - left, top - bottom)
        lens.set_film_offset((left + right) / 2, (bottom + top) / 2)


def space_for(points: Floats, suns: Sequence[vec3], budget: Budget, longest_side: int) -> MapSpace:
    extents = [(np.max([tuple(_fit(points, sun, [up])[1].xz) for sun in suns], axis=0), up) for up in _AXES]
    (width, height), up = min(extents, key=lambda each: each[0].prod())
    texel = _texel(width, height, budget, longest_side)
    return MapSpace(up, (math.ceil(width / texel), math.ceil(height / texel)))


def _texel(width: float, height: float, budget: Budget, longest_side: int) -> float:
    return max(
        budget.shadow_texel,
        math.sqrt(width * height) / budget.shadow_side,
        max(width, height) / (min(longest_side, _LONGEST_SIDE) - 1),
    )


def _fit(points: Floats, to_sun: vec3, ups: Sequence[vec3]) -> tuple[Pose, vec3]:
    """The corner and size of the smallest box that is lined up with an axis of the world.

    The shadows of edges along that axis then have no jagged steps.
    """
    boxes = []
    for up in ups:
        rotation = facing(-to_sun, up)
        local = np.array(glm.mat3_cast(rotation).to_list(), np.float32) @ points.T
        low = vec3(*local.min(axis=1)) - vec3(_MARGIN, _HEADROOM, _MARGIN)
        boxes.append((Pose(rotation * low, rotation), vec3(*local.max(axis=1)) + _MARGIN - low))
    return min(boxes, key=lambda box: box[1].x * box[1].z)
