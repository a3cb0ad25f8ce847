"""Immediate-mode drawing over a window or buffer: redraw everything each frame; only changes are applied.

Coordinates start at the top left of a virtual screen of at least 960 by 720. Drawing is at native resolution.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from typing import NamedTuple

from panda3d.core import GraphicsOutput, Texture

from game.ui import typeset
from game.ui.quads import Quad, Quads, Vector
from game.ui.theme import BODY, IVORY, WHITE, Ink, Style

LEFT, CENTRE, RIGHT = 0.0, 0.5, 1.0

Point = tuple[float, float]


class Rect(NamedTuple):
    x: float
    y: float
    width: float
    height: float

    @staticmethod
    def around(x: float, y: float, width: float, height: float) -> Rect:
        return Rect(x - width / 2, y - height / 2, width, height)

    @property
    def right(self) -> float:
        return self.x + self.width

    @property
    def bottom(self) -> float:
        return self.y + self.height

    @property
    def centre(self) -> Point:
        return self.x + self.width / 2, self.y + self.height / 2

    def grown(self, by: float) -> Rect:
        return Rect(self.x - by, self.y - by, self.width + 2 * by, self.height + 2 * by)

    def contains(self, point: Point) -> bool:
        return self.x <= point[0] < self.right and self.y <= point[1] < self.bottom


class Canvas:
    def __init__(self, output: GraphicsOutput, sort: int) -> None:
        self._output = output
        self._quads = Quads(output, sort)
        self._drawn: list[Quad] = []
        self._opacity = 1.0
        self.scale = 1.0  # Pixels to a unit.
        self.width, self.height = 960.0, 720.0

    @property
    def screen(self) -> Rect:
        return Rect(0, 0, self.width, self.height)

    @contextmanager
    def frame(self) -> Iterator[None]:
        """What is drawn inside replaces the picture, and stays until the next frame."""
        across, down = max(self._output.get_x_size(), 1), max(self._output.get_y_size(), 1)
        self.scale = min(across / 960, down / 720)
        self.width, self.height = across / self.scale, down / self.scale
        self._drawn = []
        yield
        self._quads.show(self._drawn, (across, down))

    @contextmanager
    def fading(self, opacity: float) -> Iterator[None]:
        before = self._opacity
        self._opacity *= opacity
        yield
        self._opacity = before

    def whole(self, length: float) -> float:
        """The nearest whole number of pixels, so that two translucent fills meet with no seam."""
        return round(length * self.scale) / self.scale

    def fill(self, rect: Rect, ink: Ink, fade: Point = (1.0, 1.0)) -> None:
        """A crisp rectangle, never thinner than a pixel. `fade` is its opacity at the left and right."""
        self._add("fill", self._snapped(rect), ink, form=(*fade, 0, 0))

    def shape(
        self, rect: Rect, ink: Ink, radius: float = math.inf, *,
        stroke: float = 0, halo: float = 0, arc: Point = (0, 1), beads: int = 0,
    ) -> None:  # fmt: skip
        """A rounded rectangle, or with `stroke` its outline. With `halo`, only a glow round that.

        `arc` keeps a part of the outline: its middle and length, in turns clockwise from the top.
        """
        x, y, half_x, half_y = self._snapped(rect)
        line = max(stroke * self.scale, 1.0) if stroke else 0.0
        form = (min(radius * self.scale, half_x, half_y), line, halo * self.scale, 0)
        margin = 1 + halo * self.scale
        self._add("shape", (x, y, half_x + margin, half_y + margin), ink, form=form, arc=(*arc, beads, 0))

    def line(self, start: Point, end: Point, ink: Ink, stroke: float = 1.0) -> None:
        (x0, y0), (x1, y1) = start, end
        angle, half = math.atan2(y1 - y0, x1 - x0), max(stroke * self.scale, 1.0) / 2
        reach = math.dist(start, end) * self.scale / 2 + half
        place = ((x0 + x1) / 2 * self.scale, (y0 + y1) / 2 * self.scale, reach + 1, half + 1)
        self._add("shape", place, ink, form=(half, 0, 0, 0), axis=(math.cos(angle), math.sin(angle)))

    def picture(self, rect: Rect, texture: Texture, ink: Ink = WHITE) -> None:
        self._add("picture", self._snapped(rect), ink, image=texture)

    def text(
        self, x: float, y: float, text: str, style: Style = BODY, ink: Ink = IVORY,
        align: float = LEFT, room: float = 2000,
    ) -> float:  # fmt: skip
        """One line, centred on `y`, and cut short if it is wider than `room`. Returns its width."""
        text, face = self._fitted(text, style, room)
        if not text:
            return 0.0
        line, width = typeset.line(text, face), typeset.width(text, face)
        half_x, half_y = line.texture.get_x_size() / 2, line.texture.get_y_size() / 2
        left, top = round(x * self.scale - width * align) + line.left, round(y * self.scale) + line.top
        self._add("text", (left + half_x, top + half_y, half_x, half_y), ink, image=line.texture)
        return width / self.scale

    def measure(self, text: str, style: Style = BODY, room: float = 2000) -> float:
        return typeset.width(*self._fitted(text, style, room)) / self.scale

    def wrap(self, text: str, style: Style, room: float, most: int = 8) -> tuple[str, ...]:
        return typeset.wrapped(text, self._face(style), room * self.scale, most)

    def lines(
        self, x: float, top: float, lines: tuple[str, ...], style: Style = BODY, ink: Ink = IVORY,
        align: float = LEFT,
    ) -> float:  # fmt: skip
        """Draws lines from `wrap`, and returns the y of their bottom edge."""
        for index, line in enumerate(lines):
            self.text(x, top + (index + 0.5) * style.leading, line, style, ink, align)
        return top + len(lines) * style.leading

    def destroy(self) -> None:
        self._quads.destroy()

    def _face(self, style: Style) -> typeset.FontFace:
        pixels = max(round(style.size * self.scale), 1)
        return typeset.FontFace(style.weight, pixels, style.tracking * pixels)

    def _fitted(self, text: str, style: Style, room: float) -> tuple[str, typeset.FontFace]:
        face = self._face(style)
        return typeset.shortened(text.upper() if style.capitals else text, face, room * self.scale), face

    def _snapped(self, rect: Rect) -> Vector:
        """Centre and half size, with every edge between two pixels."""
        left, top = round(rect.x * self.scale), round(rect.y * self.scale)
        half_x = max(round(rect.width * self.scale), 1) / 2
        half_y = max(round(rect.height * self.scale), 1) / 2
        return left + half_x, top + half_y, half_x, half_y

    def _add(self, shader: str, place: Vector, ink: Ink, **inputs: Vector | Point | Texture) -> None:
        alpha = ink[3] * self._opacity
        if alpha > 0.002:
            colour = (ink[0] * alpha, ink[1] * alpha, ink[2] * alpha, alpha)
            self._drawn.append((shader, {"place": place, "colour": colour, **inputs}))
