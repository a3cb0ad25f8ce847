"""A floor under the sky with a slab just over it: once as scenery, and once as a platform's own mesh."""

from pathlib import Path

import bpy

from blender.elsewall.bake import Quality, bake
from blender.elsewall.export import export_level
from blender.elsewall.gltf import clear_file
from blender.elsewall.mesh import Mesh, add_object, placement


def box(name, low, high, material):
    mesh = Mesh()
    mesh.box(low, high, material)
    return add_object(name, mesh.to_data(name), placement((0, 0, 0)))


for file, name in (("scenery", "Slab"), ("moving", "@moving")):
    clear_file()
    box("Floor", (-6, -6, -0.2), (6, 6, 0), "plaster")
    platform = add_object("@platform", None, placement((0, 0, 0)))
    slab = box(name, (-2, -2, 0.3), (0, 2, 0.5), "metal")
    slab.parent = platform
    slab.modifiers.new("Mirror", "MIRROR")
    box("Rail", (-2, 1.9, 0.5), (2, 2, 1.5), "metal_brass").parent = slab
    bpy.context.view_layer.update()
    bake(Quality(64, 8))
    if file == "moving":  # Which must not spoil the bake.
        platform.location.z = 1
        bpy.context.view_layer.update()
    export_level(Path(f"{file}.glb"))
