"""The sun's shadow map.

The level is drawn into it once. After that, a frame repaints only the patches where something moves in the
sun: the level's depth is copied back, and the moving things are drawn on top. So a pixel looks up one
map, and a frame pays for a few small rectangles.
"""

import math
from collections.abc import Iterable
from typing import cast

import numpy as np
from numpy.typing import NDArray
from panda3d.core import (
    BitMask32,
    Camera,
    CardMaker,
    DepthTestAttrib,
    DisplayRegion,
    GraphicsOutput,
    LVecBase4f,
    NodePath,
    OmniBoundingVolume,
    RenderState,
    SamplerState,
    Shader,
    ShaderAttrib,
    Texture,
)
from pyglm.glm import vec3

from game.level.spec import Floats
from game.render.shading.glsl import load_shader
from game.render.shading.material_states import TWO_SIDED
from game.render.shading.samples import Samples
from game.render.shading.sun_depth import close_depth_buffer, level_depth, open_depth_buffer
from game.render.shading.sun_frame import Rectangle, SunFrame
from game.render.shading.sun_occlusion import SunOcclusion

Sphere = tuple[vec3, float]

_PATCHES = 6


class SunShadows:
    def __init__(
        self, output: GraphicsOutput, frame: SunFrame, level: NodePath, root: NodePath, mask: BitMask32
    ) -> None:
        """`level` holds the static casters, and `root` the moving ones, which `mask` picks out."""
        self.frame = frame
        depth = level_depth(output, level, frame)
        self._occlusion = SunOcclusion(depth)
        self.texture = shadow_texture("sun depth")
        self._buffer = open_depth_buffer(output, frame.size, self.texture, GraphicsOutput.RTM_bind_or_copy)
        self._level_depth = _depth_texture(depth)
        self._restorer = depth_quad(load_shader("shadow_restore.vert", "shadow_restore.frag"))
        self._restorer.set_shader_input("level_depth", self._level_depth)
        restorer = self._restorer.attach_new_node(Camera("restore"))
        self._patches = [self._patch(restorer, root, mask, index) for index in range(_PATCHES)]
        self._dirty = [frame.whole]
        # A future that is done once a frame is really drawn, unlike a cull callback. Nothing is copied.
        self._drawn = self._buffer.trigger_copy()
        self._active = True
        self._aim_patches()

    def follow(self, to_sun: vec3) -> bool:
        """Turns the map to the sun, if it is one that can. True if `frame` is a new one."""
        return False

    def may_be_sunlit(self, corners: Floats, normals: Floats) -> NDArray[np.bool_]:
        """Which triangles need the shadow lookup. Both arrays are (n, 3, 3)."""
        lit = np.logical_or.reduce((normals @ np.array(self.frame.to_sun, np.float32) > 0.01).T)
        lit[lit] = ~self.sunless(corners[lit] + normals[lit] * self.frame.clearance)
        return lit

    def sunless(self, triangles: Floats) -> NDArray[np.bool_]:
        """Which of the triangles, (n, 3, 3), are wholly in the level's own shadow."""
        corners = self.frame.places(triangles.reshape(-1, 3)).reshape(triangles.shape)
        return self._occlusion.hides_triangles(corners, self.frame.reach)

    def sunlit_share(self, samples: Samples) -> float:
        """The fraction of the floor that is sunlit at head height."""
        heads = samples.positions[samples.normals[:, 2] > 0.7] + np.array([0, 0, 1.5], np.float32)
        return float((~self.sunless(np.repeat(heads[:, None], 3, axis=1))).sum() / max(len(heads), 1))

    def repaint(self, spheres: Iterable[Sphere]) -> None:
        """Has the next frame redraw the shadows of whatever is in these spheres."""
        if self._drawn.done():  # Dirty patches accumulate until they are drawn, since frames can be dropped.
            self._dirty, self._drawn = [], self._buffer.trigger_copy()
        for centre, radius in spheres:
            self._include(centre, radius)
        self._set_buffers_active()
        self._aim_patches()

    def set_active(self, active: bool) -> None:
        self._active = active
        self.repaint(())

    def destroy(self) -> None:
        for _, draw in self._patches:
            draw.camera.remove_node()
        close_depth_buffer(self._buffer)
        for texture in (self.texture, self._level_depth):
            texture.release_all()

    def _repaint_all(self) -> None:
        self.repaint(())
        self._dirty = [self.frame.whole]
        self.repaint(())

    def _set_buffers_active(self) -> None:
        self._buffer.active = self._active and bool(self._dirty)

    def _catches_shadow(self, patch: Rectangle, depth: float) -> bool:
        return self._occlusion.catches_shadow(patch, depth)

    def _aim_patches(self) -> None:
        width, height = self.frame.size
        for index, (restore, draw) in enumerate(self._patches):
            restore.active = draw.active = index < len(self._dirty)
            if index < len(self._dirty):
                left, bottom, right, top = self._dirty[index]
                restore.dimensions = draw.dimensions = LVecBase4f(
                    left / width,
                    right / width,
                    bottom / height,
                    top / height,
                )
                self.frame.aim(draw.camera, self._dirty[index])

    def _include(self, centre: vec3, radius: float) -> None:
        """Joins the sphere to the patch that grows least, unless a patch of its own would be smaller."""
        frame = self.frame
        x, y, depth = frame.place(centre)
        reach = radius / frame.texel + 1
        _, _, width, height = frame.whole
        new = (
            max(int(x - reach), 0),
            max(int(y - reach), 0),
            min(int(x + reach), width),
            min(int(y + reach), height),
        )
        if (
            new[0] >= new[2]
            or new[1] >= new[3]
            or not self._catches_shadow(new, depth - radius * frame.depths_per_metre)
        ):
            return
        joined = [_union(old, new) for old in self._dirty]
        growth = [_area(both) - _area(old) for old, both in zip(self._dirty, joined, strict=True)]
        if len(joined) < _PATCHES and min(growth, default=math.inf) > _area(new):
            self._dirty.append(new)
        else:
            best = growth.index(min(growth))
            self._dirty[best] = joined[best]

    def _patch(
        self, restorer: NodePath, root: NodePath, mask: BitMask32, index: int
    ) -> tuple[DisplayRegion, DisplayRegion]:
        restore, draw = self._buffer.make_display_region(), self._buffer.make_display_region()
        restore.sort, draw.sort = 2 * index, 2 * index + 1
        restore.camera, draw.camera = restorer, self.frame.camera(root)
        camera = cast(Camera, draw.camera.node())
        camera.initial_state = moving_caster_state()
        camera.camera_mask = mask
        return restore, draw


