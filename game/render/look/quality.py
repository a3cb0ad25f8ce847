"""What each quality setting spends on shading."""

from dataclasses import dataclass

from game.render.options import Quality


@dataclass(frozen=True)
class Budget:
    relief: bool  # Normal maps, and highlights on every material rather than on brass alone.
    lamps: int  # Point and spot lights that a batch or a model takes, where they are not baked.
    baked_lamps: int  # Those that add highlights, where they are.
    contacts: int  # Bodies that have a contact shadow.
    shadow_taps: int
    shadow_radius: float  # Of the filter, in texels.
    shadow_texel: float  # Metres, unless the level is too large for...
    shadow_side: int  # ...a map with this many texels a side.
    anisotropy: int  # On a graphics card; a software rasteriser cannot afford it.
    trilinear: bool


BUDGETS: dict[Quality, Budget] = {
    "low": Budget(False, 4, 0, 4, 1, 0.0, 0.02, 2048, 4, False),
    "medium": Budget(True, 6, 2, 6, 4, 0.85, 0.02, 3072, 8, False),
    "high": Budget(True, 8, 4, 8, 16, 2.6, 0.012, 4096, 16, True),
}
