"""Shafts of sunlight in the air.

They are drawn as a stack of sheets that face the camera and look up the shadow map. Walls and portals cut
the sheets like any other geometry, so a shaft runs on through a portal with no work and no seam.
"""

from itertools import pairwise

import numpy as np
from panda3d.core import ColorBlendAttrib, GeomNode, NodePath, OmniBoundingVolume
from pyglm import glm

from game.render.look import layers
from game.render.look.geoms import CORNERS, quads
from game.render.look.glsl import load_shader
from game.render.look.lights import Lighting
from game.render.look.shadows import SunShadows

_NEAREST, _FARTHEST = 1.5, 30.0
_WIDEST_SLOPE = 8.0  # Beyond any field of view.
_DENSITY = 0.03  # The most that a metre of sunlit air adds to the picture.
_SCREEN = ColorBlendAttrib.make(
    ColorBlendAttrib.M_add, ColorBlendAttrib.O_one_minus_fbuffer_color, ColorBlendAttrib.O_one
)


def make_haze(lighting: Lighting, shadows: SunShadows, slabs: int) -> NodePath:
    depths = np.linspace(_NEAREST**0.5, _FARTHEST**0.5, slabs + 1) ** 2
    rows = [
        (x * _WIDEST_SLOPE, near, y * _WIDEST_SLOPE, far / near - 1, 0)
        for near, far in pairwise(depths)
        for x, y in CORNERS
    ]
    node = GeomNode("haze")
    node.add_geom(quads(np.array(rows)))
    node.set_bounds(OmniBoundingVolume())
    node.final = True
    haze = NodePath(node)
    haze.set_shader(load_shader("haze.vert", "haze.frag"))
    colour = lighting.sun_colour / 3 * _DENSITY * _shadiness(lighting, shadows)
    haze.set_shader_input("haze_colour", tuple(colour))
    haze.set_attrib(_SCREEN)
    haze.set_attrib(layers.HAZE)
    haze.set_depth_write(False)
    return haze


def _shadiness(lighting: Lighting, shadows: SunShadows) -> float:
    """Shafts show only against shade. In the open they would just fog the picture."""
    samples = lighting.samples
    air = samples.positions[samples.normals[:, 2] > 0.7] + np.array([0, 0, 1.5], np.float32)
    shaded = shadows.sunless(np.repeat(air[:, None], 3, axis=1)).sum() / max(len(air), 1)
    return glm.clamp(float(shaded) * 1.6 - 0.15, 0.1, 1.0)
