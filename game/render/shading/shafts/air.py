"""The light that the air scatters out of a shaft."""

import math
from functools import cache

import numpy as np
from panda3d.core import Geom, GeomNode, NodePath, TransparencyAttrib
from pyglm import glm
from pyglm.glm import mat4, vec3, vec4

from game.render.convert import panda_matrix
from game.render.shading import draw_order
from game.render.shading.geoms import CORNERS, quads
from game.render.shading.glsl import load_shader
from game.sim.sun_shaft import CLEARANCE, Shaft

_DENSITY = 1.2  # For each metre of plain sunlight, in a shaft 1 m wide.
_NARROW_BOOST = 1.35  # Over 1, so that a thin shaft is brighter than a wide one, and is not lost.
_WARMTH = vec3(1.0, 0.96, 0.8)


class Air:
    """A box round the shaft. Its shader measures how much lit air each ray crosses."""

    def __init__(self, parent: NodePath, taps: int) -> None:
        node = GeomNode("shaft air")
        node.add_geom(_box())
        self._path = parent.attach_new_node(node)
        self._path.set_shader(load_shader("shaft_air.vert", "shaft_air.frag", [f"AIR_TAPS {taps}"]))
        self._path.set_transparency(TransparencyAttrib.M_premultiplied_alpha)
        self._path.set_attrib(draw_order.HAZE)
        self._path.set_depth_write(False)
        self._path.set_two_sided(True)

    def lay(self, shaft: Shaft, to_map: mat4, sun_colour: vec3) -> None:
        opening = shaft.opening
        across, up = opening.right * opening.half_width, opening.up * opening.half_height
        start = opening.centre + shaft.direction * (CLEARANCE / glm.dot(shaft.direction, opening.normal))
        place = mat4(vec4(across, 0), vec4(shaft.direction * shaft.length, 0), vec4(up, 0), vec4(start, 1))
        self._path.set_mat(panda_matrix(place))
        width = 2 * math.sqrt(opening.half_width * opening.half_height)
        # The circle that rounds off the box's corners, for a shaft of its outline.
        inset = opening.corner * (1 - math.sqrt(0.5))
        radius = math.hypot(1 - inset / opening.half_width, 1 - inset / opening.half_height)
        self._path.set_shader_inputs(
            box_to_map=panda_matrix(to_map * place),
            air_colour=tuple(_air_colour(sun_colour)),
            air=(_DENSITY * shaft.strength**0.6 / width**_NARROW_BOOST, radius**2),
        )


def _air_colour(sun: vec3) -> vec3:
    """As it is displayed. It is warmer than the sun, so that it shows against pale walls too."""
    hue = vec3([(channel / max(*sun, 1e-6)) ** 0.4 for channel in sun])
    return hue * _WARMTH * min(0.6 + 0.3 * max(sun), 1.0)


@cache
def _box() -> Geom:
    """From 0 to 1 along Y, and -1 to 1 across. A UV is the axis of its face, and which way is out."""
    rows = []
    for axis, side in ((0, -1), (0, 1), (2, -1), (2, 1), (1, -1), (1, 1)):
        for corner in CORNERS:
            x, y, z = np.insert(corner, axis, side)
            rows.append((x, (y + 1) / 2, z, axis, side))
    return quads(np.array(rows))
