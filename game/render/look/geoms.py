"""Geoms from arrays."""

import numpy as np
from numpy.typing import NDArray
from panda3d.core import BoundingVolume, Geom, GeomTriangles, GeomVertexData, GeomVertexFormat

CORNERS = ((-1, -1), (1, -1), (1, 1), (-1, 1))  # Of a square, anticlockwise.


def indexed(vertices: GeomVertexData, triangles: NDArray) -> Geom:
    primitive = GeomTriangles(Geom.UH_static)
    primitive.set_index_type(Geom.NT_uint32)
    primitive.modify_vertices().modify_handle().copy_data_from(triangles.astype(np.uint32).ravel())
    geom = Geom(vertices)
    geom.bounds_type = BoundingVolume.BT_box
    geom.add_primitive(primitive)
    return geom


def quads(rows: NDArray) -> Geom:
    """Each row is a position and a UV, and each four go round a quad."""
    vertices = GeomVertexData("quads", GeomVertexFormat.get_v3t2(), Geom.UH_static)
    vertices.modify_array(0).modify_handle().copy_data_from(rows.astype(np.float32).ravel())
    return indexed(vertices, np.arange(0, len(rows), 4)[:, None] + (0, 1, 2, 0, 2, 3))
