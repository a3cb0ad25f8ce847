"""Shafts of sunlight in the air.

They are drawn as a stack of slices that face the camera and look up the shadow map. Walls and portals cut
the slices like any other geometry, so a shaft runs on through a portal with no work and no seam.
"""

from itertools import pairwise

import numpy as np
from panda3d.core import ColorBlendAttrib, GeomNode, NodePath, OmniBoundingVolume
from pyglm import glm

from game.render.shading import draw_order
from game.render.shading.geoms import CORNERS, quads
from game.render.shading.glsl import load_shader
from game.render.shading.lights import Lighting

_NEAREST, _FARTHEST = 1.5, 30.0
_WIDEST_SLOPE = 8.0  # Beyond any field of view.
_DENSITY = 0.03  # The most that a metre of sunlit air adds to the picture.
_SCREEN = ColorBlendAttrib.make(
    ColorBlendAttrib.M_add, ColorBlendAttrib.O_one_minus_fbuffer_color, ColorBlendAttrib.O_one
)


def make_haze(lighting: Lighting, sunlit_share: float, slabs: int) -> NodePath:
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
    # Shafts show only against shade. In the open they would just fog the picture.
    colour = lighting.sun_colour / 3 * _DENSITY * glm.clamp(1.45 - 1.6 * sunlit_share, 0.1, 1.0)
    haze.set_shader_input("haze_colour", tuple(colour))
    haze.set_attrib(_SCREEN)
    haze.set_attrib(draw_order.HAZE)
    haze.set_depth_write(False)
    return haze
