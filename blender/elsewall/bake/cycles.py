"""Measures diffuse light at points, with Cycles: all but the sun's direct rays, which the game draws."""

import math

import bpy
import numpy as np

from ..contract import STANDARD, skies
from ..materials import principled, wears_game_textures, without_suffix
from ..scenery import Triangles, upright_axes
from .nodes import colours_of, empty_tree, image_of, node, scratch_scene
from .samples import Samples

# Dark walls would absorb most light, so albedo is raised to this, and every face emits a little.
LEAST_ALBEDO = 0.24
AMBIENT = (0.11, 0.10, 0.10)
AMBIENT_REACH = (0.15, 4.0)  # Nearer faces add less, and bounce less, which deepens corners.
BOUNCE_REACH = (0.0, 1.5)
BOUNCES = 2
SPECK = 0.002  # Metres: the size of the triangle that stands for a sample.


def measure(
    mesh: Triangles, clear: np.ndarray, samples: Samples, sky: skies.Sky, fill: float, rays: int
) -> np.ndarray:
    """What a white matte face would show at each sample. Light passes the triangles marked `clear`."""
    lights = [each for each in bpy.context.scene.objects if each.type == "LIGHT"]
    with scratch_scene() as scene:
        _configure(scene, rays)
        scene.world = _world(sky)
        lit_by_sun = bpy.data.collections.new("Lit by the sun")
        for obj in _bake_objects(mesh, clear, fill):
            scene.collection.objects.link(obj)
            lit_by_sun.objects.link(obj)
        for light in lights:
            copy = bpy.data.objects.new("Light", light.data)
            copy.matrix_world = light.matrix_world
            scene.collection.objects.link(copy)
            if light.data.type == "SUN":
                copy.light_linking.receiver_collection = lit_by_sun
        targets, image = _sample_triangles(samples)
        scene.collection.objects.link(targets)
        scene.view_layers[0].update()
        chosen = {"selected_objects": [targets], "selected_editable_objects": [targets]}
        with bpy.context.temp_override(active_object=targets, object=targets, **chosen):
            bpy.ops.object.bake(type="DIFFUSE", pass_filter={"DIRECT", "INDIRECT"}, margin=0)
        return colours_of(image).reshape(-1, 3)[: len(samples.points)].astype(float)


def _configure(scene: bpy.types.Scene, rays: int) -> None:
    scene.render.engine = "CYCLES"
    cycles = scene.cycles
    cycles.samples, cycles.use_adaptive_sampling, cycles.use_denoising = rays, False, False
    cycles.max_bounces = cycles.diffuse_bounces = BOUNCES
    cycles.sample_clamp_indirect = 12


def _world(sky: skies.Sky) -> bpy.types.World:
    world = bpy.data.worlds.new("Sky")
    tree = empty_tree(world)
    height = node(
        tree, "ShaderNodeSeparateXYZ", node(tree, "ShaderNodeTexCoord").outputs["Generated"]
    ).outputs[2]
    colour = node(tree, "ShaderNodeMixRGB", height, (*sky.horizon, 1), (*sky.zenith, 1))
    node(tree, "ShaderNodeOutputWorld", node(tree, "ShaderNodeBackground", colour.outputs[0]).outputs[0])
    world.cycles.sampling_method = "NONE"  # Indoors, rays aimed at the sky nearly all hit the roof.
    return world


def _bake_objects(mesh: Triangles, clear: np.ndarray, fill: float) -> list[bpy.types.Object]:
    """The level in plain materials. Glowing faces cast no shadows, since lamps sit inside them."""
    looks = [_look(material) for material in mesh.materials]
    materials = [_bouncing(colour, glow, fill) for colour, glow in looks]
    glowing = np.array([glow.any() for _, glow in looks])[mesh.slots]
    objects = []
    for chosen, shadows in ((~clear & ~glowing, True), (~clear & glowing, False)):
        obj = _soup(mesh.corners[chosen], materials)
        obj.data.polygons.foreach_set("material_index", mesh.slots[chosen].astype(np.int32))
        obj.visible_shadow = shadows
        objects.append(obj)
    return objects


