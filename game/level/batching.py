"""Groups triangles into indexed batches, by cell or region and by material."""

import numpy as np
from numpy.typing import NDArray

from game.geometry.polygons import area_vectors
from game.level.faces import Faces, dots, groups, unit
from game.level.spec import OUTSIDE, Batch, Floats, Material

# A draw call costs about as much as a few thousand triangles, so smaller regions would not pay.
_REGION_TRIANGLES = 8_000
_SPARSE_TRIANGLES = 500
_REGION_METRES = 48.0
_CELL_TRIANGLES = 20_000

_HASH_FACTORS = np.random.default_rng(1).integers(2**62, size=16, dtype=np.uint64) * np.uint64(2) + np.uint64(
    1
)


def make_batches(faces: Faces, materials: list[Material], cell: int, rows: NDArray) -> list[Batch]:
    """The batches of those `rows` of the faces."""
    corners = faces.corners[rows]
    centres = np.ascontiguousarray((corners[:, 0] + corners[:, 1] + corners[:, 2]).T / 3)
    del corners
    batches = []
    for region in _regions(rows, centres, cell == OUTSIDE):
        for group in groups(faces.material[region]):
            members = faces[region[group]]
            batches.append(_batch(members, materials[members.material[0]], cell))
    return batches


def _regions(rows: NDArray, centres: Floats, open_air: bool) -> list[NDArray]:
    """Halves space across its longest side until each part is small enough. `centres` is (3, n)."""
    if len(rows) <= (_SPARSE_TRIANGLES if open_air else _CELL_TRIANGLES):
        return [rows]
    sides = centres.max(axis=1) - centres.min(axis=1)
    if len(rows) <= _REGION_TRIANGLES and sides.max() <= _REGION_METRES:
        return [rows]
    along = centres[sides.argmax()]
    near = along < np.median(along[:: len(along) // 256])
    if not 0.2 < near.mean() < 0.8:  # Many share the median.
        near = np.zeros(len(rows), bool)
        near[np.argpartition(along, len(rows) // 2)[: len(rows) // 2]] = True
    halves = ((rows[half], centres.compress(half, axis=1)) for half in (near, ~near))
    return [region for half in halves for region in _regions(*half, open_air)]


def _batch(faces: Faces, material: Material, cell: int) -> Batch:
    along_u, handedness = _face_tangents(faces)
    signs = np.broadcast_to(handedness[:, None, None], (len(faces), 3, 1))
    rows = np.concatenate([faces.corners, faces.normals, signs, faces.uvs], axis=2).reshape(
        3 * len(faces), -1
    )
    vertices, indices = _weld(rows)
    normals = vertices[:, 3:6]
    sums = np.stack([np.bincount(indices, np.repeat(axis, 3), len(vertices)) for axis in along_u.T], axis=1)
    tangents = np.column_stack([_perpendicular(sums, normals), vertices[:, 6]]).astype(np.float32)
    return Batch(
        material,
        cell,
        vertices[:, :3].copy(),
        normals.copy(),
        tangents,
        vertices[:, 7:9].copy(),
        vertices[:, 9:].copy() if vertices.shape[1] > 9 else None,
        indices.astype(np.uint32).reshape(-1, 3),
    )


def _weld(rows: Floats) -> tuple[Floats, NDArray]:
    """The distinct rows, and the index of each row among them."""
    rows += np.float32(0)  # Makes -0.0 the same as 0.0.
    bits = rows.view(np.uint32)
    keys = (bits ^ (bits >> 15)).astype(np.uint64) @ _HASH_FACTORS[: rows.shape[1]]
    distinct, indices = np.unique(keys, return_inverse=True)
    chosen = np.empty(len(distinct), np.intp)
    chosen[indices] = np.arange(len(rows))
    vertices = rows.take(chosen, axis=0)
    if not np.array_equal(vertices.take(indices, axis=0), rows):  # A hash collision.
        return rows, np.arange(len(rows))
    return vertices, indices


def _face_tangents(faces: Faces) -> tuple[NDArray, Floats]:
    """The way that u grows, and glTF's sign: cross(normal, tangent) times it points up the picture."""
    edges = (faces.corners[:, 1:] - faces.corners[:, :1]).astype(np.float64)
    steps = faces.uvs[:, 1:, :2] - faces.uvs[:, :1, :2]
    winding = np.sign(steps[:, 0, 0] * steps[:, 1, 1] - steps[:, 1, 0] * steps[:, 0, 1])
    along_u = (edges[:, 0] * steps[:, 1, 1:] - edges[:, 1] * steps[:, 0, 1:]) * winding[:, None]
    turned_over = dots(area_vectors(faces.corners), faces.normals[:, 0]) < 0
    return unit(along_u), np.where((winding > 0) != turned_over, np.float32(-1), np.float32(1))


def _perpendicular(directions: NDArray, normals: Floats) -> NDArray:
    """Unit vectors at right angles to the normals, as near to the directions as they can be."""
    tangents = directions - normals * dots(directions, normals)[:, None]
    lost = dots(tangents, tangents) < 1e-8
    tangents[lost] = np.cross(normals[lost], np.eye(3)[np.abs(normals[lost]).argmin(axis=1)])
    return unit(tangents)
