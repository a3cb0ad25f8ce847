"""Lays triangles out on a lightmap. A chart is a flat or gently curved patch, projected on one plane.

Texels go to the broad charts. A narrow one (trim, a bar, a column's side) gets a few, with its edges on
their centres, so it needs no padding and can be a single texel wide.
"""

from dataclasses import dataclass

import numpy as np

from ..scenery import Triangles, nearest_axes, unit, upright_axes

NARROW_METRES = 0.6
NARROW_DENSITY = 2.0  # Texels a metre.
MAX_DENSITY = 20.0
PADDING = 2  # Texels round a broad chart, which keep the denoiser from mixing it with its neighbours.
SPARSE = 0.15  # A chart that fills less of its rectangle than this is broken up.


@dataclass(frozen=True)
class Atlas:
    size: int
    chart: np.ndarray  # (n,) for each triangle.
    flat: np.ndarray  # (n, 3, 2): corners, in metres from their chart's low corner.
    extent: np.ndarray  # (charts, 2) metres.
    texels: np.ndarray  # (charts, 2)
    origin: np.ndarray  # (charts, 2): the first texel.
    narrow: np.ndarray  # (charts,)

    def in_texels(self) -> np.ndarray:
        """(n, 3, 2): corners, counted from the centre of their chart's first texel."""
        return self.flat * ((self.texels - 1) / self.extent)[self.chart, None]

    def uvs(self) -> np.ndarray:
        return (self.in_texels() + self.origin[self.chart, None] + 0.5) / self.size


def lay_out(mesh: Triangles, size: int, unlit: np.ndarray) -> Atlas:
    """`unlit` marks triangles that show little of their light, such as glass. The size grows if it must."""
    chart = _charts(mesh, unlit)
    flat, extent = _project(mesh, chart)
    sparse = np.bincount(chart, mesh.areas) < SPARSE * extent.prod(1)
    chart = _renumber(np.where(sparse[chart], chart.max() + 1 + mesh.polygons, chart))
    flat, extent = _project(mesh, chart)
    area = np.bincount(chart, mesh.areas)
    narrow = (np.minimum(extent.min(1), 2 * area / extent.max(1)) < NARROW_METRES) | (
        np.bincount(chart, unlit) > 0
    )
    curved = np.bincount(chart, mesh.curved) > 0
    few = np.where((extent < 0.3) & ~curved[:, None], 1, np.ceil(extent * NARROW_DENSITY).clip(1, 63) + 1)
    padding = np.where(narrow, 0, PADDING)[:, None]
    while few[narrow].prod(1).sum() + 36 * (~narrow).sum() > size**2 / 2:
        size += 64
    density = min(MAX_DENSITY, size / np.sqrt(extent[~narrow].prod(1).sum() + 1))
    while True:
        texels = np.where(narrow[:, None], few, np.ceil(extent * density) + 1).astype(int)
        origin = _pack(texels + 2 * padding, size)
        if origin is not None:
            return Atlas(size, chart, flat, extent, texels, origin + padding, narrow)
        density *= 0.96
        size += 64 * (density < 1)


def _charts(mesh: Triangles, unlit: np.ndarray) -> np.ndarray:
    """Triangles join where they share a corner and a plane, or on a curve, a corner and a nearest axis."""
    way = np.where(
        mesh.curved[:, None], 1000 * nearest_axes(mesh.face_normals), (mesh.face_normals * 200).round()
    )
    kind = np.repeat(np.column_stack([way, unlit]), 3, axis=0)
    joint = _renumber(np.hstack([kind, (mesh.corners.reshape(-1, 3) * 500).round()]).astype(int)).reshape(
        -1, 3
    )
    chart = np.arange(len(joint))
    while True:
        least = np.full(joint.max() + 1, len(chart))
        np.minimum.at(least, joint, chart[:, None])
        joined = chart[least[joint].min(1)]
        if (joined == chart).all():
            return _renumber(chart)
        chart = joined


def _renumber(keys: np.ndarray) -> np.ndarray:
    return np.unique(keys, axis=0, return_inverse=True)[1].ravel()


def _project(mesh: Triangles, chart: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Upright, or along its longest edge if that is tighter; then laid with its longer side across."""
    count = chart.max() + 1
    normal = np.zeros((count, 3))
    np.add.at(normal, chart, mesh.face_normals * (mesh.areas[:, None] + 1e-9))
    normal = unit(normal)
    edges = (mesh.corners - np.roll(mesh.corners, 1, axis=1)).reshape(-1, 3)
    by_length = np.argsort(np.linalg.norm(edges, axis=1), kind="stable")
    longest = np.zeros((count, 3))
    longest[np.repeat(chart, 3)[by_length]] = edges[by_length]
    across = unit(np.cross(normal, longest))

    def projected(axes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        flat = np.einsum("nij,nkj->nik", mesh.corners, axes[chart])
        low, high = np.full((count, 2), np.inf), np.full((count, 2), -np.inf)
        np.minimum.at(low, chart, flat.min(1))
        np.maximum.at(high, chart, flat.max(1))
        return flat - low[chart, None], np.maximum(high - low, 1e-4)

    upright, slanted = upright_axes(normal), np.stack([np.cross(across, normal), across], 1)
    tighter = projected(slanted)[1].prod(1) < 0.8 * projected(upright)[1].prod(1)
    axes = np.where(tighter[:, None, None], slanted, upright)
    tall = projected(axes)[1].argmax(1) == 1
    return projected(np.where(tall[:, None, None], axes[:, ::-1], axes))


def _pack(boxes: np.ndarray, size: int) -> np.ndarray | None:
    """Tallest first, each into the newest gap that holds it, which it splits. None if they do not fit."""
    gaps = [(0, 0, size, size)]
    origins = np.zeros_like(boxes)
    sizes = boxes.tolist()
    for index in np.lexsort((-boxes[:, 0], -boxes[:, 1])).tolist():
        width, height = sizes[index]
        for place in range(len(gaps) - 1, -1, -1):
            x, y, free_width, free_height = gaps[place]
            if width <= free_width and height <= free_height:
                break
        else:
            return None
        origins[index] = x, y
        parts = (x, y + height, free_width, free_height - height), (x + width, y, free_width - width, height)
        gaps[place : place + 1] = [part for part in parts if part[2] and part[3]]
    return origins