def _look(material: bpy.types.Material | None) -> tuple[np.ndarray, np.ndarray]:
    """Its mean colour and its glow."""
    if material is None or wears_game_textures(material):
        look = STANDARD[without_suffix(material.name).casefold() if material else "plaster"]
        return np.array(look.colour), np.array(look.glow)
    shader = principled(material)
    if shader is None:
        return np.array(material.diffuse_color[:3]), np.zeros(3)
    colour, glow = (_mean(shader.inputs[name]) for name in ("Base Color", "Emission Color"))
    return colour, glow * shader.inputs["Emission Strength"].default_value


def _mean(socket: bpy.types.NodeSocket) -> np.ndarray:
    image = getattr(socket.links[0].from_node, "image", None) if socket.links else None
    if image and all(image.size):
        return (colours_of(image) ** (1 if image.is_float else 2.2)).mean((0, 1))
    return np.array(socket.default_value[:3])


def _bouncing(colour: np.ndarray, glow: np.ndarray, fill: float) -> bpy.types.Material:
    """Black from behind, so that a sample buried in trim or a pier is plainly dark, and can be replaced."""
    material = bpy.data.materials.new("Bounce")
    material.cycles.emission_sampling = "NONE"
    tree = empty_tree(material)
    albedo = np.minimum(colour + max(0, LEAST_ALBEDO - colour.mean()), 0.8)
    distance = node(tree, "ShaderNodeLightPath").outputs["Ray Length"]
    strength = (
        1 if glow.any() else node(tree, "ShaderNodeMapRange", distance, *AMBIENT_REACH, 0, fill).outputs[0]
    )
    emission = node(tree, "ShaderNodeEmission", (*(glow if glow.any() else AMBIENT), 1), strength)
    nearness = node(tree, "ShaderNodeMapRange", distance, *BOUNCE_REACH).outputs[0]
    bounced = node(tree, "ShaderNodeMixRGB", nearness, (0, 0, 0, 1), (*albedo, 1))
    diffuse = node(tree, "ShaderNodeBsdfDiffuse", bounced.outputs[0])
    front = node(tree, "ShaderNodeAddShader", diffuse.outputs[0], emission.outputs[0])
    behind = node(tree, "ShaderNodeNewGeometry").outputs["Backfacing"]
    node(
        tree,
        "ShaderNodeOutputMaterial",
        node(tree, "ShaderNodeMixShader", behind, front.outputs[0]).outputs[0],
    )
    return material


def _sample_triangles(samples: Samples) -> tuple[bpy.types.Object, bpy.types.Image]:
    """A tiny triangle for each sample, which no ray can hit, mapped to a pixel of its own."""
    side = math.ceil(math.sqrt(len(samples.points)))
    shape = np.array([(-0.45, -0.45), (0.45, -0.45), (0, 0.45)])
    image, material = image_of(np.zeros((side, side, 3))), bpy.data.materials.new("Specks")
    tree = empty_tree(material)
    node(tree, "ShaderNodeOutputMaterial", node(tree, "ShaderNodeBsdfDiffuse", (1, 1, 1, 1)).outputs[0])
    tree.nodes.active = node(tree, "ShaderNodeTexImage", image=image)
    targets = _soup(samples.points[:, None] + SPECK * shape @ upright_axes(samples.normals), [material])
    targets.visible_diffuse = targets.visible_shadow = False
    pixels = np.column_stack(np.divmod(np.arange(len(samples.points)), side)[::-1])
    uvs = (pixels[:, None] + 0.5 + shape) / side
    targets.data.uv_layers.new().uv.foreach_set("vector", uvs.astype(np.float32).ravel())
    return targets, image


def _soup(corners: np.ndarray, materials: list[bpy.types.Material]) -> bpy.types.Object:
    data, count = bpy.data.meshes.new("Bake"), len(corners)
    data.vertices.add(3 * count)
    data.loops.add(3 * count)
    data.polygons.add(count)
    data.vertices.foreach_set("co", corners.astype(np.float32).ravel())
    data.loops.foreach_set("vertex_index", np.arange(3 * count, dtype=np.int32))
    data.polygons.foreach_set("loop_start", np.arange(0, 3 * count, 3, dtype=np.int32))
    for material in materials:
        data.materials.append(material)
    data.update()
    data.shade_flat()
    return bpy.data.objects.new("Bake", data)