def moving_caster_state() -> RenderState:
    shader = ShaderAttrib.make(load_shader("shadow.vert", "shadow.frag", ["MOVING"]), 100)
    return RenderState.make(shader).add_attrib(TWO_SIDED, 100)


def shadow_texture(name: str) -> Texture:
    texture = Texture(name)
    texture.minfilter = texture.magfilter = SamplerState.FT_shadow
    texture.wrap_u = texture.wrap_v = SamplerState.WM_clamp
    return texture


def _depth_texture(depth: NDArray[np.uint16]) -> Texture:
    texture = Texture("level depth")
    texture.setup_2d_texture(depth.shape[1], depth.shape[0], Texture.T_unsigned_short, Texture.F_r16)
    texture.minfilter = texture.magfilter = SamplerState.FT_nearest
    texture.set_ram_image(depth.tobytes())
    texture.keep_ram_image = False
    return texture


def depth_quad(shader: Shader) -> NodePath:
    """Fills a region with the depths that the shader writes."""
    card = CardMaker("depth")
    card.set_frame_fullscreen_quad()
    quad = NodePath(card.generate())
    quad.node().set_bounds(OmniBoundingVolume())
    quad.node().final = True
    quad.set_shader(shader)
    quad.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_always))
    return quad


def _union(a: Rectangle, b: Rectangle) -> Rectangle:
    return min(a[0], b[0]), min(a[1], b[1]), max(a[2], b[2]), max(a[3], b[3])


def _area(rectangle: Rectangle) -> int:
    return (rectangle[2] - rectangle[0]) * (rectangle[3] - rectangle[1])
