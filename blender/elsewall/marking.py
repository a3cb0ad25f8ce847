"""Gives faces a standard material, which decides what they do to shots."""

import bmesh
import bpy

from .contract import STANDARD
from .materials import standard

LEVEL = 0.7  # A face whose normal rises more than this is a floor.


def mark(thing: bpy.types.Object, name: str) -> int:
    """The selected faces in Edit Mode, and otherwise all. Floors get the material's floor variety."""
    editing = thing.mode == "EDIT"
    mesh = bmesh.from_edit_mesh(thing.data) if editing else bmesh.new()
    if not editing:
        mesh.from_mesh(thing.data)
    faces = [face for face in mesh.faces if face.select or not editing]
    turn = thing.matrix_world.inverted_safe().transposed().to_3x3()
    on_floors = f"{name}_floor" if f"{name}_floor" in STANDARD else name
    if faces and not thing.material_slots:
        _slot(thing, "plaster")  # The game treats a face with no material as plaster.
    for face in faces:
        face.material_index = _slot(thing, on_floors if (turn @ face.normal).normalized().z > LEVEL else name)
    if editing:
        bmesh.update_edit_mesh(thing.data)
    else:
        mesh.to_mesh(thing.data)
        mesh.free()
        thing.data.update()
    return len(faces)


def _slot(thing: bpy.types.Object, name: str) -> int:
    if name not in thing.material_slots:
        thing.data.materials.append(standard(name))
    return thing.material_slots.find(name)
