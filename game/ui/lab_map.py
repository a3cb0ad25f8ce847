"""The lab overlay's inset: the level from above, with the eye and the virtual cameras."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray
from panda3d.core import Texture
from PIL import Image, ImageDraw
from pyglm import glm
from pyglm.glm import vec2, vec3

from game.geometry.projection import Screen
from game.level.rays import Triangles
from game.level.spec import OUTSIDE, LevelSpec
from game.messages import _
from game.render.options import RenderOptions
from game.render.palette import from_linear
from game.render.views.plan import View
from game.sim.moment import Moment
from game.ui import ornaments, theme
from game.ui.canvas import RIGHT, Canvas, Point, Rect
from game.ui.theme import Ink, faded

_SPAN = 48.0  # Metres across.
_SCROLL = 8.0  # The plan is drawn again when the eye has moved about this far.
_PIXELS = 512
_RAY_METRES = 7.0
_MOST_CELLS = 12


class Map:
    def __init__(self) -> None:
        self._solids: tuple[LevelSpec, Triangles] | None = None
        self._plan = Texture("plan")
        self._plan.setup_2d_texture(_PIXELS, _PIXELS, Texture.T_unsigned_byte, Texture.F_rgba8)
        self._plan_of: tuple[LevelSpec, vec3] | None = None
        self._inset, self._centre = Rect(0, 0, 1, 1), vec3()

    def solids(self, level: LevelSpec) -> Triangles:
        if self._solids is None or self._solids[0] is not level:
            self._solids = level, Triangles(level.solids.triangles)
        return self._solids[1]

    def draw(
        self, canvas: Canvas, inset: Rect, level: LevelSpec, moment: Moment, views: Sequence[View],
        options: RenderOptions,
    ) -> None:  # fmt: skip
        if not views:
            return
        eye = views[0].eye.position
        self._inset = inset.grown(-2)  # Clear of the panel's rule.
        self._centre = vec3(glm.round(eye.xy / _SCROLL) * _SCROLL, round(eye.z - 0.6) + 0.55)
        if self._plan_of != (level, self._centre):
            self._plan_of = level, self._centre
            self._draw_plan(self.solids(level))
        ornaments.panel(canvas, inset)
        canvas.picture(self._inset, self._plan)
        span = _("{metres:.0f} m across").format(metres=_SPAN)
        canvas.text(inset.right - 10, inset.bottom - 14, span, theme.SMALL, theme.MIST, RIGHT)

        for cell in sorted({cell for view in views for cell in view.cells} - {OUTSIDE})[:_MOST_CELLS]:
            self._outline(canvas, level.cells[cell].box.corners()[::2], faded(theme.BRASS, 0.7))
        inks = {"a": from_linear(options.colour_a), "b": from_linear(options.colour_b)}
        screen = Screen.of(views[0].rect[2:], options.fov)
        for view in reversed(views):
            ink = inks.get(view.face.portal.style, theme.BRASS) if view.face else theme.IVORY
            self._camera(canvas, view, screen, faded(ink, max(1 - view.depth / 12, 0.4)))
        for portal in moment.portals:
            corners = portal.opening.corners()
            self._line(canvas, corners[0], corners[2], inks.get(portal.style, theme.BRASS), 3.5)

    def _draw_plan(self, solids: Triangles) -> None:
        centre, reach = np.array(self._centre), np.array([_SPAN / 2, _SPAN / 2, 0])
        ends = _cut(solids.corners[solids.near(centre - reach, centre + reach)] - centre)
        image = Image.new("RGBA", (_PIXELS, _PIXELS), _bytes(theme.NIGHT))
        pen = ImageDraw.Draw(image)
        for line in np.unique(np.round((ends / _SPAN + 0.5) * _PIXELS).reshape(-1, 4), axis=0).tolist():
            pen.line(line, _bytes(theme.MIST), 2)
        self._plan.set_ram_image(image.tobytes("raw", "BGRA"))

    def _camera(self, canvas: Canvas, view: View, screen: Screen, ink: Ink) -> None:
        spot = self._place(view.eye.position)
        if not self._inset.contains(spot):
            return
        left, bottom, right, top = screen.slopes(view.rect)
        for slope in (left, right):
            ray = glm.normalize(view.eye.direction(vec3(slope, 1, (bottom + top) / 2)))
            self._line(canvas, view.eye.position, view.eye.position + ray * _RAY_METRES, ink)
        canvas.shape(Rect.around(*spot, 7, 7), ink)

    def _outline(self, canvas: Canvas, corners: list[vec3], ink: Ink) -> None:
        for start, end in ((0, 1), (1, 3), (3, 2), (2, 0)):
            self._line(canvas, corners[start], corners[end], ink)

    def _line(self, canvas: Canvas, start: vec3, end: vec3, ink: Ink, stroke: float = 1.0) -> None:
        """Cut short where it leaves the inset."""
        here, step = (start - self._centre).xy, (end - start).xy
        step = vec2(step.x or 1e-9, step.y or 1e-9)
        one, other = (-_SPAN / 2 - here) / step, (_SPAN / 2 - here) / step
        first, last = max(0, *glm.min(one, other)), min(1, *glm.max(one, other))
        if first < last:
            start, end = glm.mix(start, end, first), glm.mix(start, end, last)
            canvas.line(self._place(start), self._place(end), ink, stroke)

    def _place(self, point: vec3) -> Point:
        x, y = self._inset.centre
        offset = (point - self._centre) * (self._inset.width / _SPAN)
        return x + offset.x, y - offset.y


def _bytes(ink: Ink) -> tuple[int, ...]:
    return tuple(round(channel * 255) for channel in ink)


def _cut(triangles: NDArray) -> NDArray:
    """(n, 2, 2): the ends of the lines in which triangles cross z = 0."""
    following = np.roll(triangles, 1, axis=1)
    crosses = (triangles[..., 2] > 0) != (following[..., 2] > 0)
    start, end = triangles[crosses], following[crosses]
    points = start + (end - start) * (start[:, 2:] / (start[:, 2:] - end[:, 2:]))
    return points[:, :2].reshape(-1, 2, 2)
