"""Turns a level's materials into render states."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from panda3d.core import (
    CullFaceAttrib,
    DepthWriteAttrib,
    GraphicsStateGuardian,
    RenderState,
    Shader,
    ShaderAttrib,
    ShaderInput,
    Texture,
    TransparencyAttrib,
)
from PIL import Image

from game.level.materials import Colour, Surface
from game.level.spec import Batch, Material, Picture
from game.level.sun import casts_shadow
from game.render.shading import textures
from game.render.shading.glsl import load_shader
from game.render.shading.lights import Lighting
from game.render.shading.quality import Budget
from game.render.shading.texture_cache import TextureUser

_ALWAYS_GLOSSY = 0.8  # Metalness from which a material looks wrong without reflections.
_TRIM = ("metal_brass", "metal_plain")


TWO_SIDED = CullFaceAttrib.make(CullFaceAttrib.M_cull_none)
SEE_THROUGH = RenderState.make(
    TransparencyAttrib.make(TransparencyAttrib.M_alpha), DepthWriteAttrib.make(DepthWriteAttrib.M_off)
)


def shader_state(shader: Shader | None, **inputs: Any) -> RenderState:
    attrib = ShaderAttrib.make(shader) if shader else ShaderAttrib.make()
    for name, value in inputs.items():
        attrib = attrib.set_shader_input(
            value if isinstance(value, ShaderInput) else ShaderInput(name, value)
        )
    return RenderState.make(attrib)


@cache
def glass_state(colour: Colour) -> RenderState:
    shader = load_shader("glass.vert", "glass.frag")
    return shader_state(shader, tint=(*colour, 1), casts=0.0).compose(SEE_THROUGH)


def opaque_caster() -> RenderState:
    return shader_state(load_shader("shadow.vert", "shadow.frag")).add_attrib(TWO_SIDED)


def is_glass(material: Material) -> bool:
    return material.surface == Surface.GLASS and material.colour_map is None


def is_blended(material: Material) -> bool:
    """The standard grate is blended too, so that its bars fade with distance rather than shimmer."""
    if material.blend != "blend":
        return material.standard == "grate"
    # Files often ask for blending that they do not use, which would have walls drawn out of order.
    return material.alpha < 1 or (material.colour_map is not None and textures.has_alpha(material.colour_map))


def has_holes(material: Material) -> bool:
    return material.blend == "mask" or is_blended(material)


def is_lamp(material: Material) -> bool:
    return material.standard is not None and max(material.glow) > 0


class MaterialStates:
    def __init__(self, lighting: Lighting, budget: Budget, shipped: TextureUser) -> None:
        self._lighting, self._budget, self._shipped = lighting, budget, shipped
        self._level_textures: dict[Picture, Texture] = {}

    def preload(self, batches: Iterable[Batch], gsg: GraphicsStateGuardian) -> None:
        """Queues the batches' textures for upload in the next frame, visible or not."""
        for batch in batches:
            for texture in self._maps(batch).values():
                texture.prepare(gsg.prepared_objects)

    def surface(self, batch: Batch, in_sun: bool, moving: bool = False) -> RenderState:
        """The state for a batch's front faces. `in_sun` adds sunlight and the shadow lookup."""
        material = batch.material
        if is_glass(material):
            return glass_state(material.colour).add_attrib(TWO_SIDED)
        textures = self._maps(batch)
        if is_lamp(material):
            shader = load_shader("surface.vert", "lamp.frag", self._lighting.defines(True, 0))
        else:
            shader = self._shader(batch, textures, in_sun, moving)
        mapped_roughness = material.standard and "finish_map" in textures
        state = shader_state(
            shader,
            tint=(*material.colour, material.alpha),
            finish=(1.0 if mapped_roughness else material.roughness, material.metallic),
            glow=material.glow,
            side=1.0,
            **{name: self._tiled(name, texture) for name, texture in textures.items()},
        )
        return state.compose(SEE_THROUGH).add_attrib(TWO_SIDED) if is_blended(material) else state

    def caster(self, material: Material) -> RenderState | None:
        """The state for the static shadow pass, or None if the material casts no shadow."""
        if not casts_shadow(material):
            return None
        if not has_holes(material):
            return opaque_caster()
        holes = self._tiled("colour_map", self._colour_map(material) or textures.white())
        state = shader_state(load_shader("shadow.vert", "shadow.frag", ["HOLES"]), colour_map=holes)
        return state.add_attrib(TWO_SIDED)

    def _is_baked(self, batch: Batch) -> bool:
        return self._lighting.baked and batch.lightmap_uvs is not None

    def _is_detailed(self, batch: Batch) -> bool:
        """Whether it gets a normal map and highlights. With no bake, even a matte face needs them."""
        roughness = batch.material.roughness if self._is_baked(batch) else 0.0
        return roughness < self._budget.gloss_under and not is_blended(batch.material)

    def _maps(self, batch: Batch) -> dict[str, Texture]:
        material = batch.material
        if is_glass(material) or (material.standard in _TRIM and not self._budget.trim_maps):
            return {}
        found = {"colour_map": self._colour_map(material)}
        if not is_lamp(material):
            if self._is_detailed(batch):
                found["finish_map"] = self._finish_map(material)
            if max(material.glow) > 0:
                found["glow_map"] = self._picture(material.glow_map) or textures.white()
        return {name: texture for name, texture in found.items() if texture is not None}

    def _shader(self, batch: Batch, textures: dict[str, Texture], in_sun: bool, moving: bool) -> Shader:
        """surface.frag says what each define means."""
        material, budget, baked = batch.material, self._budget, self._is_baked(batch)
        detailed, bare_trim = self._is_detailed(batch), material.standard in _TRIM and not textures
        glossy = material.metallic >= _ALWAYS_GLOSSY or (detailed and not bare_trim)
        mirrors = detailed and glossy and (budget.reflections or not baked)
        lamps = min(len(self._lighting.lamps), budget.baked_lamps * detailed if baked else budget.lamps)
        if moving and self._lighting.baked:  # Its probe holds the lamps' light already.
            lamps = 0
        flags = {
            "COLOUR_MAP": "colour_map" in textures,
            "SHARPEN": budget.anisotropy == 1 and (mirrors or material.name.endswith("_floor")),
            "TINT": not (material.standard and textures),
            "FINISH_MAP": "finish_map" in textures,
            "GLOW": "glow_map" in textures,
            "OCCLUSION": budget.corners and not self._lighting.baked,
            "SUN": in_sun,
            "MOVING": moving,
            "GLOSS": glossy,
            "BLEND": is_blended(material),
            "MASK": material.blend == "mask" and not is_blended(material),
        }
        defines = [flag for flag, wanted in flags.items() if wanted] + self._lighting.defines(baked, lamps)
        name = "surface" if lamps or mirrors or flags["GLOW"] or flags["OCCLUSION"] else "surface_fast"
        return load_shader(f"{name}.vert", f"{name}.frag", [*defines, f"SHADOW_TAPS {budget.shadow_taps}"])

    def _tiled(self, name: str, texture: Texture) -> ShaderInput:
        budget = self._budget
        kind = budget.finish_filter if name == "finish_map" else budget.colour_filter
        return ShaderInput(name, texture, textures.tiling_sampler(kind, budget.anisotropy))

    def _colour_map(self, material: Material) -> Texture | None:
        if material.standard is None:
            return self._picture(material.colour_map)
        suffix = ".png" if material.standard == "grate" else ".jpg"
        return self._shipped.acquire(material.standard + suffix, textures.tiling)

    def _finish_map(self, material: Material) -> Texture | None:
        if material.standard:
            return self._shipped.acquire(f"{material.standard}_finish.jpg", textures.tiling)
        return self._picture(material.normal_map, normals=True)

    def _picture(self, picture: Picture | None, normals: bool = False) -> Texture | None:
        if picture is None:
            return None
        if picture not in self._level_textures:
            image = textures.decode(picture)
            if normals:  # Blue, which is the normal's Z, becomes a roughness factor of one.
                red, green, _, alpha = image.split()
                image = Image.merge("RGBA", (red, green, Image.new("L", image.size, 255), alpha))
            self._level_textures[picture] = textures.tiling(image, picture.name)
        return self._level_textures[picture]
