"""The sun's shadow map.

The level is drawn once, into a map of its own. After that, each frame repaints only the patches of the
working map where something moves: the level's depth is copied back, and the moving things are drawn on
top. So a pixel looks up one map, and a frame pays for a few small rectangles.
"""

import math
from collections.abc import Iterable

import numpy as np
from panda3d.core import (
    Camera,
    CardMaker,
    ClockObject,
    CullFaceAttrib,
    DepthTestAttrib,
    FrameBufferProperties,
    GraphicsOutput,
    GraphicsPipe,
    LMatrix4f,
    NodePath,
    OmniBoundingVolume,
    OrthographicLens,
    RenderState,
    SamplerState,
    ShaderAttrib,
    Texture,
    WindowProperties,
)
from pyglm import glm
from pyglm.glm import vec3

from game.errors import DisplayError
from game.geometry.pose import Pose, facing
from game.level.spec import Floats
from game.render.convert import panda_matrix
from game.render.look.glsl import load_shader
from game.render.look.masks import SHADOW
from game.render.look.quality import Budget

Rectangle = tuple[int, int, int, int]  # Left, bottom, right and top, in texels.
Sphere = tuple[vec3, float]

_SORT = -1000  # Before every view.
_PATCHES = 6
_MARGIN = 1.0  # Metres round the level.
_HEADROOM = 12.0  # Toward the sun, for things flung above the level.


class SunShadows:
    def __init__(
        self,
        output: GraphicsOutput,
        level: NodePath,
        root: NodePath,
        points: Floats,
        to_sun: vec3,
        budget: Budget,
    ) -> None:
        """`level` holds the static casters, and `root` the moving ones. The map covers `points`."""
        self._frame, self._extent = _fit(points, to_sun)
        sides = (self._extent.x, self._extent.z)
        limit = min(budget.shadow_side, output.gsg.max_texture_dimension)
        self._texel = max(budget.shadow_texel, math.sqrt(sides[0] * sides[1]) / limit, max(sides) / 8192)
        self._size = (math.ceil(sides[0] / self._texel), math.ceil(sides[1] / self._texel))
        self._extent.x, self._extent.z = (side * self._texel for side in self._size)
        self._reach = budget.shadow_radius + 1.0  # Each tap is bilinear.
        self._radius = budget.shadow_radius

        self._level_buffer, level_depth = _depth_buffer(output, self._size, _SORT)
        self._level_buffer.set_clear_depth_active(True)
        self._level_camera = self._camera(level)
        self._aim(self._level_camera, self._whole)
        self._level_buffer.make_display_region().camera = self._level_camera
        self._level_buffer.one_shot = True

        self._buffer, self._depth = _depth_buffer(output, self._size, _SORT + 1)
        self._depth.minfilter = self._depth.magfilter = SamplerState.FT_shadow
        restore = self._restoring_camera(level_depth)
        self._patches = [self._patch(restore, root, index) for index in range(_PATCHES)]
        self._stale: list[Rectangle] = [self._whole]
        self._frame_count = ClockObject.get_global_clock().frame_count
        self._active = True
        self.repaint(())

    @property
    def _whole(self) -> Rectangle:
        return (0, 0, *self._size)

    def inputs(self) -> dict[str, object]:
        return {
            "sun_depth": self._depth,
            "sun_matrix": self.matrix(),
            "sun_radius": (self._radius / self._size[0], self._radius / self._size[1]),
            "sun_clearance": self._texel * (self._reach + 0.25) + self._extent.y / 30_000,
        }

    def matrix(self, lift: float = 0.0) -> LMatrix4f:
        """From the world to the map. With a `lift`, casters within that many metres are ignored."""
        depth_last = glm.mat4(1, 0, 0, 0, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 1)
        to_unit = glm.scale(1 / self._extent) * glm.translate(vec3(0, -lift, 0))
        return panda_matrix(depth_last * to_unit * self._frame.inverse().matrix())

    def repaint(self, spheres: Iterable[Sphere]) -> None:
        """Has the next frame redraw the shadows of whatever is in these spheres."""
        frame_count = ClockObject.get_global_clock().frame_count
        if frame_count != self._frame_count and self._buffer.active:  # The last patches have been drawn.
            self._stale = []
        self._frame_count = frame_count
        for centre, radius in spheres:
            self._include(self._rectangle(centre, radius))
        self._buffer.active = self._active and bool(self._stale)
        width, height = self._size
        for index, (wipe, draw) in enumerate(self._patches):
            wipe.active = draw.active = index < len(self._stale)
            if index < len(self._stale):
                left, bottom, right, top = self._stale[index]
                wipe.dimensions = draw.dimensions = (
                    left / width,
                    right / width,
                    bottom / height,
                    top / height,
                )
                self._aim(draw.camera, self._stale[index])

    def set_active(self, active: bool) -> None:
        self.repaint(())
        self._active = active
        self.repaint(())

    def destroy(self) -> None:
        self._level_camera.remove_node()
        for _, draw in self._patches:
            draw.camera.remove_node()
        for buffer in (self._level_buffer, self._buffer):
            buffer.get_texture().release_all()
            buffer.clear_render_textures()
            buffer.engine.remove_window(buffer)

    def _rectangle(self, centre: vec3, radius: float) -> Rectangle:
        x, _, y = self._frame.local(centre) / self._texel
        reach = radius / self._texel + 1
        width, height = self._size
        return (
            max(int(x - reach), 0),
            max(int(y - reach), 0),
            min(int(x + reach), width),
            min(int(y + reach), height),
        )

    def _include(self, new: Rectangle) -> None:
        """Joins it to the patch that grows least, unless a patch of its own would be smaller."""
        if new[0] >= new[2] or new[1] >= new[3]:
            return
        joined = [_union(old, new) for old in self._stale]
        growth = [_area(both) - _area(old) for old, both in zip(self._stale, joined, strict=True)]
        if len(joined) < _PATCHES and min(growth, default=math.inf) > _area(new):
            self._stale.append(new)
        else:
            best = growth.index(min(growth))
            self._stale[best] = joined[best]

    def _camera(self, scene: NodePath) -> NodePath:
        lens = OrthographicLens()
        lens.set_near_far(0, self._extent.y)
        camera = scene.attach_new_node(Camera("sun", lens))
        camera.set_mat(panda_matrix(self._frame.matrix()))
        return camera

    def _aim(self, camera: NodePath, patch: Rectangle) -> None:
        left, bottom, right, top = (edge * self._texel for edge in patch)
        lens = camera.node().get_lens()
        lens.set_film_size(right - left, top - bottom)
        lens.set_film_offset((left + right) / 2, (bottom + top) / 2)

    def _restoring_camera(self, level_depth: Texture) -> NodePath:
        card = CardMaker("restore")
        card.set_frame_fullscreen_quad()
        quad = NodePath(card.generate())
        quad.node().set_bounds(OmniBoundingVolume())
        quad.node().final = True
        quad.set_shader(load_shader("shadow_restore.vert", "shadow_restore.frag"))
        wider = math.ceil(2 * self._reach)  # The filter's reach, and the clearance's.
        nearer = 4 * wider * self._texel / self._extent.y
        quad.set_shader_inputs(level_depth=level_depth, thicken=(wider, nearer))
        quad.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_always))
        return quad.attach_new_node(Camera("restore"))

    def _patch(self, restore: NodePath, root: NodePath, index: int) -> tuple:
        wipe, draw = self._buffer.make_display_region(), self._buffer.make_display_region()
        wipe.sort, draw.sort = 2 * index, 2 * index + 1
        wipe.camera = restore
        draw.camera = self._camera(root)
        shader = ShaderAttrib.make(load_shader("shadow.vert", "shadow.frag", ["MOVING"]), 100)
        draw.camera.node().initial_state = RenderState.make(shader).add_attrib(
            CullFaceAttrib.make(CullFaceAttrib.M_cull_none), 100
        )
        draw.camera.node().camera_mask = SHADOW
        return wipe, draw


