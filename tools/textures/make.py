"""Every texture by name, and how each is saved."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PIL import Image

from game.level.materials import STANDARD
from game.level.skies import SKIES
from tools.textures import metals, plasters
from tools.textures.sheet import Sheet
from tools.textures.skies import paint_moon, paint_sky

# Glass has no entry: its shader draws it.
_PAINTERS: dict[str, Callable[[Sheet], None]] = {
    "plaster": plasters.plaster,
    "plaster_floor": plasters.plaster_floor,
    "plaster_warm": plasters.plaster_warm,
    "plaster_cool": plasters.plaster_cool,
    "metal": metals.metal,
    "metal_floor": metals.metal_floor,
    "metal_plain": metals.metal_plain,
    "metal_green": metals.metal_green,
    "metal_red": metals.metal_red,
    "metal_stars": metals.metal_stars,
    "metal_brass": metals.metal_brass,
    "metal_lamp": metals.metal_lamp,
    "metal_lamp_cool": metals.metal_lamp,
    "grate": metals.grate,
}
_PLAIN = ("metal_plain", "metal_brass", "metal_lamp", "metal_lamp_cool")  # No fine pattern, so half size.


def _save_jpeg(image: Image.Image, path: Path) -> None:
    image.save(path, quality=90, subsampling=0, optimize=True)


def _material(name: str, folder: Path) -> None:
    sheet = Sheet(STANDARD[name])
    _PAINTERS[name](sheet)
    if sheet.alpha is not None:
        sheet.colour_picture().save(folder / f"{name}.png")
        return
    _save_jpeg(sheet.colour_picture().reduce(2 if name in _PLAIN else 1), folder / f"{name}.jpg")
    if max(STANDARD[name].glow) == 0:
        _save_jpeg(sheet.finish_picture().reduce(2), folder / f"{name}_finish.jpg")


def _sky(name: str, folder: Path) -> None:
    _save_jpeg(paint_sky(name), folder / f"sky_{name}.jpg")


def _moon(folder: Path) -> None:
    _save_jpeg(paint_moon(), folder / "moon.jpg")


TEXTURES: dict[str, Callable[[Path], None]] = {
    **{name: partial(_material, name) for name in _PAINTERS},
    **{f"sky_{name}": partial(_sky, name) for name in SKIES},
    "moon": _moon,
}
