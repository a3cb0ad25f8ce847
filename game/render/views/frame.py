"""Where the main view and the gun are drawn: the output itself, or a buffer that is stretched over it."""

from panda3d.core import (
    Camera,
    CardMaker,
    DisplayRegion,
    GraphicsOutput,
    MatrixLens,
    NodePath,
    OmniBoundingVolume,
)

from game.geometry.projection import Screen, near_plane
from game.render.convert import panda_matrix
from game.render.graphics import Size, camera_state
from game.render.shading.glsl import load_shader
from game.render.views.buffer_pool import Target
from game.render.views.view_pass import ViewPass

_SORT = -5
_VIEWMODEL_NEAR = 0.01


class Frame:
    def __init__(self, output: GraphicsOutput, size: Size, samples: int) -> None:
        self._output = output
        self._target = Target(output, size, samples) if samples or size != tuple(output.size) else None
        self._copy = _stretch(self._target, output) if self._target else None
        self.view_pass = self._target.view_pass if self._target else ViewPass(output)
        self.buffer = self._target.buffer if self._target else output

        self._lens = MatrixLens()
        self._camera = NodePath(Camera("hands", self._lens))
        self._camera.node().set_cull_bounds(OmniBoundingVolume())
        self._camera.node().initial_state = camera_state(self.buffer)
        self._viewmodel_region = self.buffer.make_display_region()
        self._viewmodel_region.sort = 10
        self._viewmodel_region.camera = self._camera
        self._viewmodel_region.set_clear_depth_active(True)  # So that the gun never pokes into a wall.
        self._viewmodel_region.set_clear_stencil_active(True)
        self.rest()

    def prepare(self, screen: Screen, viewmodel: NodePath | None) -> None:
        if self._target and self._copy:
            self._target.start()
            self._copy.active = True
        self._viewmodel_region.active = viewmodel is not None
        if viewmodel is not None:
            self._lens.user_mat = panda_matrix(screen.projection(screen.rect, near_plane(_VIEWMODEL_NEAR)))
            if self._camera.parent != viewmodel:
                self._camera.reparent_to(viewmodel)

    def rest(self) -> None:
        """Stops drawing, and lets go of the scene."""
        self.view_pass.leave()
        self._camera.detach_node()
        self._viewmodel_region.active = False
        if self._target and self._copy:
            self._target.stop()
            self._copy.active = False

    def destroy(self) -> None:
        self.rest()
        self.buffer.remove_display_region(self._viewmodel_region)
        if self._target and self._copy:
            self._output.remove_display_region(self._copy)
            self._target.destroy()
        else:
            self.view_pass.destroy()


def _stretch(target: Target, output: GraphicsOutput) -> DisplayRegion:
    target.buffer.sort = _SORT
    cards = CardMaker("frame")
    cards.set_frame_fullscreen_quad()
    card = NodePath(cards.generate())
    card.set_shader(load_shader("view_frame.vert", "view_frame.frag"))
    card.set_shader_input("picture", target.texture)
    card.set_depth_test(False)
    card.set_depth_write(False)
    region = output.make_display_region()
    region.camera = card.attach_new_node(Camera("frame"))
    region.camera.node().set_cull_bounds(OmniBoundingVolume())
    return region
