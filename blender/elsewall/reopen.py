"""An exported level, back in Blender for editing."""

from pathlib import Path

import bpy
import numpy as np

from .contract import STANDARD
from .elements import type_of
from .gltf import Glb
from .lightmap import Lightmap
from .materials import wears_game_textures, without_suffix
from .scenery import fingerprint, frozen, read, static_meshes, triangles_of
from .stand_ins import replace_empty


def import_level(path: Path) -> None:
    """Into the current scene, which should be empty. Its lightmap lasts until shapes or lights change."""
    known = set(bpy.data.materials)
    bpy.ops.import_scene.gltf(filepath=str(path), merge_vertices=True)
    for material in set(bpy.data.materials) - known:
        _use_ours(material)
    for thing in list(bpy.context.scene.objects):
        thing.rotation_mode = "XYZ"
        thing.select_set(False)
        if thing.type == "EMPTY" and (kind := type_of(thing)):
            replace_empty(thing, kind)
    data = path.read_bytes()
    if data.startswith(b"glTF"):
        _keep_lightmap(Glb.parse(data))


def _use_ours(material: bpy.types.Material) -> None:
    """Replaces an imported duplicate, such as `plaster.001`, with the file's own material."""
    name = without_suffix(material.name)
    if (
        name != material.name
        and name in STANDARD
        and name in bpy.data.materials
        and wears_game_textures(material)
    ):
        material.user_remap(bpy.data.materials[name])
        bpy.data.materials.remove(material)


def _keep_lightmap(glb: Glb) -> None:
    entry, meshes = glb.scene_extras.get("lightmap"), [each.data for each in static_meshes()]
    if not (entry and meshes and all(len(each.uv_layers) > 1 for each in meshes)):
        return
    uvs = np.concatenate([read(each.uv_layers[1].data, "uv", 2) for each in meshes])
    with frozen() as things:
        Lightmap(glb.image(entry["image"]), entry["scale"], uvs, fingerprint(triangles_of(things))).store()
