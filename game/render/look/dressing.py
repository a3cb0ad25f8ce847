"""Turns a level's materials into render states."""

from functools import cache
from typing import Any

from panda3d.core import (
    CullFaceAttrib,
    DepthWriteAttrib,
    GraphicsOutput,
    RenderState,
    Shader,
    ShaderAttrib,
    ShaderInput,
    Texture,
    TransparencyAttrib,
)
from PIL import Image

from game.level.materials import STANDARD, Colour, Surface
from game.level.spec import Batch, Material, Picture
from game.render.look import layers, maps
from game.render.look.glsl import load_shader
from game.render.look.lights import Lighting
from game.render.look.quality import Budget

_BRASSY = 0.8  # So metallic that it looks wrong with no reflections, at any quality.
_LAMP_FACE = 0.45  # At the strength that lights a bake, a lamp would be plain white.
_SOFTWARE = ("llvmpipe", "softpipe", "swiftshader", "basic render", "software")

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


def is_glass(material: Material) -> bool:
    return material.surface == Surface.GLASS and material.colour_map is None


def lamp_count(lighting: Lighting, budget: Budget) -> int:
    return min(len(lighting.lamps), budget.baked_lamps if lighting.baked else budget.lamps)


class Dresser:
    def __init__(self, lighting: Lighting, budget: Budget, output: GraphicsOutput) -> None:
        self._lighting, self._budget = lighting, budget
        renderer = output.gsg.driver_renderer.casefold()
        self._software = any(name in renderer for name in _SOFTWARE)
        self._sampler = maps.tiling_sampler(budget, self._software)
        self._own: dict[Picture, Texture] = {}

    def surface(self, batch: Batch, in_sun: bool) -> RenderState:
        """For the front of a batch's triangles: those that face the sun, or the rest."""
        material, budget = batch.material, self._budget
        if is_glass(material):
            return glass_state(material.colour).add_attrib(TWO_SIDED)
        blended = material.blend == "blend" or material.standard == "grate"
        gloss = material.metallic >= _BRASSY or (budget.relief and not blended)
        finish_map = self._finish_map(material) if budget.relief and not blended else None
        flags = {
            "BAKED": self._lighting.baked and batch.lightmap_uvs is not None,
            "SUN": in_sun,
            "GLOSS": gloss,
            "RELIEF": finish_map is not None,
            "BLEND": blended,
            "MASK": material.blend == "mask" and not blended,
            "GLOW_MAP": material.standard is None and max(material.glow) > 0,
        }
        defines = [flag for flag, wanted in flags.items() if wanted]
        defines += [
            f"LAMPS {lamp_count(self._lighting, budget) if gloss or not flags['BAKED'] else 0}",
            f"CONTACTS {budget.contacts}",
            f"SOFTNESS {budget.shadow_taps}",
            # With no anisotropic filter, a finer mipmap keeps floors from blurring.
            f"SHARPEN {-0.7 if self._software else 0.0}",
        ]
        textures = {
            "colour_map": self._colour_map(material),
            "finish_map": finish_map,
            "glow_map": self._picture(material.glow_map) or maps.white(),
        }
        state = shader_state(
            load_shader("surface.vert", "surface.frag", defines),
            tint=(1, 1, 1, 1) if material.standard else (*material.colour, material.alpha),
            finish=(1.0 if material.standard and finish_map else material.roughness, material.metallic),
            glow=tuple(channel * (_LAMP_FACE if material.standard else 1) for channel in material.glow),
            **{name: ShaderInput(name, map_, self._sampler) for name, map_ in textures.items() if map_},
        )
        return (
            state.compose(SEE_THROUGH).add_attrib(TWO_SIDED) if blended else state.add_attrib(layers.FRONTS)
        )

    def caster(self, material: Material) -> RenderState | None:
        """For the level's depth from the sun; None if it lets the sun through."""
        if material.surface == Surface.GLASS or (material.blend == "blend" and material.alpha < 0.5):
            return None
        if material.blend == "opaque":
            state = shader_state(load_shader("shadow.vert", "shadow.frag"))
        else:
            holes = ShaderInput("colour_map", self._colour_map(material), self._sampler)
            state = shader_state(load_shader("shadow.vert", "shadow.frag", ["HOLES"]), colour_map=holes)
        return state.add_attrib(TWO_SIDED)

    def _colour_map(self, material: Material) -> Texture:
        if material.standard is None:
            return self._picture(material.colour_map) or maps.white()
        return maps.shipped(material.standard + (".png" if material.standard == "grate" else ".jpg"))

    def _finish_map(self, material: Material) -> Texture | None:
        if material.standard in STANDARD:
            return maps.shipped(f"{material.standard}_finish.jpg")
        return self._picture(material.normal_map, normals=True)

    def _picture(self, picture: Picture | None, normals: bool = False) -> Texture | None:
        if picture is None:
            return None
        if picture not in self._own:
            image = maps.decode(picture)
            if normals:  # Blue, which is the normal's Z, becomes a roughness factor of one.
                red, green, _, alpha = image.split()
                image = Image.merge("RGBA", (red, green, Image.new("L", image.size, 255), alpha))
            self._own[picture] = maps.texture_of(image, picture.name)
        return self._own[picture]
