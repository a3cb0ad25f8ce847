"""Pictures as textures.

They stay sRGB-encoded in plain RGBA8, which shaders decode: a software rasteriser filters that format
in integers, much faster than an sRGB one. Their first row is the top, so glTF's UVs need no flip.
"""

import io
import logging
from functools import cache

from panda3d.core import SamplerState, Texture
from PIL import Image

from game.assets import TEXTURES
from game.level.spec import Picture
from game.render.look.quality import Budget


def texture_of(image: Image.Image, name: str) -> Texture:
    texture = Texture(name)
    texture.setup_2d_texture(*image.size, Texture.T_unsigned_byte, Texture.F_rgba8)
    texture.set_ram_image(image.convert("RGBA").tobytes("raw", "BGRA"))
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


@cache
def shipped(file_name: str) -> Texture:
    with Image.open(TEXTURES / file_name) as image:
        return texture_of(image, file_name)


@cache
def white() -> Texture:
    return texture_of(Image.new("RGBA", (1, 1), "white"), "white")


def clamped(texture: Texture) -> Texture:
    """Bilinear, with no mipmaps: for atlases, whose neighbouring charts must not bleed."""
    texture.minfilter = texture.magfilter = SamplerState.FT_linear
    texture.wrap_u = texture.wrap_v = SamplerState.WM_clamp
    return texture


def tiling_sampler(budget: Budget, software: bool) -> SamplerState:
    sampler = SamplerState()
    smooth = budget.trilinear or not software
    sampler.minfilter = (
        SamplerState.FT_linear_mipmap_linear if smooth else SamplerState.FT_linear_mipmap_nearest
    )
    sampler.magfilter = SamplerState.FT_linear
    sampler.anisotropic_degree = 1 if software else budget.anisotropy
    return sampler
