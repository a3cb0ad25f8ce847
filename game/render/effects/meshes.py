"""The few shapes that effects are painted on. Each vertex has a position and four numbers of `detail`."""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import ArrayLike, NDArray
from panda3d.core import (
    Geom,
    GeomNode,
    GeomVertexArrayFormat,
    GeomVertexData,
    GeomVertexFormat,
    NodePath,
)

from game.render.shading.geoms import primitive_of

Vertex = tuple[float, float, float, float, float, float, float]
Points = NDArray[np.float64]

_ARC_STEPS = 8


def mesh(vertices: ArrayLike, triangles: ArrayLike) -> NodePath:
    data = GeomVertexData("effect", _format(), Geom.UH_static)
    data.modify_array_handle(0).copy_data_from(np.ascontiguousarray(vertices, np.float32))
    geom = Geom(data)
    geom.add_primitive(primitive_of(triangles))
    node = GeomNode("effect")
    node.add_geom(geom)
    return NodePath(node)


def quads(vertices: Sequence[Vertex]) -> NodePath:
    """Each four vertices are one quad, anticlockwise from its front."""
    return mesh(vertices, np.arange(0, len(vertices), 4)[:, None] + (0, 1, 2, 0, 2, 3))


def outline(half_width: float, half_height: float, top: float, bottom: float) -> tuple[Points, Points]:
    """The points of a closed rectangle with corners of these radii, and the outward normal at each."""
    points, outward = [], []
    for quarter, (x, z) in enumerate(((1, 1), (-1, 1), (-1, -1), (1, -1))):
        radius = top if z > 0 else bottom
        for angle in (quarter + np.linspace(0, 1, _ARC_STEPS + 1 if radius else 1)) * np.pi / 2:
            normal = np.array((np.cos(angle), np.sin(angle)))
            points.append(normal * radius + (x * (half_width - radius), z * (half_height - radius)))
            outward.append(normal)
    return np.array([*points, points[0]]), np.array([*outward, outward[0]])


def band(points: Points, outward: Points, inset: float, outset: float) -> NodePath:
    """A ring in the XZ plane that faces +Y. Its detail is turns round the outline, and metres outside it."""
    along = np.concatenate(([0], np.cumsum(np.linalg.norm(np.diff(points, axis=0), axis=1))))
    steps = (-inset, outset / 4, outset)
    vertices = [
        (x + dx * away, 0, z + dz * away, turn, away, 0, 0)
        for (x, z), (dx, dz), turn in zip(points, outward, along / along[-1], strict=True)
        for away in steps
    ]
    rings = len(steps)
    starts = [i * rings + j for i in range(len(points) - 1) for j in range(rings - 1)]
    return mesh(vertices, np.array(starts)[:, None] + (0, rings, 1, 1, rings, rings + 1))


def pane(points: Points) -> NodePath:
    """A fan in the XZ plane that faces +Y. Its detail is x, z, and 0 at the centre to 1 at the edge."""
    vertices = [(0, 0, 0, 0, 0, 0, 0), *((x, 0, z, x, z, 1, 0) for x, z in points)]
    return mesh(vertices, [(0, i + 1, i) for i in range(1, len(points))])


@cache
def _format() -> GeomVertexFormat:
    columns = GeomVertexArrayFormat()
    columns.add_column("vertex", 3, Geom.NT_float32, Geom.C_point)
    columns.add_column("detail", 4, Geom.NT_float32, Geom.C_other)
    return GeomVertexFormat.register_format(columns)
