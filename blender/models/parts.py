"""Turns shapes into Blender objects, shaded and with their crevices darkened."""

import math
from collections import defaultdict

import bmesh
import bpy
from mathutils import Vector
from mathutils.bvhtree import BVHTree

from blender.elsewall.materials import plain
from blender.elsewall.mesh import Point, add_object, placement
from blender.models.shapes import Shape

RAYS = 48
REACH = 0.12  # Of the part's size: how near a surface must be to cast shade.
DARKEST = 0.4


def part(name: str, shape: Shape, pivot: Point = (0, 0, 0)) -> bpy.types.Object:
    """One rigid piece, which the game finds by name and moves about its pivot."""
    mesh = bpy.data.meshes.new(f"{name} mesh")
    mesh.from_pydata(shape.points, [], [face.corners for face in shape.faces])
    finishes = list(dict.fromkeys(face.finish for face in shape.faces))
    for finish in finishes:
        mesh.materials.append(
            plain(finish.name, finish.colour, finish.roughness, finish.metallic, finish.glow)
        )
    mesh.polygons.foreach_set("material_index", [finishes.index(face.finish) for face in shape.faces])
    _smooth(mesh, shape)
    _occlude(mesh, shape)
    return add_object(name, mesh, placement(pivot))


def _smooth(mesh: bpy.types.Mesh, shape: Shape) -> None:
    editable = bmesh.new()
    editable.from_mesh(mesh)
    for face in editable.faces:
        face.smooth = True
    for edge in editable.edges:
        crease = min(shape.faces[face.index].crease for face in edge.link_faces)
        edge.smooth = math.degrees(edge.calc_face_angle(0)) < crease
    editable.to_mesh(mesh)
    editable.free()


def _hemisphere() -> list[Vector]:
    """A sunflower spiral, denser where light counts for more."""
    golden = math.pi * (3 - math.sqrt(5))
    spiral = ((math.sqrt((i + 0.5) / RAYS), i * golden) for i in range(RAYS))
    return [Vector((r * math.cos(turn), r * math.sin(turn), math.sqrt(1 - r * r))) for r, turn in spiral]


def _occlude(mesh: bpy.types.Mesh, shape: Shape) -> None:
    """Bakes ambient occlusion into the vertex colours."""
    tree = BVHTree.FromPolygons(shape.points, [face.corners for face in shape.faces])
    reach = REACH * max((point - shape.points[0]).length for point in shape.points)
    rays = _hemisphere()
    samples: dict[tuple[float, ...], list[float]] = defaultdict(list)
    keys = []
    for polygon in mesh.polygons:
        turn = Vector((0, 0, 1)).rotation_difference(polygon.normal)
        for corner, vertex in zip(polygon.loop_indices, polygon.vertices, strict=True):
            # A corner is often buried under trim, so sample a little way into the face.
            start = shape.points[vertex].lerp(polygon.center, 0.3) + polygon.normal * 3e-4
            clear = sum(tree.ray_cast(start, turn @ ray, reach)[0] is None for ray in rays)
            # Corners that share a normal share a shade too, or the exporter would split their vertex.
            keys.append((vertex, *(round(c, 2) for c in mesh.corner_normals[corner].vector)))
            samples[keys[-1]].append(clear / RAYS)
    layer = mesh.color_attributes.new("shade", "FLOAT_COLOR", "CORNER")
    for slot, key in zip(layer.data, keys, strict=True):
        shade = DARKEST + (1 - DARKEST) * sum(samples[key]) / len(samples[key])
        slot.color = (shade, shade, shade, 1)
    mesh.color_attributes.active_color = layer
