"""Geoms from arrays."""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from panda3d.core import BoundingVolume, Geom, GeomTriangles, GeomVertexData, GeomVertexFormat

CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))  # Of a square, anticlockwise.


def primitive_of(triangles: ArrayLike) -> GeomTriangles:
    primitive = GeomTriangles(Geom.UH_static)
    primitive.set_index_type(Geom.NT_uint32)
    primitive.modify_vertices().modify_handle().copy_data_from(np.asarray(triangles, np.uint32).ravel())
    return primitive


def indexed(vertices: GeomVertexData, triangles: NDArray) -> Geom:
    geom = Geom(vertices)
    geom.bounds_type = BoundingVolume.BT_box
    geom.add_primitive(primitive_of(triangles))
    return geom


def quads(rows: NDArray) -> Geom:
    """Each row is a position and a UV, and each four go round a quad."""
    vertices = GeomVertexData("quads", GeomVertexFormat.get_v3t2(), Geom.UH_static)
    vertices.modify_array(0).modify_handle().copy_data_from(rows.astype(np.float32).ravel())
    return indexed(vertices, np.arange(0, len(rows), 4)[:, None] + (0, 1, 2, 0, 2, 3))
