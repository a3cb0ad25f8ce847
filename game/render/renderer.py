"""Draws a level."""

from collections.abc import Sequence

from panda3d.core import Camera, GraphicsOutput, LQuaternion, PerspectiveLens

from game.geometry.pose import Pose
from game.level.spec import LevelSpec
from game.render.options import RenderOptions
from game.sim.events import Event
from game.sim.moment import Moment


class Renderer:
    def __init__(self, output: GraphicsOutput, options: RenderOptions) -> None:
        self.output, self.options = output, options
        self.scene = None
        self._regions = [output.make_display_region() for _ in range(2)]
        self._lens = PerspectiveLens()
        for sort, region in enumerate(self._regions):
            region.sort = sort
            region.set_clear_depth_active(True)

    def show(self, level: LevelSpec) -> None:
        from game.render.scene import Scene

        if self.scene:
            self.scene.destroy()
        self.scene = Scene(level, self.options, self.output)
        self._camera = self.scene.root.attach_new_node(Camera("eye", self._lens))
        self._regions[0].camera = self._camera
        self._regions[1].camera = self.scene.viewmodel.attach_new_node(Camera("hands", self._lens))

    def draw(self, moment: Moment, events: Sequence[Event] = (), eye: Pose | None = None) -> None:
        self.scene.update(moment, events, eye is None)
        self._regions[1].active = eye is None and self.options.show_gun
        eye = eye or moment.eye
        self._lens.aspect_ratio = self.output.get_x_size() / self.output.get_y_size()
        self._lens.min_fov = self.options.fov
        self._lens.set_near_far(0.05, 1000)
        q = eye.rotation
        self._camera.set_pos_quat(tuple(eye.position), LQuaternion(q.w, q.x, q.y, q.z))

    def destroy(self) -> None:
        for region in self._regions:
            self.output.remove_display_region(region)
        if self.scene:
            self.scene.destroy()
