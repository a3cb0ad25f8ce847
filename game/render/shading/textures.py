"""Pictures as textures.

They stay sRGB-encoded in plain RGBA8, which shaders decode: a software rasteriser filters that format
in integers, much faster than an sRGB one. Their first row is the top, so glTF's UVs need no flip.
"""

import io
import logging
from functools import cache
from typing import Any, cast

from panda3d.core import CPTA_uchar, SamplerState, Texture
from PIL import Image

from game.assets import TEXTURES
from game.level.spec import Picture
from game.render.shading.quality import Filter

_FILTERS: dict[str, tuple[Any, Any]] = {
    "nearest": (SamplerState.FT_nearest_mipmap_nearest, SamplerState.FT_nearest),
    "bilinear": (SamplerState.FT_linear_mipmap_nearest, SamplerState.FT_linear),
    "trilinear": (SamplerState.FT_linear_mipmap_linear, SamplerState.FT_linear),
}


def _texture(image: Image.Image, name: str) -> Texture:
    texture = Texture(name)
    texture.setup_2d_texture(*image.size, Texture.T_unsigned_byte, Texture.F_rgba8)
    texture.set_ram_image(_texels(image))
    # Only the driver keeps a copy, so it serves one context: never cache it for the whole process.
    texture.keep_ram_image = False
    return texture


def _texels(image: Image.Image) -> bytes:
    return image.convert("RGBA").tobytes("raw", "BGRA")


def clamped(image: Image.Image, name: str) -> Texture:
    """Bilinear, with no mipmaps: for atlases, whose neighbouring charts must not bleed."""
    texture = _texture(image, name)
    texture.minfilter = texture.magfilter = SamplerState.FT_linear
    texture.wrap_u = texture.wrap_v = SamplerState.WM_clamp
    return texture


def tiling(image: Image.Image, name: str) -> Texture:
    """Makes bicubic mipmaps, because a driver's box filter lets fine ribs shimmer at a distance."""
    texture = _texture(image, name)
    texture.minfilter = SamplerState.FT_linear_mipmap_linear
    for level in range(1, texture.get_expected_num_mipmap_levels()):
        size = (max(image.width // 2, 1), max(image.height // 2, 1))
        image = image.resize(size, Image.Resampling.BICUBIC)
        texture.set_ram_mipmap_image(level, CPTA_uchar(cast(Any, _texels(image))))
    return texture


def decode(picture: Picture) -> Image.Image:
    """A picture whose pixels are damaged comes out plain grey: the level can still be played."""
    try:
        return Image.open(io.BytesIO(picture.data)).convert("RGBA")
    except (OSError, SyntaxError, ValueError) as error:
        logging.getLogger(__name__).warning(
            "The picture %r is damaged (%s): save it again.", picture.name, error
        )
        return Image.new("RGBA", (1, 1), "grey")


def has_alpha(picture: Picture) -> bool:
    """Reads only the header, which the level's loader has checked."""
    return Image.open(io.BytesIO(picture.data)).has_transparency_data


def shipped_picture(file_name: str) -> Image.Image:
    with Image.open(TEXTURES / file_name) as image:
        image.load()
        return image


@cache
def white() -> Texture:
    texture = tiling(Image.new("RGBA", (1, 1), "white"), "white")
    texture.keep_ram_image = True  # Every context shares it.
    return texture


def tiling_sampler(kind: Filter, anisotropy: int = 1) -> SamplerState:
    sampler = SamplerState()
    sampler.minfilter, sampler.magfilter = _FILTERS[kind]
    sampler.anisotropic_degree = anisotropy
    return sampler
