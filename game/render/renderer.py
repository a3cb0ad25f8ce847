"""Draws a level: updates the scene from a moment, plans the views, and hands them to the buffer chain."""

from collections.abc import Sequence
from dataclasses import dataclass

from panda3d.core import GraphicsOutput

from game.geometry.pose import Pose
from game.geometry.projection import Screen
from game.level.spec import OUTSIDE, LevelSpec
from game.render.graphics import Size, is_software
from game.render.heap import trim_heap
from game.render.options import RenderOptions
from game.render.scene import Scene
from game.render.shading.quality import budget_for
from game.render.shading.texture_cache import TextureUser
from game.render.views.buffer_chain import BufferChain
from game.render.views.eye import HeadBob, moved, off_planes
from game.render.views.frame import Frame
from game.render.views.plan import View, plan_views
from game.render.views.scene_culling import SceneCuller
from game.sim.events import Event
from game.sim.moment import Moment


@dataclass(frozen=True)
class Stats:
    views: int = 0  # Through portals; the main view is not counted.
    depth: int = 0
    pixels: int = 0  # In all views, the main one too.
    screen_pixels: int = 0
    cells: int = 0  # That some view can see.
    buffers: int = 0  # In the pool.


class Renderer:
    """Its display regions have sorts below 50."""

    def __init__(self, output: GraphicsOutput, options: RenderOptions) -> None:
        self.output = output
        self.level: LevelSpec | None = None
        self._culler: SceneCuller | None = None
        self.views: list[View] = []  # The last plan.
        self._options = options
        self._shipped = TextureUser(output.gsg)  # Owned here, so that a half-built scene leaks nothing.
        self._software = is_software(output)
        self._format = self._wanted_format()
        self._open_buffers()

    @property
    def scene(self) -> Scene | None:
        return self._culler.scene if self._culler else None

    @property
    def options(self) -> RenderOptions:
        return self._options

    @options.setter
    def options(self, options: RenderOptions) -> None:
        if self._culler:
            self._culler.scene.set_options(options)
            if options.quality != self._options.quality:
                self._culler.forget_frustums()
        self._options = options

    @property
    def stats(self) -> Stats:
        if not self.views:
            return Stats()
        return Stats(
            views=len(self.views) - 1,
            depth=max(view.depth for view in self.views),
            pixels=sum(view.rect.area for view in self.views),
            screen_pixels=self.views[0].rect.area,
            cells=len({cell for view in self.views for cell in view.cells} - {OUTSIDE}),
            buffers=len(self._chain.pool.targets),
        )

    def show(self, level: LevelSpec) -> None:
        self.destroy()  # The buffers too, since each keeps references to what it last drew.
        self._open_buffers()
        self.level = level
        scene = Scene(level, self._options, self.output, self._shipped)
        # A GPU draws a whole batch faster than Python can cull its triangles.
        self._culler = SceneCuller(level, scene, cull_triangles=self._software)
        self._bob = HeadBob()
        trim_heap()

    def draw(self, moment: Moment, events: Sequence[Event] = (), eye: Pose | None = None) -> None:
        """Prepares a frame, which the caller renders. `eye` is an outside view, with the body and no gun."""
        if (culler := self._culler) is None:
            return
        scene, options, first_person = culler.scene, self._options, eye is None
        self._match_output()
        if not scene.active:
            scene.active = True
        scene.update(moment, events, first_person)

        if eye is None:
            eye = moment.eye
            if options.head_bob:
                eye = moved(eye, self._bob.shift(moment, options.head_bob), moment.portals)
        eye = off_planes(eye, moment.portals)
        screen = Screen.of(self._format[1], options.fov)
        scene.set_focal(screen.focal)
        faces = culler.faces.linked(moment.portals)
        self.views = plan_views(eye, faces, culler.cells, moment.states, screen, options)
        self._frame.prepare(screen, scene.viewmodel if first_person and options.show_gun else None)
        self._chain.prepare(self.views, self._frame.view_pass, culler, screen, options)

    def rest(self) -> None:
        """Draws nothing, and costs nothing, until the next `draw`."""
        self._chain.rest()
        self._frame.rest()
        self.views = []
        if self.scene:
            self.scene.active = False

    def destroy(self) -> None:
        self.rest()
        self._close_buffers()
        if self.scene:
            self.scene.destroy()
        self._shipped.release_all()
        self.level = self._culler = None

    def _wanted_format(self) -> tuple[Size, Size, int]:
        """The output's size, the size to draw at, and the samples for each pixel."""
        width, height = self.output.size
        limit = self.output.gsg.max_texture_dimension / max(width, height, 1)
        scale = min(self._options.render_scale, limit)
        drawn = (max(round(width * scale), 1), max(round(height * scale), 1))
        return (width, height), drawn, budget_for(self._options.quality, self._software).samples

    def _match_output(self) -> None:
        wanted = self._wanted_format()
        if wanted != self._format:
            self._format = wanted
            self._close_buffers()
            self._open_buffers()

    def _open_buffers(self) -> None:
        _, size, samples = self._format
        self._frame = Frame(self.output, size, samples)
        self._chain = BufferChain(self.output, size, samples)

    def _close_buffers(self) -> None:
        self._chain.destroy()
        self._frame.destroy()
