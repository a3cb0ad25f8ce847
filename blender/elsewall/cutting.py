"""Doorways and windows, cut through walls that are already meshes."""

import math
from itertools import count, product

import bmesh
import bpy
from mathutils import Matrix, Vector
from mathutils.bvhtree import BVHTree

from . import kit
from .kit.openings import DOOR
from .kit.outlines import square, surround
from .kit.palette import IRON
from .mesh import Pair, placement
from .pieces import piece
from .scenery import static_meshes

REACH = 1.5  # Metres from the cursor to the wall that is meant.
THICKEST_WALL = 8.0
NICHE_DEPTH = 1.0
NEAR = 0.01


def add_doorway(near: Vector, size: Pair = DOOR) -> bool:
    """Cuts from the floor up. False if no room is behind the wall: it is then closed, as a niche."""
    frame = _wall_frame(near)
    floor = _cast(frame @ Vector((0, 0.3, 0.05)), Vector((0, 0, -1)), size[1] + 0.05)
    frame.translation.z = floor.z if floor else frame.translation.z
    far = _cast(
        frame @ Vector((0, -2 * NEAR, size[1] / 2)), frame.to_3x3() @ Vector((0, -1, 0)), THICKEST_WALL
    )
    depth = -(frame.inverted() @ far).y if far else NICHE_DEPTH
    _cut(frame, size, depth)
    with piece("Doorway", frame) as chamber:
        low, high = (-size[0] / 2, -depth, 0), (size[0] / 2, 0, size[1])
        chamber.solid.box(low, high, IRON, omit=["+y", "-y"] if far else ["+y"], inward=True)
        for y, yaw in ((0, 180), (-depth, 0))[: 2 if far else 1]:
            with chamber.placed((0, y, 0), yaw, 90):
                surround(chamber.solid, square(*size), closed=False)
    return far is not None


def add_window(near: Vector, size: Pair) -> None:
    """Arched and glazed, centred on the point."""
    frame = _wall_frame(near)
    frame.translation.z -= size[1] / 2
    material = _cut(frame, size, 0)
    with piece("Window", frame) as chamber:
        room = chamber.room((-size[0], 0, 0), (size[0], 1, size[1]), material)
        kit.window(room.south, 0, 0, *size)


def _walls() -> list[bpy.types.Object]:
    bpy.context.view_layer.update()
    return [
        each
        for each in static_meshes()
        if each.get("solid", True) and each.visible_get() and each.data.polygons
    ]


def _wall_frame(near: Vector) -> Matrix:
    """On the nearest upright face, with +Y out of it."""
    found = []
    for thing in _walls():
        with_world = bmesh.new()
        with_world.from_mesh(thing.data)
        with_world.transform(thing.matrix_world)
        with_world.normal_update()
        upright = [face for face in with_world.faces if abs(face.normal.z) < 0.01 and face.calc_area() > 0.5]
        corners = [[vertex.co.copy() for vertex in face.verts] for face in upright]
        with_world.free()
        point, normal, _, distance = _tree(corners).find_nearest(near, REACH)
        if point is not None:
            found.append((distance, point, -normal if thing.matrix_world.is_negative else normal))
    if not found:
        raise ValueError("Put the 3D cursor on a wall first: Shift + right click.")
    _, point, normal = min(found, key=lambda each: each[0])
    return placement(point, math.degrees(math.atan2(-normal.x, normal.y)))


def _tree(polygons: list[list[Vector]]) -> BVHTree:
    numbers = count()
    indices = [[next(numbers) for _ in polygon] for polygon in polygons]
    return BVHTree.FromPolygons([point for polygon in polygons for point in polygon], indices)


def _cast(start: Vector, way: Vector, distance: float) -> Vector | None:
    hits = []
    for thing in _walls():
        inverse = thing.matrix_world.inverted_safe()
        hit, point, _, _ = thing.ray_cast(inverse @ start, inverse.to_3x3() @ way)
        if hit and (thing.matrix_world @ point - start).length <= distance:
            hits.append(thing.matrix_world @ point)
    return min(hits, key=lambda point: (point - start).length, default=None)


def _cut(frame: Matrix, size: Pair, depth: float) -> str:
    """Takes a box out of every face that lies across it, and gives the material of the largest piece."""
    low, high = Vector((-size[0] / 2, -depth - NEAR, 0)), Vector((size[0] / 2, NEAR, size[1]))
    removed = [(0.0, "plaster")]
    for thing in _walls():
        to_frame, mesh = frame.inverted() @ thing.matrix_world, bmesh.new()
        mesh.from_mesh(thing.data)
        mesh.transform(to_frame)
        mesh.normal_update()
        if _crossing(mesh, low, high):
            for corner, axis in product((low, high), (0, 2)):
                faces = _crossing(mesh, low, high)
                parts = {part for face in faces for part in (face, *face.edges, *face.verts)}
                bmesh.ops.bisect_plane(
                    mesh, geom=list(parts), dist=1e-4, plane_co=corner, plane_no=Matrix.Identity(3)[axis]
                )
            inside = _crossing(mesh, low, high)
            names = [slot.name or "plaster" for slot in thing.material_slots] or ["plaster"]
            removed += [
                (face.calc_area(), names[min(face.material_index, len(names) - 1)]) for face in inside
            ]
            bmesh.ops.delete(mesh, geom=inside, context="FACES")
            mesh.transform(to_frame.inverted())
            thing.data = thing.data.copy() if thing.data.users > 1 else thing.data
            mesh.to_mesh(thing.data)
            thing.data.update()
        mesh.free()
    return max(removed)[1]


def _crossing(mesh: bmesh.types.BMesh, low: Vector, high: Vector) -> list[bmesh.types.BMFace]:
    def overlaps(face: bmesh.types.BMFace) -> bool:
        spans = zip(low, high, zip(*(vertex.co for vertex in face.verts), strict=True), strict=True)
        return all(min(values) < end - 1e-3 and max(values) > start + 1e-3 for start, end, values in spans)

    return [face for face in mesh.faces if abs(face.normal.y) > 0.5 and overlaps(face)]
