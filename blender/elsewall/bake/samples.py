"""The point of the level at which each texel's light is measured.

Blender's own baker skips faces that are thinner than a texel and samples past the edges of the rest, where
it finds the dark behind a wall. Choosing the points here avoids both.
"""

from dataclasses import dataclass

import numpy as np

from ..scenery import Triangles, unit
from .charts import Atlas

INSET = 0.02  # Metres from a triangle's edge, which may touch a wall.
LIFT = 0.004


@dataclass(frozen=True)
class Samples:
    texel: np.ndarray  # (n, 2) column and row.
    chart: np.ndarray  # (n,)
    points: np.ndarray  # (n, 3)
    normals: np.ndarray  # (n, 3)


def choose(mesh: Triangles, atlas: Atlas) -> Samples:
    triangle, texel = _candidates(atlas)
    chart = atlas.chart[triangle]
    steps = (atlas.texels - 1)[chart]
    extent = atlas.extent[chart]
    spacing = extent / np.maximum(steps, 1)
    weights, distance = _nearest(atlas.flat[triangle], np.where(steps > 0, texel * spacing, extent / 2))
    texel = texel + atlas.origin[chart]
    number = texel[:, 1] * atlas.size + texel[:, 0]
    near = np.flatnonzero(distance <= np.linalg.norm(spacing, axis=1))
    order = near[np.lexsort((distance[near], number[near]))]
    best = order[np.unique(number[order], return_index=True)[1]]
    triangle, weights = triangle[best], weights[best]

    sides = (
        np.linalg.norm(np.roll(mesh.corners, 1, axis=1) - np.roll(mesh.corners, -1, axis=1), axis=2) + 1e-9
    )
    incentre, inradius = sides / sides.sum(1, keepdims=True), 2 * mesh.areas / sides.sum(1)
    pull = np.minimum(INSET / (inradius + 1e-9), 0.9)[triangle, None]
    weights += (incentre[triangle] - weights) * pull
    points = np.einsum("ni,nij->nj", weights, mesh.corners[triangle]) + LIFT * mesh.face_normals[triangle]
    return Samples(
        texel[best], chart[best], points, unit(np.einsum("ni,nij->nj", weights, mesh.normals[triangle]))
    )


def _candidates(atlas: Atlas) -> tuple[np.ndarray, np.ndarray]:
    """Each triangle, paired with every texel that filtering could read for it."""
    corners = atlas.in_texels()
    low = np.floor(corners.min(1) + 1e-6).astype(int)
    span = np.maximum(np.ceil(corners.max(1) - 1e-6).astype(int) - low + 1, 1)
    counts = span.prod(1)
    triangle = np.repeat(np.arange(len(corners)), counts)
    row, column = np.divmod(np.arange(counts.sum()) - (counts.cumsum() - counts)[triangle], span[triangle, 0])
    return triangle, low[triangle] + np.column_stack([column, row])


def _nearest(corners: np.ndarray, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The weights of each triangle's corners at its nearest place to a point, and how far off that is."""
    offsets = (points[:, None] - corners).astype(np.float32)
    edges = (np.roll(corners, -1, axis=1) - corners).astype(np.float32)
    along = ((offsets * edges).sum(2) / ((edges * edges).sum(2) + 1e-12)).clip(0, 1)
    gaps = np.linalg.norm(offsets - edges * along[..., None], axis=2)
    rows, edge = np.arange(len(points)), gaps.argmin(1)
    weights = np.zeros((len(points), 3))
    weights[rows, edge], weights[rows, (edge + 1) % 3] = 1 - along[rows, edge], along[rows, edge]
    opposite = np.roll(edges[..., 0] * offsets[..., 1] - edges[..., 1] * offsets[..., 0], -1, axis=1)
    inside = (opposite > 0).all(1) | (opposite < 0).all(1)
    weights[inside] = opposite[inside] / opposite[inside].sum(1, keepdims=True)
    return weights, np.where(inside, 0, gaps[rows, edge])
