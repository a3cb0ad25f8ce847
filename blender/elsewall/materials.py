"""Blender materials that stand for the game's. They carry no textures: the game finds those by name."""

import re
from difflib import get_close_matches

import bpy

from .contract import STANDARD, passes_light


def without_suffix(name: str) -> str:
    """A name less the `.001` that Blender adds to keep it unique."""
    return re.sub(r"\.\d{3,}$", "", name.strip())


def plain(
    name: str,
    colour: tuple[float, float, float],
    roughness: float = 0.8,
    metallic: float = 0.0,
    glow: tuple[float, float, float] = (0.0, 0.0, 0.0),
    alpha: float = 1.0,
) -> bpy.types.Material:
    """The material of that name, made with these linear colours if the file has none."""
    if name in bpy.data.materials:
        return bpy.data.materials[name]
    material = bpy.data.materials.new(name)
    material.use_nodes = True
    material.diffuse_color = (*colour, alpha)
    material.use_backface_culling = alpha == 1
    inputs = principled(material).inputs
    inputs["Base Color"].default_value = (*colour, 1)
    inputs["Roughness"].default_value = roughness
    inputs["Metallic"].default_value = metallic
    inputs["Alpha"].default_value = alpha
    if strength := max(glow):
        inputs["Emission Color"].default_value = (*(part / strength for part in glow), 1)
        inputs["Emission Strength"].default_value = strength
    return material


def standard(name: str) -> bpy.types.Material:
    """A standard material, or one that `plain` has made."""
    if name in bpy.data.materials:
        return bpy.data.materials[name]
    if name not in STANDARD:
        near = get_close_matches(name, STANDARD) or STANDARD
        raise ValueError(f"There is no material '{name}'. Use one of: {', '.join(near)}.")
    look = STANDARD[name]
    return plain(
        name, look.colour, look.roughness, look.metallic, look.glow, 0.3 if passes_light(name) else 1
    )


def principled(material: bpy.types.Material) -> bpy.types.Node:
    """Its Principled BSDF, or None."""
    nodes = material.node_tree.nodes if material.node_tree else ()
    return next((node for node in nodes if node.type == "BSDF_PRINCIPLED"), None)


def wears_game_textures(material: bpy.types.Material | None) -> bool:
    """Whether the game gives it a standard material's textures, which need UVs at the fixed scale."""
    if material is None:
        return True
    nodes = material.node_tree.nodes if material.node_tree else ()
    textured = any(node.type == "TEX_IMAGE" for node in nodes)
    return without_suffix(material.name).casefold() in STANDARD and not textured
