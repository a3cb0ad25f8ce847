"""Run by Blender: builds one small puzzle by hand, as an author without the add-on would, and exports it.

Usage: python blender_exports.py FOLDER, or blender -b -P blender_exports.py -- FOLDER
"""

import math
import sys
from pathlib import Path

import bpy


def named(name, material=None):
    bpy.context.object.name = name
    if material:
        bpy.context.object.data.materials.append(bpy.data.materials.new(material))
        bpy.context.object.data.materials[0].use_nodes = True
    return bpy.context.object


def empty(name, location, yaw=0, scale=(1, 1, 1)):
    bpy.ops.object.empty_add(location=location, rotation=(0, 0, math.radians(yaw)))
    bpy.context.object.scale = scale
    return named(name)


def build():
    """Blender's starting cube becomes the room, faces outward; its light and camera stay."""
    room = bpy.data.objects["Cube"]
    room.scale, room.location = (6, 8, 3), (0, 0, 3)
    mirror = empty("Mirror", (1, 0, 0), scale=(-1, 1, 1))
    bpy.ops.mesh.primitive_cube_add(size=1, location=(3, 2, 0.5))
    block = named("Bloc é ❤", "Metal 100%")
    block.parent = mirror
    bpy.ops.object.duplicate(linked=True)
    bpy.context.object.location.y = 4
    bpy.ops.mesh.primitive_plane_add(location=(4, -4, 1))
    painted = named("Shelf", "Paint").data.materials[0].node_tree
    picture = painted.nodes.new("ShaderNodeTexImage")
    picture.image = bpy.data.images.new("a b%é", 8, 8)
    picture.image.pixels[0] = 1
    painted.links.new(picture.outputs[0], painted.nodes["Principled BSDF"].inputs["Base Color"])

    empty("@Spawn", (0, -5, 0), yaw=90)
    empty("@exit", (0, 6, 0))
    empty("@button  West", (3, -2, 0))["weight"] = 50
    bpy.ops.mesh.primitive_cube_add(location=(0, 4, 1.5))
    named("@door west").scale = (1.5, 0.1, 1.5)
    empty("@gate hall", (3, 0, 1.25), yaw=90).parent = mirror
    empty("@gate hall.001", (4, 4, 2.5), yaw=180, scale=(2, 2, 2))["framed"] = False
    bpy.ops.object.light_add(type="SUN", rotation=(math.radians(30), 0, 0))
    bpy.context.object.data.energy = math.pi


def export(folder):
    variants = {
        "default.glb": {},
        "sep arate%.gltf": {"export_format": "GLTF_SEPARATE"},
        "bare.glb": {"export_normals": False, "export_texcoords": False, "export_materials": "NONE"},
        "full.glb": {"export_extras": True, "export_lights": True, "export_tangents": True},
    }
    if bpy.app.version >= (4, 0):
        variants["webp.glb"] = {"export_image_format": "WEBP"}
        # Before there is a second scene, with which Blender 4.5 numbers the instances' nodes wrongly.
        bpy.ops.export_scene.gltf(filepath=str(folder / "instanced.glb"), export_gpu_instances=True)
    bpy.data.scenes.new("Spare")
    for name, options in variants.items():
        bpy.ops.export_scene.gltf(filepath=str(folder / name), **options)


if __name__ == "__main__":
    build()
    export(Path(sys.argv[-1]))
