"""The scene as a level file."""

import tempfile
from pathlib import Path

import bpy

from . import lightmap
from .gltf import Glb, write_glb
from .scenery import fingerprint, frozen, lay_out_uvs, moving_meshes, triangles_of

LEVEL_FORMAT = 1
_OTHER_SHAPES = ("CURVE", "FONT", "META", "SURFACE")


def export_level(path: Path) -> bool:
    """Whether it carries a lightmap: a bake is left out once the shapes or lights have changed."""
    baked = lightmap.stored()
    with frozen() as things, frozen(moving_meshes()) as moving, tempfile.TemporaryDirectory() as folder:
        if baked and not (things and baked.fingerprint == fingerprint(triangles_of(things))):
            baked = None
        for thing in moving:
            lay_out_uvs(thing)
        first = 0
        for thing in things:
            lay_out_uvs(thing)
            if baked and (count := len(thing.data.loops)):
                layer = thing.data.uv_layers.new(name="Lightmap")
                layer.data.foreach_set("uv", baked.uvs[first : first + count].ravel())
                first += count
        draft = Path(folder) / "level.glb"
        write_glb(draft, export_animations=False, export_cameras=False, use_renderable=True)
        glb = Glb.parse(draft.read_bytes())
    glb.scene_extras.clear()  # They hold settings, among them paths on the author's machine.
    glb.scene_extras.update(elsewall_format=LEVEL_FORMAT, elsewall_uvs=_only_meshes())
    if baked:
        glb.scene_extras["lightmap"] = {"image": glb.add_png("lightmap", baked.png), "scale": baked.scale}
    _replace(path, glb.to_bytes())
    return baked is not None


def _only_meshes() -> bool:
    """Curves, text and instanced collections get no UVs here, so with any of them the game projects all."""
    return not any(each.is_instancer or each.type in _OTHER_SHAPES for each in bpy.context.scene.objects)


def _replace(path: Path, data: bytes) -> None:
    """Writes atomically, since the game may be watching the file."""
    partial = path.with_name(f"{path.name}.part")
    try:
        partial.write_bytes(data)
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
