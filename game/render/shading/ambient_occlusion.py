"""Ambient occlusion for unbaked levels: a 3D texture of how much surface is near each point."""

import numpy as np
from panda3d.core import SamplerState, Texture
from pyglm import glm
from pyglm.glm import mat4, vec3

from game.level.spec import Floats, LevelSpec
from game.render.shading.samples import sample_surfaces, without_open_ground

_MIN_VOXEL_SIZE = 0.55  # Metres a voxel.
_MAX_VOXELS = 250_000
_MAX_SIDE = 256  # Voxels; all that OpenGL 3.2 promises.
_BLUR = (1 / 16, 4 / 16, 6 / 16, 4 / 16, 1 / 16)
_BORDER = 4


def occlusion_volume(level: LevelSpec) -> tuple[Texture, mat4]:
    """The texture, and the matrix from world space to it. R, G and B are for normals along X, Y and Z."""
    batches = without_open_ground(level.batches)
    spread = sample_surfaces(batches, None).positions
    span = np.ptp(spread, axis=0).astype(float)
    padded_volume = (span + 2 * _BORDER * _MIN_VOXEL_SIZE).prod()
    voxel = max(
        _MIN_VOXEL_SIZE, (padded_volume / _MAX_VOXELS) ** (1 / 3), span.max() / (_MAX_SIDE - 3 * _BORDER)
    )
    low = spread.min(axis=0) - _BORDER * voxel
    shape = np.ceil(span / voxel).astype(int) + 2 * _BORDER + 1
    samples = sample_surfaces(batches, None, per_square_metre=10 / voxel**2, most=150_000)
    places = np.clip((samples.positions - low) / voxel, 0, shape - 1.001)
    # A coarse grid would smear shade over whole walls, so it fades out.
    weight = samples.area / voxel**2 / _BLUR[2] * min(1.0, 1.0 / voxel)
    volume = _blurred(_splat(places, np.square(samples.normals) * weight, shape))

    texels = np.zeros((*volume.shape[1:], 4), np.uint8)
    texels[..., 2::-1] = np.moveaxis(np.minimum(volume, 1) * 255, 0, -1)
    texture = Texture("occlusion_map")
    width, height, depth = shape.tolist()
    texture.setup_3d_texture(width, height, depth, Texture.T_unsigned_byte, Texture.F_rgba8)
    texture.set_ram_image(texels.tobytes())
    texture.minfilter = texture.magfilter = SamplerState.FT_linear
    texture.wrap_u = texture.wrap_v = texture.wrap_w = SamplerState.WM_clamp
    return texture, glm.scale(1 / vec3(*shape * voxel)) * glm.translate(vec3(*voxel / 2 - low))


def _splat(places: Floats, amounts: np.ndarray, shape: np.ndarray) -> Floats:
    """Shares each amount among the eight voxels round its place. The result is (channel, z, y, x)."""
    corner = places.astype(np.intp)
    far = (places - corner).astype(np.float32).T
    shares = np.stack([1 - far, far])
    strides = np.array([1, shape[0], shape[0] * shape[1]])
    first = corner @ strides
    volume = np.zeros((3, shape.prod()), np.float32)
    for x, y, z in np.ndindex(2, 2, 2):
        share = shares[x, 0] * shares[y, 1] * shares[z, 2]
        for channel, amount in zip(volume, amounts.T, strict=True):
            channel += np.bincount(first + strides @ (x, y, z), share * amount, len(channel))
    return volume.reshape(3, *shape[::-1])


def _blurred(volume: Floats) -> Floats:
    for axis in (1, 2, 3):
        volume = np.sum([np.roll(volume, step - 2, axis) * share for step, share in enumerate(_BLUR)], axis=0)
    return volume
