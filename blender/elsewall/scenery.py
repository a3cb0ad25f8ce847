"""A scene's static meshes as they will be exported: modifiers applied, and UVs at the game's scale."""

import hashlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import bpy
import numpy as np

from .contract import TILE_METRES
from .elements import is_moving, parse_name
from .materials import wears_game_textures

CURVED = 0.9995  # A corner whose normal agrees with its face's by less than this is on a curve.


@dataclass(frozen=True)
class Triangles:
    """In world space, anticlockwise from the front. Loops and polygons are numbered across objects."""

    corners: np.ndarray  # (n, 3, 3)
    normals: np.ndarray  # (n, 3, 3)
    face_normals: np.ndarray  # (n, 3)
    loops: np.ndarray  # (n, 3)
    polygons: np.ndarray  # (n,)
    slots: np.ndarray  # (n,) into `materials`.
    materials: list[bpy.types.Material | None]

    @property
    def curved(self) -> np.ndarray:
        bent = (np.einsum("nij,nj->ni", self.normals, self.face_normals) < CURVED).any(1)
        return np.isin(self.polygons, self.polygons[bent])

    @property
    def areas(self) -> np.ndarray:
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.linalg.norm(np.cross(b - a, c - a), axis=1) / 2


def read(items: bpy.types.bpy_prop_collection, name: str, width: int, kind: type = np.float32) -> np.ndarray:
    values: np.ndarray = np.empty(len(items) * width, kind)
    items.foreach_get(name, values)
    return values.reshape(-1, width) if width > 1 else values


def unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.maximum(np.linalg.norm(vectors, axis=-1, keepdims=True), 1e-12)


def upright_axes(normals: np.ndarray) -> np.ndarray:
    """(n, 2, 3): the right and up of a texture that stands upright on each face."""
    right = unit(np.cross((0, 0, 1), normals))
    right[np.abs(normals[:, 2]) > 0.999] = (1, 0, 0)
    return np.stack([right, np.cross(normals, right)], 1)


def static_meshes() -> list[bpy.types.Object]:
    return [each for each in _drawn_meshes() if not is_moving(each)]


def moving_meshes() -> list[bpy.types.Object]:
    """They are lit as they move, so a bake neither lights them nor keeps their shade."""
    return [each for each in _drawn_meshes() if is_moving(each)]


def _drawn_meshes() -> list[bpy.types.Object]:
    meshes = (each for each in bpy.context.scene.objects if each.type == "MESH" and not parse_name(each.name))
    return sorted(filter(_rendered, meshes), key=lambda each: each.name)


def _rendered(thing: bpy.types.Object) -> bool:
    return not thing.hide_render and not all(each.hide_render for each in thing.users_collection)


@contextmanager
def frozen(things: list[bpy.types.Object] | None = None) -> Iterator[list[bpy.types.Object]]:
    """These or the static meshes, each with an evaluated copy as its data. That is undone after."""
    graph, things = bpy.context.evaluated_depsgraph_get(), static_meshes() if things is None else things
    copies = [bpy.data.meshes.new_from_object(each.evaluated_get(graph)) for each in things]
    originals = [each.data for each in things]
    modifiers = [modifier for each in things for modifier in each.modifiers if modifier.show_viewport]
    try:
        for modifier in modifiers:
            modifier.show_viewport = False
        for thing, copy in zip(things, copies, strict=True):
            thing.data = copy
        yield things
    finally:
        for thing, original, copy in zip(things, originals, copies, strict=True):
            thing.data = original
            bpy.data.meshes.remove(copy)
        for modifier in modifiers:
            modifier.show_viewport = True


def triangles_of(things: list[bpy.types.Object]) -> Triangles:
    materials: list[bpy.types.Material | None] = []
    parts, loop_count, polygon_count = [], 0, 0
    for thing in things:
        data, matrix = thing.data, np.array(thing.matrix_world)
        turn = np.linalg.pinv(matrix[:3, :3])
        loops = read(data.loop_triangles, "loops", 3, np.int32)[
            :, :: -1 if thing.matrix_world.is_negative else 1
        ]
        polygons = read(data.loop_triangles, "polygon_index", 1, np.int32)
        points = read(data.vertices, "co", 3) @ matrix[:3, :3].T + matrix[:3, 3]
        slots = [slot.material for slot in thing.material_slots] or [None]
        slot_of = read(data.polygons, "material_index", 1, np.int32).clip(0, len(slots) - 1)
        parts.append((
            points[read(data.loops, "vertex_index", 1, np.int32)[loops]],
            unit(read(data.corner_normals, "vector", 3)[loops] @ turn),
            unit(read(data.polygon_normals, "vector", 3)[polygons] @ turn),
            loops + loop_count,
            polygons + polygon_count,
            slot_of[polygons] + len(materials),
        ))  # fmt: skip
        materials += slots
        loop_count += len(data.loops)
        polygon_count += len(data.polygons)
    corners, normals, face_normals, loops, polygons, slot_numbers = map(
        np.concatenate, zip(*parts, strict=True)
    )
    return Triangles(corners, normals, face_normals, loops, polygons, slot_numbers, materials)


def lay_out_uvs(thing: bpy.types.Object) -> None:
    """Projects UVs for faces with the game's textures, except curves that are already at that scale."""
    layers = thing.data.uv_layers
    while len(layers) > 1:
        layers.remove(layers[-1])
    layer = layers[0] if layers else layers.new(name="UVMap", do_init=False)
    if layer is None:  # It has no faces.
        return
    uvs, mesh = read(layer.data, "uv", 2), triangles_of([thing])
    a, b, c = uvs[mesh.loops].transpose(1, 0, 2)
    covered = np.abs((b - a)[:, 0] * (c - a)[:, 1] - (b - a)[:, 1] * (c - a)[:, 0]) / 2 * TILE_METRES**2
    curved = mesh.curved
    keep_curves = 0.5 < covered[curved].sum() / max(mesh.areas[curved].sum(), 1e-9) < 2
    chosen = np.array([wears_game_textures(each) for each in mesh.materials])[mesh.slots] & ~(
        curved & keep_curves
    )
    # Curves are projected along the nearest axis, so that neighbouring faces agree.
    normals = np.where(curved[:, None], nearest_axes(mesh.face_normals), mesh.face_normals)
    projected = np.einsum("nij,nkj->nik", mesh.corners, upright_axes(normals)) / TILE_METRES
    uvs[mesh.loops[chosen]] = projected[chosen].round(5)
    layer.data.foreach_set("uv", uvs.ravel())


def nearest_axes(normals: np.ndarray) -> np.ndarray:
    axis = (np.abs(normals) * (1, 1.01, 1.02)).argmax(1)  # The bias settles ties at 45 degrees.
    return np.eye(3)[axis] * np.sign(normals)


def fingerprint(mesh: Triangles) -> str:
    """Of the shapes and lights that a bake depends on."""
    digest = hashlib.sha256(mesh.corners.round(3).tobytes() + mesh.loops.tobytes())
    for thing in sorted(bpy.context.scene.objects, key=lambda each: each.name):
        if thing.type == "LIGHT":
            digest.update(
                np.array([*np.ravel(thing.matrix_world), *thing.data.color, thing.data.energy]).tobytes()
            )
    return digest.hexdigest()
