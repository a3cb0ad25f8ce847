"""Pieces that many screens share: panels, key caps and the pair of rings."""

import re

from game.render.fonts import fill_keys
from game.ui import theme
from game.ui.canvas import CENTRE, Canvas, Rect
from game.ui.theme import BRASS, IVORY, Ink, Style, faded

_CAP_PADDING = 8


def panel(canvas: Canvas, rect: Rect, accent: Ink = BRASS) -> None:
    canvas.fill(rect, theme.PANEL)
    canvas.fill(rect._replace(height=1.5), accent)


def rule(canvas: Canvas, x: float, y: float, width: float) -> None:
    """A brass line, centred on `x`, that fades out at both ends."""
    canvas.fill(Rect(x - width / 2, y, width / 2, 1), BRASS, fade=(0, 1))
    canvas.fill(Rect(x, y, width / 2, 1), BRASS, fade=(1, 0))


def rings(canvas: Canvas, x: float, y: float, height: float, inks: tuple[Ink, Ink]) -> None:
    """The game's emblem: two portals, linked like a chain."""
    stroke = max(height / 20, 1.5)
    first, second = (Rect.around(x + side * height * 0.17, y, height * 0.6, height) for side in (-1, 1))
    for rect, ink in zip((first, second), inks, strict=True):
        canvas.shape(rect, faded(ink, 0.35), stroke=stroke, halo=height / 5)
    canvas.shape(first, inks[0], stroke=stroke)
    canvas.shape(second, inks[1], stroke=stroke)
    canvas.shape(first, inks[0], stroke=stroke, arc=(0.07, 0.12))


def key_width(canvas: Canvas, name: str) -> float:
    return max(canvas.measure(name, theme.KEY) + 2 * _CAP_PADDING, 26)


def key_cap(canvas: Canvas, x: float, y: float, name: str, ink: Ink = BRASS) -> float:
    """Returns its width."""
    rect = Rect(x, y - 13, key_width(canvas, name), 26)
    canvas.shape(rect, faded(ink, 0.14), 5)
    canvas.shape(rect, faded(ink, 0.85), 5, stroke=1)
    canvas.text(*rect.centre, name, theme.KEY, IVORY, CENTRE)
    return rect.width


def keyed_line(
    canvas: Canvas, x: float | None, y: float, text: str, key_names: dict[str, str],
    style: Style = theme.BODY, ink: Ink = IVORY,
) -> float:  # fmt: skip
    """A line whose {action} marks are drawn as key caps. Returns its width; `x` None only measures."""
    width = 0.0
    for piece in re.split(r"(\{[^{}]*\})", text):
        name = fill_keys(piece, key_names)
        if name != piece:
            width += 6 + (key_width(canvas, name) if x is None else key_cap(canvas, x + width + 3, y, name))
        else:
            width += (
                canvas.measure(piece, style) if x is None else canvas.text(x + width, y, piece, style, ink)
            )
    return width


def pill(canvas: Canvas, rect: Rect) -> None:
    canvas.shape(rect, theme.PANEL, 10)
    canvas.shape(rect, faded(BRASS, 0.5), 10, stroke=1)


def banner(canvas: Canvas, bottom: float, text: str, key_names: dict[str, str]) -> None:
    """A few centred lines, with key caps."""
    lines = canvas.wrap(text, theme.BODY, 640, most=4)
    widths = [keyed_line(canvas, None, 0, line, key_names) for line in lines]
    height = 32 * len(lines) + 18
    rect = Rect.around(canvas.width / 2, bottom - height / 2, max(widths, default=0) + 52, height)
    pill(canvas, rect)
    for index, (line, width) in enumerate(zip(lines, widths, strict=True)):
        keyed_line(canvas, (canvas.width - width) / 2, rect.y + 25 + 32 * index, line, key_names)
