"""Carries out a plan: gives each view a buffer, deepest drawn first, and each portal its picture."""

from collections.abc import Sequence
from typing import NamedTuple

from panda3d.core import ClockObject, GraphicsOutput
from pyglm import glm

from game.geometry.projection import Screen
from game.level.materials import Colour
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.render.views.buffer_pool import BufferPool, Target
from game.render.views.linked_portals import LinkedPortal
from game.render.views.plan import View, Window
from game.render.views.portal_surface import PortalSurface
from game.render.views.scene_culling import SceneCuller
from game.render.views.view_pass import ViewPass

_SORT = -10  # A view's buffer has this sort minus its depth, so the deepest is drawn first.
_TAIL_WALL_PIXELS = 10
_GATE_FILL = (0.18, 0.17, 0.15)


class _TailPicture(NamedTuple):
    view: View
    screen: Screen
    target: Target


class BufferChain:
    def __init__(self, output: GraphicsOutput, size: Size, samples: int) -> None:
        self.pool = BufferPool(output, size, samples)
        self._drawing: set[Target] = set()
        # Pictures for the endless tail: those that exist, and those that will once this frame is drawn.
        self._kept: list[_TailPicture] = []
        self._pending: list[_TailPicture] = []
        self._pending_frame = -1

    def prepare(
        self,
        views: Sequence[View],
        main: ViewPass,
        culler: SceneCuller,
        screen: Screen,
        options: RenderOptions,
    ) -> None:
        frame = ClockObject.get_global_clock().frame_count
        if frame != self._pending_frame:
            self._kept = self._pending
        culler.begin_frame()
        targets = self._assign(views[1:])
        wanted: dict[View, None] = {}

        for view in views:
            view_pass = targets[view].view_pass if view.parent else main
            projection = view_pass.aim(culler, view, screen, options)
            for window, surface in zip(view.windows, view_pass.surfaces(len(view.windows)), strict=True):
                surface.place(window, view, screen, projection)
                if window.view:
                    surface.show_view(window.face, view, window.view, screen, targets[window.view].picture)
                    continue
                surface.tint(_fill(window.face, options))
                self._show_tail(surface, window.face, view)
                if options.endless_tail and (source := _tail_source(window, view, views)):
                    wanted[source] = None

        self._pending = [_TailPicture(view, screen, targets[view]) for view in wanted]
        self._pending_frame = frame

    def rest(self) -> None:
        """Stops drawing, and lets go of the scene."""
        self._kept = self._pending = []
        self._assign([])
        for target in self.pool.targets:
            target.view_pass.leave()

    def destroy(self) -> None:
        self.pool.destroy()

    def _assign(self, views: Sequence[View]) -> dict[View, Target]:
        taken = {each.target for each in self._kept}
        targets = {}
        for view in views:
            target = targets[view] = self.pool.smallest_free(view.rect.width, view.rect.height, taken)
            taken.add(target)
            target.buffer.sort = _SORT - view.depth
        drawing = set(targets.values())
        for target in drawing - self._drawing:
            target.start()
        for target in self._drawing - drawing:
            target.stop()
        self._drawing = drawing
        return targets

    def _show_tail(self, surface: PortalSurface, face: LinkedPortal, view: View) -> None:
        pictures = [each for each in self._kept if each.view.face and each.view.face.pairing == face.pairing]
        if not pictures:
            surface.show_fill()
            return
        beyond = face.through.point(view.eye.position)
        earlier, screen, target = min(pictures, key=lambda each: glm.distance(each.view.eye.position, beyond))
        surface.show_tail(face, view, earlier, screen, target.picture)


def _tail_source(window: Window, holder: View, views: Sequence[View]) -> View | None:
    """The nearest view on the way here through the same portal that shows some wall round the next one.

    If the way here has none, any view through that portal.
    """
    source, inner = None, window.rect
    view: View | None = holder
    while view:
        if view.face is window.face:
            source = view
            if view.rect.width + view.rect.height >= inner.width + inner.height + _TAIL_WALL_PIXELS:
                break
            inner = view.rect
        view = view.parent
    return source or next((other for other in reversed(views) if other.face is window.face), None)


def _fill(face: LinkedPortal, options: RenderOptions) -> Colour:
    red, green, blue = {"a": options.colour_a, "b": options.colour_b}.get(face.portal.style, _GATE_FILL)
    return red * 0.5, green * 0.5, blue * 0.5
