"""The face of a sign, as a picture: its text at the largest size that fits, with the keys in gold."""

from collections.abc import Mapping
from functools import lru_cache

from PIL import Image, ImageDraw, ImageFont

from game.render.fonts import fill_keys, font_path

PIXELS_A_METRE = 400
MAX_SIDE = 1024
MAX_CHARACTERS = 600

ENAMEL = (20, 30, 58)
BRASS = (205, 160, 82)
IVORY = (246, 240, 224)
GOLD = (255, 200, 90)

_EDGE_METRES = 0.03
_LEADING = 1.2
_SMALLEST = 6

Word = tuple[str, bool]  # Its text, and whether it names a key.


def draw_plaque(text: str, key_names: Mapping[str, str], width: float, height: float) -> Image.Image:
    """The sizes are in metres."""
    density = min(PIXELS_A_METRE, MAX_SIDE / max(width, height))
    across, down = max(round(width * density), 32), max(round(height * density), 32)
    edge = max(round(min(_EDGE_METRES * density, min(across, down) * 0.06)), 1)
    picture = Image.new("RGB", (across, down), BRASS)
    pen = ImageDraw.Draw(picture)

    def inset(by: float) -> tuple[float, float, float, float]:
        return by, by, across - 1 - by, down - 1 - by

    pen.rectangle(inset(edge), ENAMEL)
    pen.rectangle(inset(edge * 1.8), outline=BRASS, width=max(edge // 6, 1))
    margin = edge * 3.4
    paragraphs = [_words(line, key_names) for line in text[:MAX_CHARACTERS].splitlines()]
    size, lines = _fit(paragraphs, across - 2 * margin, down - 2 * margin)
    font = _font(size)
    for row, line in enumerate(lines):
        x = (across - _width(line, size)) / 2
        y = down / 2 + (row - (len(lines) - 1) / 2) * size * _LEADING
        for word, is_key in line:
            pen.text((x, y), word, GOLD if is_key else IVORY, font, anchor="lm")
            x += font.getlength(f"{word} ")
    return picture


def _words(line: str, key_names: Mapping[str, str]) -> list[Word]:
    filled = ((word, fill_keys(word, key_names)) for word in line.split())
    return [(" ".join(shown.split()), shown != word) for word, shown in filled]


def _fit(paragraphs: list[list[Word]], width: float, height: float) -> tuple[int, list[list[Word]]]:
    size = max(round(height * 0.6), _SMALLEST)
    while True:
        lines = [line for words in paragraphs for line in _wrap(words, size, width)]
        fits = len(lines) * size * _LEADING <= height and all(_width(line, size) <= width for line in lines)
        if fits or size == _SMALLEST:
            return size, lines
        size = max(int(size * 0.93), _SMALLEST)


def _wrap(words: list[Word], size: int, width: float) -> list[list[Word]]:
    lines: list[list[Word]] = [[]]
    for word in words:
        if lines[-1] and _width([*lines[-1], word], size) > width:
            lines.append([])
        lines[-1].append(word)
    return lines


def _width(line: list[Word], size: int) -> float:
    return _font(size).getlength(" ".join(word for word, _ in line))


@lru_cache(maxsize=32)
def _font(size: int) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_path("Semibold"), size, layout_engine=ImageFont.Layout.BASIC)
