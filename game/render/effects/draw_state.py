"""How effects are drawn: their shaders, blending and order, and the inputs that change each frame."""

from collections.abc import Iterable
from enum import Enum, auto
from functools import cache
from typing import Any

import numpy as np
from panda3d.core import (
    ColorBlendAttrib,
    CullBinManager,
    NodePath,
    PTA_float,
    SamplerState,
    Texture,
)
from PIL import Image

from game.geometry.pose import Pose
from game.render.nodes import place
from game.render.shading.glsl import load_shader

_CLOUD_SIDE = 128
_DECAL_BIN = "decals"
# After the sky, before glass.
CullBinManager.get_global_ptr().add_bin(_DECAL_BIN, CullBinManager.BT_fixed, 28)
PREMULTIPLIED = ColorBlendAttrib.make(
    *(ColorBlendAttrib.M_add, ColorBlendAttrib.O_one, ColorBlendAttrib.O_one_minus_incoming_alpha),
    *(ColorBlendAttrib.M_add, ColorBlendAttrib.O_zero, ColorBlendAttrib.O_one),
)


class Layer(Enum):
    SOLID = auto()
    DECAL = auto()  # Blended onto a surface, before glass and anything else in the air.
    AIR = auto()  # Blended, from either side, sorted with glass.


class Uniform:
    """A shader input that is changed in place. Setting one afresh would make a new render state each time."""

    def __init__(self, node: NodePath, name: str, count: int = 1) -> None:
        self._values = PTA_float.empty_array(count)
        node.set_shader_input(name, self._values)

    def set(self, *values: float) -> None:
        for index, value in enumerate(values):
            self._values[index] = value


def set_effect(
    node: NodePath,
    fragment: str,
    layer: Layer,
    *,
    vertex: str = "sheet",
    defines: Iterable[str] = (),
    order: int = 0,
) -> NodePath:
    node.set_shader(load_shader(f"effect_{vertex}.vert", f"effect_{fragment}.frag", defines))
    if layer != Layer.SOLID:
        node.set_attrib(PREMULTIPLIED)
        node.set_depth_write(False)
        node.set_two_sided(layer == Layer.AIR)
        node.set_bin(_DECAL_BIN if layer == Layer.DECAL else "transparent", order)
    return node


def place_unscaled(node: NodePath, pose: Pose) -> None:
    """Effects are built in metres."""
    place(node, Pose(pose.position, pose.rotation))


def attach_at(node: NodePath, pose: Pose, parent: NodePath) -> NodePath:
    node.reparent_to(parent)
    place_unscaled(node, pose)
    return node


def texture_of(picture: Image.Image, wrap: Any) -> Texture:
    texture = Texture("effect")
    texture.setup_2d_texture(*picture.size, Texture.T_unsigned_byte, Texture.F_rgba8)
    texture.set_ram_image(picture.convert("RGBA").tobytes("raw", "BGRA", 0, -1))
    texture.wrap_u = texture.wrap_v = wrap
    texture.minfilter = SamplerState.FT_linear_mipmap_nearest
    return texture


@cache
def clouds() -> Texture:
    """Tiling noise about a mean of a half. Red and green are broad, blue and alpha fine."""
    rng = np.random.default_rng(7)
    waves = np.fft.fftfreq(_CLOUD_SIDE, 1 / _CLOUD_SIDE)
    frequency = np.hypot(*np.meshgrid(waves, waves))
    channels = []
    for peak in (3, 3, 9, 9):
        spectrum = frequency / (1 + (frequency / peak) ** 4)
        phase = 2 * np.pi * rng.random(frequency.shape)
        noise = np.fft.ifft2(spectrum * (np.cos(phase) + 1j * np.sin(phase))).real  # Wine has no complex exp.
        channels.append(127.5 + 127.5 * np.tanh(0.5 * noise / noise.std()))
    return texture_of(Image.fromarray(np.dstack(channels).astype(np.uint8)), SamplerState.WM_repeat)
