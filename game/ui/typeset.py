"""Lines of text as textures, rendered at their size on screen.

Text goes to FreeType as it is and never through a TextNode, so nothing in it can act as markup.
"""

import math
from dataclasses import dataclass
from functools import lru_cache

from panda3d.core import ATS_none, SamplerState, Texture
from PIL import Image, ImageDraw, ImageFont

from game.render.fonts import Weight, font_path
from game.text import printable

LONGEST_LINE = 240  # Characters. No screen has room for more, and a level's text may be endless.

# Tried in turn for scripts that our typeface lacks. Pillow looks for them in the system's font folders.
_SYSTEM_FONTS = (
    "segoeui.ttf", "msyh.ttc", "malgun.ttf", "Nirmala.ttf", "Arial Unicode.ttf",
    "DejaVuSans.ttf", "NotoSansCJK-Regular.ttc", "DroidSansFallbackFull.ttf",
)  # fmt: skip


@dataclass(frozen=True)
class FontFace:
    weight: Weight
    pixels: int
    tracking: float  # Pixels.


@dataclass(frozen=True)
class Line:
    texture: Texture
    left: int  # Of the texture, from where the line starts.
    top: int  # Of the texture, from the middle of the capitals.


@lru_cache(maxsize=64)
def _open(name: str, pixels: int) -> ImageFont.FreeTypeFont | None:
    try:
        return ImageFont.truetype(name, pixels)
    except OSError:
        return None


@lru_cache(maxsize=4096)
def _has(name: str, character: str) -> bool:
    font = _open(name, 16)
    return font is not None and bytes(font.getmask(character)) != bytes(font.getmask("\uffff"))


@lru_cache(maxsize=512)
def _font(text: str, face: FontFace) -> ImageFont.FreeTypeFont:
    name = str(font_path(face.weight))
    if not text.isascii() and not all(_has(name, c) for c in text):
        name = max((name, *_SYSTEM_FONTS), key=lambda other: sum(_has(other, c) for c in text))
    font = _open(name, face.pixels)
    assert font is not None
    return font


def _pieces(text: str, face: FontFace) -> list[str]:
    """Only alphabets are letter-spaced: it would pull joined scripts apart."""
    return list(text) if face.tracking and max(text, default="") < "\u0530" else [text]


@lru_cache(maxsize=2048)
def width(text: str, face: FontFace) -> float:
    font, pieces = _font(text, face), _pieces(text, face)
    return sum(font.getlength(piece) for piece in pieces) + face.tracking * max(len(pieces) - 1, 0)


def _longest_start(text: str, face: FontFace, room: float, ending: str = "") -> int:
    low, high = 1, len(text)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if width(text[:middle] + ending, face) <= room else (low, middle - 1)
    return low


@lru_cache(maxsize=512)
def shortened(text: str, face: FontFace, room: float) -> str:
    text = printable(text[:LONGEST_LINE])
    if width(text, face) <= room:
        return text
    return text[: _longest_start(text, face, room, "…")].rstrip() + "…"


@lru_cache(maxsize=128)
def wrapped(text: str, face: FontFace, room: float, most: int) -> tuple[str, ...]:
    """At most `most` lines, broken between words where there are any."""
    rest = " ".join(printable(text[: LONGEST_LINE * most]).split())
    lines: list[str] = []
    while rest and len(lines) < most - 1:
        end = _longest_start(rest[:LONGEST_LINE], face, room)
        if end < len(rest) and " " in rest[: end + 1]:
            end = rest.rindex(" ", 0, end + 1)
        lines.append(rest[:end])
        rest = rest[end:].lstrip()
    return (*lines, shortened(rest, face, room)) if rest else tuple(lines)


@lru_cache(maxsize=256)
def line(text: str, face: FontFace) -> Line:
    font, margin = _font(text, face), face.pixels // 4 + 1
    middle = face.pixels
    image = Image.new("L", (math.ceil(width(text, face)) + 2 * margin, 2 * middle))
    draw, x, baseline = ImageDraw.Draw(image), float(margin), middle + round(face.pixels * 0.33)
    for piece in _pieces(text, face):
        draw.text((x, baseline), piece, fill=255, font=font, anchor="ls")
        x += font.getlength(piece) + face.tracking
    texture = Texture("line")
    texture.set_auto_texture_scale(ATS_none)
    texture.setup_2d_texture(*image.size, Texture.T_unsigned_byte, Texture.F_red)
    texture.set_ram_image(image.tobytes())
    texture.minfilter = texture.magfilter = SamplerState.FT_nearest
    return Line(texture, -margin, -middle)