def _fit(points: Floats, to_sun: vec3) -> tuple[Pose, vec3]:
    """The smallest box round the points that looks along the sunlight: its corner, and its size."""
    best: tuple[float, Pose, vec3] | None = None
    # Lining the map up with an axis of the world keeps the shadows of edges along that axis clean.
    for up in (vec3(0, 0, 1), vec3(0, 1, 0), vec3(1, 0, 0)):
        rotation = facing(-to_sun, up)
        local = points @ np.array(glm.mat3_cast(rotation), np.float32)
        low = vec3(*local.min(axis=0)) - vec3(_MARGIN, _HEADROOM, _MARGIN)
        size = vec3(*local.max(axis=0)) + _MARGIN - low
        if best is None or size.x * size.z < best[0]:
            best = size.x * size.z, Pose(rotation * low, rotation), size
    assert best is not None
    return best[1], best[2]


def _depth_buffer(output: GraphicsOutput, size: tuple[int, int], sort: int) -> tuple[GraphicsOutput, Texture]:
    properties = FrameBufferProperties()
    properties.depth_bits = 16
    flags = GraphicsPipe.BF_refuse_window | GraphicsPipe.BF_refuse_parasite
    buffer = output.engine.make_output(
        output.pipe,
        "shadow",
        sort,
        properties,
        WindowProperties(size=size),
        flags,
        output.gsg,
        output.get_host(),
    )
    if buffer is None:
        raise DisplayError(
            "The graphics driver cannot make a shadow map: update it, or choose a lower quality."
        )
    depth = Texture("shadow")
    depth.format = Texture.F_depth_component16
    depth.minfilter = depth.magfilter = SamplerState.FT_nearest
    depth.wrap_u = depth.wrap_v = SamplerState.WM_clamp
    buffer.add_render_texture(depth, GraphicsOutput.RTM_bind_or_copy, GraphicsOutput.RTP_depth)
    buffer.disable_clears()
    return buffer, depth


def _union(a: Rectangle, b: Rectangle) -> Rectangle:
    return min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])


def _area(rectangle: Rectangle) -> int:
    return (rectangle[2] - rectangle[0]) * (rectangle[3] - rectangle[1])
