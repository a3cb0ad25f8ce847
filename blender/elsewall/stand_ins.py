"""What an element looks like in Blender: a cage of its size, and an arrow for its facing."""

from itertools import product

import bpy
from mathutils import Matrix, Vector

from .contract import schema
from .elements import element_name, word_of
from .materials import plain
from .mesh import Mesh, add_object

COLOURS = {
    "Level": (0.1, 0.8, 0.25),
    "Portals": (0.03, 0.42, 1.0),
    "Props": (1.0, 0.75, 0.1),
    "Controls": (1.0, 0.12, 0.08),
    "Machines": (1.0, 0.42, 0.03),
    "Light": (1.0, 0.2, 0.7),
    "Logic": (0.55, 0.3, 1.0),
}
BAR = 0.05


def add_stand_in(kind: schema.ElementType, word: str, matrix: Matrix) -> bpy.types.Object:
    name = f"Stand-in for {kind.name}"
    data = bpy.data.meshes.get(name) or _shape(kind).to_data(name)
    # The game measures these by their mesh, so editing one must not resize the others.
    added = add_object(element_name(kind.name, word), data.copy() if kind.sizing == "mesh" else data, matrix)
    added.show_name = True
    added.display_type = "WIRE" if "volume" in kind.traits else "TEXTURED"
    added.lock_scale = (kind.sizing == "fixed",) * 3
    return added


def replace_empty(empty: bpy.types.Object, kind: schema.ElementType) -> None:
    name, added = empty.name, add_stand_in(kind, word_of(empty), empty.matrix_basis)
    added.parent = empty.parent
    for key, value in empty.items():
        added[key] = value
    for child in empty.children:
        child.parent = added
    bpy.data.objects.remove(empty)
    added.name = name
    show_size(added, kind)


def show_size(thing: bpy.types.Object, kind: schema.ElementType) -> None:
    """The game takes a prop's size from its property, and ignores the object's scale."""
    if "prop" in kind.traits and isinstance(size := thing.get("size"), int | float):
        thing.scale = (size,) * 3


def _shape(kind: schema.ElementType) -> Mesh:
    mesh, (low, high) = Mesh(), map(Vector, kind.box)
    material = plain(f"Stand-in {kind.group}", COLOURS.get(kind.group, (1, 1, 1))).name
    if "volume" in kind.traits:  # It may span a room, where a cage's bars would be in the way.
        mesh.box(low, high, material)
    else:
        _cage(mesh, low, high, material)
    size, middle = high - low, (low + high) / 2
    # An arrow must stay inside a box that is measured by its mesh.
    length = size.y / 2 if kind.sizing == "mesh" else max(size.y / 2 + 0.4, 0.6)
    radius = min(0.16, size.z / 2) if kind.sizing == "mesh" else 0.14
    neck = max(length - 0.3, length / 3)
    with mesh.placed(middle, pitch=-90):
        mesh.lathe(
            [(0, 0), (radius / 3, 0), (radius / 3, neck), (radius, neck), (0, length)], material, 4, False
        )
    return mesh


def _cage(mesh: Mesh, low: Vector, high: Vector, material: str) -> None:
    spans = [((a, min(a + BAR, b)), (max(b - BAR, a), b), (a, b)) for a, b in zip(low, high, strict=True)]
    for choice in product(range(3), repeat=3):
        if choice.count(2) == 1:
            start, end = zip(*(span[index] for span, index in zip(spans, choice, strict=True)), strict=True)
            mesh.box(start, end, material)
