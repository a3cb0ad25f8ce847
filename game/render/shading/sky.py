"""The sky: a painted cube, turned so that its glow lies under the level's sun."""

import math

import numpy as np
from panda3d.core import (
    DepthTestAttrib,
    Geom,
    GeomNode,
    GraphicsStateGuardian,
    NodePath,
    OmniBoundingVolume,
    TransparencyAttrib,
)
from pyglm.glm import vec3

from game.level.skies import SKIES
from game.render.shading import draw_order, textures
from game.render.shading.geoms import CORNERS, quads
from game.render.shading.glsl import load_shader
from game.render.shading.texture_cache import TextureUser

# Each face's centre, and its picture's right and down directions. They are stacked in this order.
FACES = np.array(
    [
        [(0, 1, 0), (1, 0, 0), (0, 0, -1)],
        [(1, 0, 0), (0, -1, 0), (0, 0, -1)],
        [(0, -1, 0), (-1, 0, 0), (0, 0, -1)],
        [(-1, 0, 0), (0, 1, 0), (0, 0, -1)],
        [(0, 0, 1), (1, 0, 0), (0, 1, 0)],
        [(0, 0, -1), (1, 0, 0), (0, -1, 0)],
    ],
    np.float32,
)
_HALO = 0.42  # The tangent of its radius.


def make_sky(name: str, to_sun: vec3, shipped: TextureUser, gsg: GraphicsStateGuardian) -> NodePath:
    sky = NodePath("sky")
    sky.node().set_bounds(OmniBoundingVolume())
    sky.node().final = True
    sky.set_attrib(draw_order.SKY)
    sky.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_less_equal))
    sky.set_depth_write(False)
    sky.set_two_sided(True)
    painting = shipped.acquire(f"sky_{name}.jpg", textures.clamped)
    painting.prepare(gsg.prepared_objects)
    sky.set_shader_inputs(
        sky_map=painting,
        moon_map=shipped.acquire("moon.jpg", textures.clamped),
        halo_colour=tuple(channel**0.35 for channel in SKIES[name].sun_colour),
    )

    def part(geom: Geom, fragment: str) -> NodePath:
        node = GeomNode(fragment)
        node.add_geom(geom)
        path = sky.attach_new_node(node)
        path.set_shader(load_shader("sky.vert", fragment, ["NIGHT"] if name == "night" else []))
        return path

    part(_cube(painting.x_size), "sky.frag")
    disc = part(quads(np.array([(x * _HALO, 1, y * _HALO, x, y) for x, y in CORNERS])), "sky_disc.frag")
    disc.set_transparency(TransparencyAttrib.M_alpha)
    turn_sky(sky, to_sun)
    return sky


def turn_sky(sky: NodePath, to_sun: vec3) -> None:
    painting, disc = sky.children
    painting.set_h(math.degrees(math.atan2(-to_sun.x, to_sun.y)))  # It is painted with the sun toward +Y.
    disc.look_at(*to_sun)


def _cube(side: int) -> Geom:
    """Corners lie on the centres of the outermost texels, which neighbouring faces share: so, no seams."""
    rows = []
    for index, (centre, right, down) in enumerate(FACES):
        for x, y in CORNERS:
            u, v = (0.5 + edge * (0.5 - 0.5 / side) for edge in (x, y))
            rows.append((*(centre + x * right + y * down), u, (index + v) / len(FACES)))
    return quads(np.array(rows))
