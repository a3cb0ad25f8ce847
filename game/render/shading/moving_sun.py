"""The shadow map of a level whose sun moves.

The level's own depth is drawn again whenever the sun has moved, and stays on the GPU. So no face can be
known to be in shade, and the walls of no thickness are thickened by a shader.
"""

from itertools import product

import numpy as np
from numpy.typing import NDArray
from panda3d.core import BitMask32, GraphicsOutput, LVecBase4f, NodePath, SamplerState, Texture
from pyglm.glm import vec3

from game.level.spec import Floats
from game.level.sun import EARLIEST, LATEST, sun_at
from game.render.shading.glsl import load_shader
from game.render.shading.quality import Budget
from game.render.shading.shadows import SunShadows
from game.render.shading.sun_depth import close_depth_buffer, open_depth_buffer, thickening
from game.render.shading.sun_frame import DEEPEST, Rectangle, SunFrame, space_for


class MovingSunShadows(SunShadows):
    def __init__(
        self,
        output: GraphicsOutput,
        points: Floats,
        noon: vec3,
        budget: Budget,
        level: NodePath,
        root: NodePath,
        mask: BitMask32,
    ) -> None:
        self._corners = np.array(list(product(*zip(points.min(axis=0), points.max(axis=0), strict=True))))
        self._budget, self._noon = budget, noon
        self._longest = output.gsg.max_texture_dimension
        suns = [sun_at(noon, hour) for hour in range(int(EARLIEST), int(LATEST) + 1)]
        self._space = space_for(self._corners, suns, budget, self._longest)
        super().__init__(output, self._frame(noon, 1.0), level, root, mask)
        self._level_depth.release_all()
        self._level_depth = Texture("level depth")
        self._level_depth.minfilter = self._level_depth.magfilter = SamplerState.FT_nearest
        self._level_buffer = open_depth_buffer(
            output, self.frame.size, self._level_depth, GraphicsOutput.RTM_bind_or_copy
        )
        self._level_buffer.sort -= 1
        self._level_buffer.set_clear_depth_active(True)
        self._region = self._level_buffer.make_display_region()
        self._level = level
        self._restorer.set_shader(load_shader("shadow_restore.vert", "shadow_restore.frag", ["THICKEN"]))
        self._restorer.set_shader_input("level_depth", self._level_depth)
        self._level_drawn = self._level_buffer.trigger_copy()
        self._coarse = False
        self._turn(noon, coarse=False)

    def follow(self, to_sun: vec3) -> bool:
        moving = to_sun != self.frame.to_sun
        if not moving and not self._coarse:
            return False
        self._turn(to_sun, coarse=moving)
        return True

    def may_be_sunlit(self, corners: Floats, normals: Floats) -> NDArray[np.bool_]:
        # A face that looks toward any of the sun's path looks toward one of its ends.
        ends = np.array([tuple(sun_at(self._noon, hour)) for hour in (EARLIEST, LATEST)], np.float32)
        return (normals @ ends.T).max(axis=(1, 2)) > 0.01

    def destroy(self) -> None:
        self._region.camera.remove_node()
        close_depth_buffer(self._level_buffer)
        super().destroy()

    def _frame(self, to_sun: vec3, share: float) -> SunFrame:
        return SunFrame(self._corners, to_sun, self._budget, self._longest, self._space._replace(share=share))

    def _turn(self, to_sun: vec3, coarse: bool) -> None:
        self._coarse = coarse and self._budget.moving_sun_share < 1
        self.frame = frame = self._frame(to_sun, self._budget.moving_sun_share if coarse else 1.0)
        if self._region.camera:
            self._region.camera.remove_node()
        self._region.camera = frame.camera(self._level)
        _, _, width, height = frame.whole
        self._region.dimensions = LVecBase4f(0, width / frame.size[0], 0, height / frame.size[1])
        wider, nearer = thickening(frame)
        self._restorer.set_shader_input("thickening", (wider, nearer / DEEPEST))
        if self._level_drawn.done():
            self._level_drawn = self._level_buffer.trigger_copy()
        self._repaint_all()

    def _set_buffers_active(self) -> None:
        super()._set_buffers_active()
        turned = not self._level_drawn.done()
        self._level_buffer.active = self._active and turned
        self._buffer.set_clear_depth_active(turned)

    def _catches_shadow(self, patch: Rectangle, depth: float) -> bool:
        return True
