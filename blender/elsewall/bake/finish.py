"""From noisy samples to a clean picture."""

import tempfile
from itertools import product
from pathlib import Path

import bpy
import numpy as np

from .charts import PADDING, Atlas
from .nodes import colours_of, empty_tree, image_of, node, scratch_scene
from .samples import Samples

BURIED = 0.06  # Of the median: a sample this dark is inside something, and would leak black.
POOL_METRES = 0.8
BRIGHTEST = 6.0


def picture(atlas: Atlas, samples: Samples, light: np.ndarray) -> np.ndarray:
    """(size, size, 3) of linear light, bottom row first."""
    seen = light.mean(1) > BURIED * np.median(light.mean(1))
    narrow = atlas.narrow[samples.chart]
    owner = _owners(atlas)
    rows, columns = samples.texel[:, 1], samples.texel[:, 0]
    colours, known = np.zeros((*owner.shape, 3)), np.zeros(owner.shape, bool)
    colours[rows, columns], known[rows, columns] = light, seen
    _dilate(colours, known, owner)
    denoised = _denoise(colours, owner)
    # The denoiser has nothing to go on in a chart of a few texels.
    denoised[rows[narrow], columns[narrow]] = _pooled(samples, light, seen, narrow)
    denoised[owner < 0] = 0
    return denoised


def encode(colours: np.ndarray) -> tuple[bytes, float]:
    """An sRGB PNG, and what to multiply it by."""
    scale = round(float(np.clip(np.percentile(colours.max(2), 99.9), 1, BRIGHTEST)), 2)
    linear = (colours / scale).clip(0, 1)
    encoded = np.where(linear < 0.0031308, linear * 12.92, 1.055 * linear ** (1 / 2.4) - 0.055)
    with scratch_scene() as scene, tempfile.TemporaryDirectory() as folder:
        scene.view_settings.view_transform, scene.render.dither_intensity = "Standard", 0
        scene.render.image_settings.color_mode, scene.render.image_settings.compression = "RGB", 100
        path = Path(folder) / "lightmap.png"
        image_of(encoded, floats=False).save_render(str(path), scene=scene)
        return path.read_bytes(), scale


def _owners(atlas: Atlas) -> np.ndarray:
    """The chart of each texel, padding included; -1 for none."""
    owner = np.full((atlas.size, atlas.size), -1)
    padding = np.where(atlas.narrow, 0, PADDING)[:, None]
    boxes = np.hstack([atlas.origin - padding, atlas.origin + atlas.texels + padding])
    for chart, (left, bottom, right, top) in enumerate(boxes.tolist()):
        owner[bottom:top, left:right] = chart
    return owner


def _dilate(colours: np.ndarray, known: np.ndarray, owner: np.ndarray) -> None:
    """Fills unknown texels from their neighbours in the same chart, and the farthest with its mean."""
    last = len(owner) - 1
    for _ in range(PADDING + 4):
        rows, columns = np.nonzero(~known & (owner >= 0))
        total, count = np.zeros((len(rows), 3)), np.zeros(len(rows))
        for down, right in product((-1, 0, 1), repeat=2):
            beside = (rows + down).clip(0, last), (columns + right).clip(0, last)
            usable = known[beside] & (owner[beside] == owner[rows, columns])
            total += colours[beside] * usable[:, None]
            count += usable
        colours[rows, columns], known[rows, columns] = total / np.maximum(count, 1)[:, None], count > 0
    charts = owner.max() + 2
    sums = np.column_stack([np.bincount(owner[known], part, charts) for part in colours[known].T])
    colours[~known] = (sums / np.maximum(np.bincount(owner[known], minlength=charts), 1)[:, None])[
        owner[~known]
    ]


def _pooled(samples: Samples, light: np.ndarray, seen: np.ndarray, chosen: np.ndarray) -> np.ndarray:
    """For the chosen samples, the mean light of those near by that face the same way."""
    place = (samples.points[chosen] - samples.points.min(0)) / POOL_METRES
    normals, base = samples.normals[chosen], np.floor(place).astype(int)
    keys, weights = [], []
    for corner, axis in product(product((0, 1), repeat=3), range(3)):
        side = 2 * axis + (normals[:, axis] > 0)
        keys.append(np.ravel_multi_index((*(base + corner).T, side), (*(base.max(0, initial=0) + 2), 6)))
        weights.append((1 - np.abs(place - base - corner)).prod(1) * normals[:, axis] ** 2)
    pool = np.unique(np.array(keys), return_inverse=True)[1].reshape(len(keys), -1)
    weight = np.array(weights)

    def gathered(values: np.ndarray) -> np.ndarray:
        trust = np.where(seen[chosen], 1, 1e-3)
        return (np.bincount(pool.ravel(), (weight * values * trust).ravel())[pool] * weight).sum(0)

    return (
        np.column_stack([gathered(part) for part in light[chosen].T])
        / (gathered(np.ones(1)) + 1e-12)[:, None]
    )


def _denoise(colours: np.ndarray, owner: np.ndarray) -> np.ndarray:
    """Uses the compositor, since a bake ignores Cycles' denoiser. A colour per chart marks the edges."""
    guide = np.random.default_rng(0).uniform(0.2, 0.9, (owner.max() + 2, 3))[owner]
    with scratch_scene() as scene, tempfile.TemporaryDirectory() as folder:
        if bpy.app.version < (5, 0):
            tree, output = empty_tree(scene), "CompositorNodeComposite"
        else:
            tree, output = bpy.data.node_groups.new("Denoise", "CompositorNodeTree"), "NodeGroupOutput"
            tree.interface.new_socket("Image", in_out="OUTPUT", socket_type="NodeSocketColor")
            scene.compositing_node_group = tree
        denoiser = node(tree, "CompositorNodeDenoise")
        for socket, pixels in (("Image", colours), ("Albedo", guide)):
            source = node(tree, "CompositorNodeImage", image=image_of(pixels))
            tree.links.new(source.outputs[0], denoiser.inputs[socket])
        if bpy.app.version < (5, 0):
            denoiser.prefilter = "NONE"
        node(tree, output, denoiser.outputs[0])
        render = scene.render
        render.engine = "CYCLES"  # The default engine would want a graphics card.
        render.resolution_x, render.resolution_y, render.resolution_percentage = len(owner), len(owner), 100
        render.image_settings.file_format, render.filepath = "OPEN_EXR", str(Path(folder) / "denoised.exr")
        bpy.ops.render.render(write_still=True, scene=scene.name)
        return colours_of(bpy.data.images.load(render.filepath)).astype(float)
