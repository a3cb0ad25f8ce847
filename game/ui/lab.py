"""The lab overlay: renderer statistics, switches for its techniques, and debug cameras."""

from collections import deque
from dataclasses import replace
from statistics import median
from typing import Any

from panda3d.core import GraphicsOutput

from game.geometry.pose import Pose
from game.messages import N_, _
from game.render.options import MAX_DEPTH, RenderOptions
from game.render.renderer import Renderer
from game.sim.moment import Moment
from game.ui import ornaments, theme
from game.ui.canvas import RIGHT, Canvas, Rect
from game.ui.lab_cameras import Flight, behind_player
from game.ui.lab_map import Map

_SORT = 70
_MARGIN, _PADDING, _WIDTH, _ROW = 16, 16, 280, 29
_REFRESH_SECONDS = 0.25

_FLY, _OUTSIDE = "1", "2"
# The key, the field of RenderOptions, and the label.
_SWITCHES = (
    ("3", "clipping", N_("Clipping at the exit")),
    ("4", "clones", N_("Clones")),
    ("5", "endless_tail", N_("Endless tail")),
    ("6", "cropping", N_("Cropped views")),
    ("7", "culling", N_("Culling")),
)


class Lab:
    def __init__(self, renderer: Renderer, output: GraphicsOutput) -> None:
        self.visible = False
        self._renderer = renderer
        self._canvas = Canvas(output, _SORT)
        self._map = Map()
        self._camera = ""  # The key of the one in use.
        self._flight: Flight | None = None
        self._frames: deque[float] = deque(maxlen=30)
        self._stats: list[tuple[str, str]] = []
        self._stats_age = 0.0

    @property
    def flying(self) -> bool:
        """While true, the movement keys and the mouse go to `steer` instead of the player."""
        return self._camera == _FLY

    def toggle(self) -> None:
        """Closing it puts the switches back, so that none is left off by mistake. The depth stays."""
        self.visible = not self.visible
        self._camera, self._flight, self._stats = "", None, []
        if not self.visible:
            usual = {name: getattr(RenderOptions(), name) for _key, name, _label in _SWITCHES}
            self._renderer.options = replace(self._renderer.options, **usual)
            with self._canvas.frame():
                pass

    def press(self, key: str) -> bool:
        """Whether the key is one of the overlay's."""
        options = self._renderer.options
        switch = next((name for digit, name, _label in _SWITCHES if digit == key), None)
        if not self.visible:
            return False
        if key in (_FLY, _OUTSIDE):
            self._camera, self._flight = "" if self._camera == key else key, None
        elif key in ("-", "="):
            depth = min(max(options.depth + (1 if key == "=" else -1), 0), MAX_DEPTH)
            self._renderer.options = replace(options, depth=depth)
        elif switch:
            flipped: dict[str, Any] = {switch: not getattr(options, switch)}
            self._renderer.options = replace(options, **flipped)
        else:
            return False
        return True

    def steer(self, forward: float, right: float, yaw: float, pitch: float, seconds: float) -> None:
        if self._flight:
            self._flight.steer(forward, right, yaw, pitch, seconds)

    def update(self, moment: Moment, seconds: float) -> Pose | None:
        """Draws the overlay. Returns the eye to draw from, if that is not the player's."""
        level = self._renderer.level
        if not self.visible or level is None:
            return None
        self._frames.append(seconds)
        self._stats_age += seconds
        if self._stats_age >= _REFRESH_SECONDS or not self._stats:
            self._stats, self._stats_age = self._measure(), 0.0
        with self._canvas.frame():
            self._draw_panel()
            inset = Rect(self._canvas.width - _MARGIN - _WIDTH, _MARGIN, _WIDTH, _WIDTH)
            self._map.draw(self._canvas, inset, level, moment, self._renderer.views, self._renderer.options)

        if self.flying:
            self._flight = self._flight or Flight(moment.eye)
            return self._flight.eye(moment.portals)
        return behind_player(moment, self._map.solids(level)) if self._camera == _OUTSIDE else None

    def destroy(self) -> None:
        self._canvas.destroy()

    def _measure(self) -> list[tuple[str, str]]:
        stats, level = self._renderer.stats, self._renderer.level
        seconds = max(median(self._frames), 1e-6)
        cells = len(level.cells) if level else 0
        screens = stats.pixels / max(stats.screen_pixels, 1)
        visible = _("{visible} of {total}").format(visible=stats.cells, total=cells)
        return [
            (_("Frame"), _("{ms:.1f} ms, {rate:.0f} a second").format(ms=seconds * 1000, rate=1 / seconds)),
            (_("Portal views"), _("{views}, to depth {depth}").format(views=stats.views, depth=stats.depth)),
            (_("Pixels drawn"), _("{screens:.2f} screens").format(screens=screens)),
            (_("Cells visible"), visible if cells else _("level has none")),
            (_("Buffers pooled"), str(stats.buffers)),
        ]

    def _draw_panel(self) -> None:
        canvas, options = self._canvas, self._renderer.options
        switches = [
            (_FLY, _("Free flight"), self.flying),
            (_OUTSIDE, _("Outside view"), self._camera == _OUTSIDE),
            *((key, _(label), getattr(options, name)) for key, name, label in _SWITCHES),
        ]
        left, right = _MARGIN + _PADDING, _MARGIN + _WIDTH - _PADDING
        height = 66 + 22 * len(self._stats) + _ROW * (len(switches) + 1)
        ornaments.panel(canvas, Rect(_MARGIN, _MARGIN, _WIDTH, height))
        y = _MARGIN + 22.0
        canvas.text(left, y, _("Lab"), theme.LABEL, theme.BRASS)
        y += 4
        for label, value in self._stats:
            y += 22
            canvas.text(left, y, label, theme.SMALL, theme.MIST)
            canvas.text(right, y, value, theme.SMALL, align=RIGHT)
        ornaments.rule(canvas, (left + right) / 2, y + 19, right - left)
        y += 12
        for key, label, on in switches:
            y += _ROW
            ornaments.key_cap(canvas, left, y, key)
            canvas.text(left + 38, y, label, theme.SMALL)
            canvas.text(
                right, y, _("on") if on else _("off"), theme.KEY, theme.BRASS if on else theme.MIST, RIGHT
            )
        y += _ROW
        ornaments.key_cap(canvas, left, y, "-")
        ornaments.key_cap(canvas, left + 30, y, "=")
        canvas.text(left + 68, y, _("Depth"), theme.SMALL)
        canvas.text(right, y, str(options.depth), theme.KEY, theme.BRASS, RIGHT)
