"""The lantern, and its light: a second pass over the scenery in reach, which brightens what is there."""

from collections.abc import Sequence

import numpy as np
from panda3d.core import (
    ColorBlendAttrib,
    LVecBase4f,
    NodePath,
    PTA_LMatrix4f,
    PTA_LVecBase4f,
    SamplerState,
    Texture,
)
from PIL import Image
from pyglm import glm
from pyglm.glm import vec3

from game.elements.lamp.rules import LampState
from game.geometry.opening import Opening
from game.geometry.polygons import area_vectors, joined
from game.geometry.pose import Pose
from game.level.faces import dots, unit
from game.level.spec import ElementSpec, LevelSpec
from game.render.convert import panda_matrix
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, attach_at, set_effect, texture_of
from game.render.effects.element_effect import ElementEffect
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.render.nodes import set_shown
from game.sim.moment import Moment, Portal
from game.sim.sunlight.occlusion import scenery_of

FLAME = vec3(0, 0.42, -0.08)
COLOURS = {"warm": (1.0, 0.66, 0.3), "white": (1.0, 0.95, 0.85), "cool": (0.62, 0.8, 1.0)}

_SHADOW_SIDE = 64
_HOLES = 3
_NO_HOLE = Opening(Pose(), 0.0, 0.0, 0.0)
_BRIGHTEN = ColorBlendAttrib.make(
    *(ColorBlendAttrib.M_add, ColorBlendAttrib.O_fbuffer_color, ColorBlendAttrib.O_one),
    *(ColorBlendAttrib.M_add, ColorBlendAttrib.O_zero, ColorBlendAttrib.O_one),
)


class LampModel(WallModel[LampState]):
    def show(self, state: LampState) -> None:
        self.shading.glow(
            self.root,
            lamps.brighter(COLOURS[self.spec.text("colour")], 0.02 + 0.4 * state.active + 2.2 * state.glow),
        )


class Lamplight(ElementEffect):
    def setup(self) -> None:
        found = ((spec, _lit_scenery(spec, self.level)) for spec in self.specs)
        self._lights = {spec.key: _Light(spec, node, self.parent) for spec, node in found if node is not None}

    def update(self, moment: Moment) -> None:
        for key, light in self._lights.items():
            light.show(moment.state(key, LampState).glow, moment.portals)


class _Light:
    def __init__(self, spec: ElementSpec, node: NodePath, parent: NodePath) -> None:
        self._flame = Pose(spec.pose.point(FLAME))
        self._node, self._glow = attach_at(node, self._flame, parent), Uniform(node, "glow")
        self._holes, self._sizes = PTA_LMatrix4f.empty_array(_HOLES), PTA_LVecBase4f.empty_array(_HOLES)
        node.set_shader_inputs(holes=self._holes, hole_sizes=self._sizes)

    def show(self, glow: float, portals: Sequence[Portal]) -> None:
        set_shown(self._node, glow > 0)
        if not glow:
            return
        self._glow.set(glow)
        openings = [portal.opening for portal in portals if portal.exit]
        openings.sort(key=lambda opening: glm.distance(opening.centre, self._flame.position))
        for index, hole in enumerate([*openings, *[_NO_HOLE] * _HOLES][:_HOLES]):
            to_hole = Pose(hole.centre, hole.pose.rotation).inverse() @ self._flame
            self._holes[index] = panda_matrix(to_hole.matrix())
            self._sizes[index] = LVecBase4f(hole.half_width, hole.half_height, hole.corner, 0)


def _lit_scenery(spec: ElementSpec, level: LevelSpec) -> NodePath | None:
    """The opaque triangles that face the flame and may be in its reach, with the flame as their origin."""
    flame, reach = spec.pose.point(FLAME), spec.number("reach")
    opaque = (batch for batch in level.batches if batch.material.blend == "opaque")
    corners = joined(batch.positions[batch.triangles] for batch in opaque) - np.array(flame)
    gaps = np.maximum(np.maximum(corners.min(axis=1), -corners.max(axis=1)), 0)
    normals = unit(area_vectors(corners))
    lit = (np.linalg.norm(gaps, axis=1) < reach) & (dots(normals, corners[:, 0]) < 0)
    if not lit.any():
        return None
    vertices = np.zeros((lit.sum(), 3, 7))
    vertices[..., :3], vertices[..., 3:6] = corners[lit], normals[lit, None]
    node = meshes.mesh(vertices.reshape(-1, 7), np.arange(lit.sum() * 3).reshape(-1, 3))
    set_effect(node, "lamplight", Layer.DECAL, defines=[f"HOLES {_HOLES}"], order=-1).set_attrib(_BRIGHTEN)
    node.set_shader_inputs(
        colour=COLOURS[spec.text("colour")], reach=reach, shadow=_distances(level, flame, reach)
    )
    return node


def _distances(level: LevelSpec, flame: vec3, reach: float) -> Texture:
    """An octahedral shadow map: how far the light gets in each direction, as a share of its reach."""
    scenery, picture = scenery_of(level), Image.new("L", (_SHADOW_SIDE, _SHADOW_SIDE))
    steps = [(index + 0.5) / _SHADOW_SIDE * 2 - 1 for index in range(_SHADOW_SIDE)]
    hits = (scenery.ray(flame, flame + _direction(x, -y) * reach) for y in steps for x in steps)
    picture.putdata([round(255 * hit.fraction) if hit else 255 for hit in hits])
    texture = texture_of(picture, SamplerState.WM_clamp)
    texture.minfilter = SamplerState.FT_linear
    return texture


def _direction(x: float, y: float) -> vec3:
    """The middle of the map is straight down, where a fold would show most."""
    down = 1 - abs(x) - abs(y)
    if down < 0:
        x, y = (1 - abs(y)) * glm.sign(x), (1 - abs(x)) * glm.sign(y)
    return glm.normalize(vec3(x, y, -down))


MODELS = {"lamp": LampModel}
EFFECTS = {"lamp": Lamplight}
