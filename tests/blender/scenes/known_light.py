"""Bakes scenes whose light can be worked out by hand."""

from pathlib import Path

from blender.elsewall import bake
from blender.elsewall.export import export_level
from blender.elsewall.gltf import clear_file
from blender.elsewall.lights import add_lamp, add_sun
from blender.elsewall.mesh import Mesh


def baked(name, furnish):
    clear_file()
    mesh = Mesh()
    mesh.face([(-4, -4, 0), (4, -4, 0), (4, 4, 0), (-4, 4, 0)], "plaster")
    furnish(mesh)
    mesh.to_object("Floor")
    bake.bake(bake.Quality(64, 32), fill=0)
    export_level(Path(f"{name}.glb"))


def under_glass(mesh):
    mesh.box((-5, -5, -1), (5, 5, 3), "glass")
    add_sun("day", 180)


def by_a_sunlit_wall(mesh):
    mesh.face([(-4, 1, 0), (4, 1, 0), (4, 1, 4), (-4, 1, 4)], "plaster")
    add_sun("day", 180)


baked("sky", lambda mesh: None)
baked("sun", under_glass)
baked("bounce", by_a_sunlit_wall)
baked("lamp", lambda mesh: add_lamp((0, 0, 2), 8, (1, 1, 1)))
baked("pier", lambda mesh: mesh.box((-0.5, -0.5, 0), (0.5, 0.5, 0.02), "plaster", omit=["-z"]))
