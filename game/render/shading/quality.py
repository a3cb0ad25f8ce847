"""What each quality setting spends on shading, with a graphics card and without."""

from dataclasses import dataclass, replace
from typing import Literal

from game.render.options import Quality

Filter = Literal["nearest", "bilinear", "trilinear"]


@dataclass(frozen=True)
class Budget:
    gloss_under: float  # Materials smoother than this get highlights, reflections and a normal map.
    trim_maps: bool  # Brass and plain iron are textured. Thin triangles are slow to rasterise.
    lamps: int  # Point and spot lights that a batch or a model takes, where they are not baked.
    baked_lamps: int  # Lamps that add specular highlights to a baked level.
    corners: bool  # A level with no bake is darker in its corners.
    model_shading: tuple[str, ...]  # Defines of model.vert.
    shadow_taps: int
    shadow_radius: float  # Of the filter, in texels.
    shadow_texel: float  # Metres. It grows if the level would not fit in `shadow_side`.
    shadow_side: int  # The shadow map has at most this number squared of texels.
    haze_slabs: int  # Slices that show shafts of sunlight in a baked level.
    anisotropy: int
    samples: int  # Of each pixel, for anti-aliasing.
    # These are reduced only on a software rasteriser.
    colour_filter: Filter = "trilinear"
    finish_filter: Filter = "trilinear"
    reflections: bool = True  # If not, baked faces have only a sheen, and brass reflects per vertex.
    restless_shadows: bool = True  # Sun shadows follow the player and constantly animated models.
    moving_sun_share: float = 1.0  # Of the side of the shadow map, which is all that a moving sun redraws.
    shaft_side: int = 256  # Texels along the map of a shaft that a portal or mirror throws.
    shaft_air_taps: int = 8


_WITH_GPU: dict[Quality, Budget] = {
    "low": Budget(
        gloss_under=0.0,
        trim_maps=False,
        lamps=4,
        baked_lamps=0,
        corners=False,
        model_shading=("PER_VERTEX",),
        shadow_taps=1,
        shadow_radius=0.0,
        shadow_texel=0.02,
        shadow_side=2048,
        haze_slabs=0,
        anisotropy=4,
        samples=0,
    ),
    "medium": Budget(
        gloss_under=0.7,
        trim_maps=False,
        lamps=6,
        baked_lamps=0,
        corners=True,
        model_shading=(),
        shadow_taps=3,
        shadow_radius=1.0,
        shadow_texel=0.018,
        shadow_side=2048,
        haze_slabs=0,
        anisotropy=8,
        samples=4,
    ),
    "high": Budget(
        gloss_under=2.0,
        trim_maps=True,
        lamps=8,
        baked_lamps=4,
        corners=True,
        model_shading=("PIXEL_LAMPS",),
        shadow_taps=16,
        shadow_radius=2.8,
        shadow_texel=0.014,
        shadow_side=4096,
        haze_slabs=14,
        shaft_side=512,
        shaft_air_taps=16,
        anisotropy=16,
        samples=4,
    ),
}

_WITHOUT_GPU: dict[Quality, Budget] = {
    "low": replace(
        _WITH_GPU["low"],
        anisotropy=1,
        colour_filter="bilinear",
        reflections=False,
        restless_shadows=False,
        shaft_side=160,
        shaft_air_taps=1,
        moving_sun_share=0.35,
    ),
    "medium": replace(
        _WITH_GPU["medium"],
        anisotropy=1,
        samples=0,
        colour_filter="bilinear",
        finish_filter="nearest",
        model_shading=("PER_VERTEX",),
        shadow_taps=2,
        shadow_radius=0.7,
        shaft_air_taps=2,
        moving_sun_share=0.35,
        reflections=False,
    ),
    "high": replace(_WITH_GPU["high"], anisotropy=1, moving_sun_share=0.5),
}

MOST_LAMPS = max(budget.lamps for budget in _WITH_GPU.values())


def budget_for(quality: Quality, software: bool) -> Budget:
    return (_WITHOUT_GPU if software else _WITH_GPU)[quality]
