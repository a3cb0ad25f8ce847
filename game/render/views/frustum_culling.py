"""Per-triangle culling against the narrow frustum behind a distant portal.

With no GPU, a view of a dozen pixels costs what its vertices and draw calls cost, and its frustum still
touches most of a room's batches. So narrow views draw culled copies, which last until the eye moves far.
So does a main view that one portal fills, which can see nothing but the box in front of that portal.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import NDArray
from panda3d.core import GeomNode, NodePath, PandaNode
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.projection import Screen, plane_through
from game.level.spec import Batch
from game.render.convert import bytes_of
from game.render.shading.geoms import indexed
from game.render.views.linked_portals import Mouth
from game.render.views.plan import OVERLAP, View

_WIDEST = 1.5  # Of the spread of slopes. A wider frustum would cull too little to pay for itself.
_FINEST_STEP = 1 / 64
_MARGIN = 0.1  # Metres round the opening.
_ENTRY_BOX_DEPTH = 1.5
_INNER_MARGIN = 0.01  # A rounded corner is drawn as a polygon, which lies this far inside it at most.
_FLUSH = 4e-5  # A portal's surface wins against a face that stands out by no more.


class Spread(NamedTuple):
    """How far rays through an opening move across it and up it, for each metre out of it."""

    left: float
    right: float
    down: float
    up: float


def spread_from(eye: vec3, exit_: Opening, pixel: float) -> Spread | None:
    """Rounded outward, so that eyes near each other get the same one. `pixel` is a pixel's own slope."""
    across, in_front, up = exit_.offset(eye)
    behind = -in_front
    if behind * _WIDEST < 2 * max(exit_.half_width, exit_.half_height):
        return None
    slopes = []
    for middle, half in (
        (-across / behind, exit_.half_width / behind),
        (-up / behind, exit_.half_height / behind),
    ):
        half += 2 * pixel * (1 + middle * middle)
        step = max(2.0 ** math.floor(math.log2(half / 2)), _FINEST_STEP)
        slopes += [math.floor((middle - half) / step) * step, math.ceil((middle + half) / step) * step]
    return Spread(*slopes)


def frustum_planes(exit_: Opening, spread: Spread) -> NDArray:
    """(5, 4), facing inward."""
    out, right, up = exit_.normal, exit_.right, exit_.up
    low = exit_.at(-exit_.half_width - _MARGIN, -exit_.half_height - _MARGIN)
    high = exit_.at(exit_.half_width + _MARGIN, exit_.half_height + _MARGIN)
    planes = (
        plane_through(exit_.at(0, 0, -2 * OVERLAP), out),
        plane_through(low, right - out * spread.left),
        plane_through(high, out * spread.right - right),
        plane_through(low, up - out * spread.down),
        plane_through(high, out * spread.up - up),
    )
    return np.array(glm.array(*planes))


def fills(entry: Opening, view: View, screen: Screen) -> bool:
    """Whether the eye is in the box in front of the opening, and every one of its rays goes in."""
    eye = view.eye.position
    distance = entry.distance(eye)
    if not (0 < distance < _ENTRY_BOX_DEPTH and entry.covers(eye)):
        return False
    left, bottom, right, top = screen.slopes(view.rect)
    for ray in (view.eye.rotation * vec3(x, 1, z) for x in (left, right) for z in (bottom, top)):
        closing = -glm.dot(ray, entry.normal)
        if closing <= 0 or not entry.covers(eye + ray * (distance / closing), -_INNER_MARGIN):
            return False
    return True


def entry_box_planes(entry: Mouth) -> NDArray:
    """The box in front of a portal, as (6, 4) planes facing inward. The portal's own wall is outside it."""
    opening = entry.opening
    low = opening.at(-opening.half_width, -opening.half_height, entry.fit.burial + _FLUSH)
    high = opening.at(opening.half_width, opening.half_height, _ENTRY_BOX_DEPTH)
    axes = (opening.right, opening.up, opening.normal)
    planes = [plane_through(low, axis) for axis in axes] + [plane_through(high, -axis) for axis in axes]
    return np.array(glm.array(*planes))


def thinned(batches: Sequence[tuple[Batch, NodePath]], planes: NDArray) -> PandaNode:
    """The batches' nodes, less every triangle that is wholly behind one of the planes."""
    root = PandaNode("culled batches")
    bits = 1 << np.arange(len(planes), dtype=np.uint8)
    for batch, path in batches:
        behind = bits @ (planes[:, :3] @ batch.positions.T < -planes[:, 3:]).view(np.uint8)
        if np.bitwise_and.reduce(behind):
            continue
        whole, part = cast(GeomNode, path.node()), GeomNode("batch")
        part.state = whole.state
        for index, geom in enumerate(whole.get_geoms()):
            triangles = np.frombuffer(bytes_of(geom.get_primitive(0).get_vertices()), np.uint32).reshape(
                -1, 3
            )
            first, second, third = behind.take(triangles.T)
            kept = triangles[first & second & third == 0]
            if len(kept):
                thin = indexed(geom.get_vertex_data(), kept)
                thin.set_bounds(geom.get_bounds())  # So that it sorts as the whole batch does.
                part.add_geom(thin, whole.get_geom_state(index))
        if part.get_num_geoms():
            root.add_child(part)
    return root
