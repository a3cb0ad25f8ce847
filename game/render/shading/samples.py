"""Points spread evenly over a level's faces: where its light is measured."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from PIL import Image

from game.geometry.polygons import area_vectors
from game.level.materials import Surface
from game.level.spec import Batch, Floats

LUMA = np.array([0.2126, 0.7152, 0.0722], np.float32)
_OPEN_GROUND = 1000.0  # Square metres in one triangle.
_R2_STEPS = np.array([0.7548776662, 0.5698402910])  # Steps of the R2 sequence, which never clumps.

_ENCODED = np.arange(256, dtype=np.float32) / 255
LINEAR = np.where(_ENCODED < 0.04045, _ENCODED / 12.92, ((_ENCODED + 0.055) / 1.055) ** 2.4)


@dataclass(frozen=True, eq=False)
class Samples:
    positions: Floats  # (n, 3)
    normals: Floats  # (n, 3)
    light: Floats  # (n, 3): the lightmap there, or black.
    area: float  # The square metres that each stands for.


def sample_surfaces(
    batches: Sequence[Batch], lightmap: Image.Image | None, per_square_metre: float = 3.0, most: int = 60_000
) -> Samples:
    """Returns at least one sample. With a lightmap, only the faces that it covers are sampled."""
    chosen = [
        batch
        for batch in batches
        if batch.material.surface != Surface.GLASS and (lightmap is None or batch.lightmap_uvs is not None)
    ]
    areas = [np.linalg.norm(face_normals(batch), axis=1) / 2 for batch in chosen]
    total = sum(float(area.sum()) for area in areas)
    density = min(max(per_square_metre, 500 / max(total, 1e-6)), most / max(total, 1e-6))
    texels = np.asarray(lightmap) if lightmap else None
    parts = [_sample(batch, area, density, texels) for batch, area in zip(chosen, areas, strict=True)]
    if not any(len(positions) for positions, _, _ in parts):
        parts = [(np.zeros((1, 3)), np.array([[0, 0, 1]]), np.ones((1, 3)))]
    positions, normals, light = (np.concatenate(part).astype(np.float32) for part in zip(*parts, strict=True))
    return Samples(positions, normals, light, 1 / density)


def face_normals(batch: Batch) -> Floats:
    """Each is as long as twice its triangle's area."""
    return area_vectors(batch.positions[batch.triangles])


def without_open_ground(batches: Sequence[Batch]) -> list[Batch]:
    """Leaves out huge ground planes, which would waste the resolution of a map that covers the level."""
    kept = []
    for batch in batches:
        if np.ptp(batch.positions) ** 2 > _OPEN_GROUND:
            batch = replace(batch, triangles=batch.triangles[face_normals(batch)[:, 2] / 2 < _OPEN_GROUND])
        if len(batch.triangles):
            kept.append(batch)
    return kept


def _sample(batch: Batch, areas: Floats, density: float, texels: np.ndarray | None) -> tuple[np.ndarray, ...]:
    running = np.cumsum(areas, dtype=np.float64) * density
    marks = np.arange(0.5, running[-1] if len(running) else 0)
    corners = batch.triangles[np.searchsorted(running, marks)]
    spread = (marks[:, None] * _R2_STEPS) % 1
    spread = np.where(spread.sum(axis=1, keepdims=True) > 1, 1 - spread, spread)
    weights = np.column_stack([1 - spread.sum(axis=1), spread])

    def blend(values: Floats) -> np.ndarray:
        return np.einsum("nc,ncv->nv", weights, values[corners])

    light = np.zeros((len(marks), 3))
    if texels is not None and batch.lightmap_uvs is not None:
        size = np.array(texels.shape[1::-1])
        x, y = np.clip(blend(batch.lightmap_uvs) * size, 0, size - 1).astype(int).T
        light = LINEAR[texels[y, x, :3]]
    return blend(batch.positions), blend(batch.normals), light
