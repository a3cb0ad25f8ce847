"""Keeps a map, a lit patch and a body of air for each shaft of the moment."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np
from panda3d.core import (
    ColorBlendAttrib,
    CullFaceAttrib,
    DepthTestAttrib,
    FiniteBoundingVolume,
    GeomNode,
    GraphicsOutput,
    NodePath,
    PandaNode,
    PTA_LVecBase2f,
)
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.projection import plane_through
from game.render.convert import panda_matrix
from game.render.shading import draw_order
from game.render.shading.geoms import quads
from game.render.shading.masks import SHADOW
from game.render.shading.quality import Budget
from game.render.shading.shadows import Sphere
from game.render.shading.shafts.air import Air
from game.render.shading.shafts.casters import Casters
from game.render.shading.shafts.receivers import Receivers
from game.render.shading.shafts.shaft_map import Lookup, ShaftMap
from game.render.view_masks import MAIN_VIEW, PORTAL_VIEWS
from game.sim.sun_shaft import Shaft

# What a shaft touches is drawn again with the shaft for its sun, and the brighter of the two is kept.
_BRIGHTER = ColorBlendAttrib.make(ColorBlendAttrib.M_max, ColorBlendAttrib.O_one, ColorBlendAttrib.O_one)
_OVERRIDE = 10
# A patch stands this far off its face: enough to win the depth test, and less than a portal's surface does.
_LIFT_METRES, _LIFT_PIXELS = 3e-5, 0.015
_TO_THE_SUN = 1e4
_GLARE_POWER = 0.5  # Concentrated light is shown weaker than it is, or all that it strikes would be white.


@dataclass(frozen=True)
class ShaftScene:
    """What the shafts need of the scene."""

    output: GraphicsOutput
    budget: Budget
    root: NodePath
    model_parents: Callable[[], Sequence[NodePath]]
    # The level's static triangles. They are sorted out only once there is a shaft.
    casters: Callable[[], Casters]
    receivers: Callable[[], Receivers]
    sun_colour: vec3


class Shafts:
    def __init__(self, scene: ShaftScene) -> None:
        self._scene = scene
        self._root = scene.root.attach_new_node("shafts")
        self._lift = PTA_LVecBase2f.empty_array(1)
        self._gate_shadows = self._root.attach_new_node("gate shadows")
        self._gate_shadows.hide(MAIN_VIEW | PORTAL_VIEWS)
        self._gate_shadows.show_through(SHADOW)
        self._gate_shadows.set_attrib(CullFaceAttrib.make_default(), 200)
        self._drawn: list[_Drawn] = []
        self._shafts: Sequence[Shaft] = ()
        self._active = True

    def changed(self, shafts: Sequence[Shaft]) -> list[Sphere]:
        """Spheres round the inlets that changed, where a mirror turns or a gate takes light."""
        if shafts == self._shafts:
            return []
        both = (*shafts, *self._shafts)
        return [_round_inlet(shaft) for shaft in both if shaft not in shafts or shaft not in self._shafts]

    def update(self, shafts: Sequence[Shaft], sun: Lookup, moved: Sequence[Sphere], sun_moved: bool) -> None:
        if shafts != self._shafts:
            self._shade_behind_gates(shafts)
        self._shafts = shafts
        while len(self._drawn) < len(shafts):
            self._drawn.append(_Drawn(self._scene, self._root, len(self._drawn), self._lift))
        for drawn, shaft in zip(self._drawn, shafts, strict=False):
            source = self._drawn[shafts.index(shaft.source)] if shaft.source else None
            lookup = source.lookup if source else sun
            if aimed := shaft != drawn.shaft or lookup != drawn.source:
                drawn.aim(shaft, lookup)
            touched = aimed or any(shaft.may_touch(*sphere) for sphere in moved)
            if touched:
                drawn.find_models(shaft)
            near_inlet = source is None and any(drawn.sunbeam.may_touch(*sphere) for sphere in moved)
            drawn.dirty = touched or near_inlet or (source.dirty if source else sun_moved)
            drawn.map.look_upstream(near_inlet)
            drawn.map.update(drawn.dirty, self._active)
        for spare in self._drawn[len(shafts) :]:
            spare.hide()

    def set_focal(self, pixels: float) -> None:
        self._lift[0] = (_LIFT_METRES, _LIFT_PIXELS / pixels)

    def set_active(self, active: bool) -> None:
        self._active = active
        for drawn in self._drawn:
            drawn.map.update(False, active and drawn.shaft is not None)

    def destroy(self) -> None:
        for drawn in self._drawn:
            drawn.hide()
            drawn.map.destroy()
        self._root.remove_node()

    def _shade_behind_gates(self, shafts: Sequence[Shaft]) -> None:
        """Light that goes into a gate's front does not also pass it. A gun portal has its wall for that."""
        self._gate_shadows.node().remove_all_children()
        gates = (shaft for shaft in shafts if not shaft.opening.corner)
        if corners := [
            shaft.to_inlet.point(each) for shaft in gates for each in shaft.opening.corners()[::-1]
        ]:
            node = GeomNode("gates")
            node.add_geom(quads(np.array([(*corner, 0, 0) for corner in corners])))
            self._gate_shadows.attach_new_node(node)


class _Drawn:
    """One shaft's nodes and map, which are reused for the next."""

    lookup: Lookup
    sunbeam: Shaft  # The light on its way to the inlet, reversed.

    def __init__(self, scene: ShaftScene, parent: NodePath, order: int, lift: PTA_LVecBase2f) -> None:
        self._scene = scene
        self.map = ShaftMap(scene.output, order, scene.budget, scene.root)
        self.shaft: Shaft | None = None
        self.source: Lookup | None = None
        self.dirty = False
        self._root = parent.attach_new_node("shaft")
        self._air = Air(self._root, scene.budget.shaft_air_taps)
        relit = self._root.attach_new_node("relit")
        relit.set_attrib(_BRIGHTER, _OVERRIDE)
        relit.set_attrib(draw_order.SHAFT_PATCHES, _OVERRIDE)
        relit.set_depth_write(False, _OVERRIDE)
        self._patch, self._models = relit.attach_new_node("patch"), relit.attach_new_node("models")
        self._patch.set_shader_input("lift", lift)
        self._patch.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_less_equal))
        self._models.set_attrib(DepthTestAttrib.make(DepthTestAttrib.M_equal), _OVERRIDE)
        self._lit_models: list[PandaNode] = []

    def aim(self, shaft: Shaft, source: Lookup) -> None:
        scene, opening = self._scene, shaft.opening
        self.lookup = lookup = self.map.aim(shaft, source)
        self.source = source
        if shaft == self.shaft:
            return
        self.shaft, self.sunbeam = shaft, _toward_the_sun(shaft)
        self._root.unstash()
        self._root.set_shader_inputs(
            sun_direction=tuple(-shaft.direction),
            sun_colour=tuple(scene.sun_colour * min(shaft.strength, shaft.strength**_GLARE_POWER)),
            sun_depth=lookup.texture,
            sun_matrix=panda_matrix(lookup.matrix),
            sun_radius=(scene.budget.shadow_radius / scene.budget.shaft_side,) * 2,
            sun_clearance=lookup.clearance,
        )
        # Behind the opening, a map would call everything lit.
        front = plane_through(opening.at(0, 0, lookup.clearance + 0.02), opening.normal)
        self._models.set_shader_input("cut_plane", tuple(front), priority=_OVERRIDE)
        self._patch.node().remove_all_children()
        self.map.set_casters(scene.casters().within(lookup.matrix))
        self._patch.attach_new_node(scene.receivers().within(lookup.matrix, shaft.direction))
        self._air.lay(shaft, lookup.matrix, scene.sun_colour)

    def find_models(self, shaft: Shaft) -> None:
        nodes = (node for parent in self._scene.model_parents() for node in parent.node().children)
        self._relight(list(dict.fromkeys(node for node in nodes if _may_touch(shaft, node))))

    def hide(self) -> None:
        if self.shaft:
            self.shaft = None
            self._relight([])
            self._root.stash()
            self.map.update(False, False)

    def _relight(self, nodes: list[PandaNode]) -> None:
        if nodes != self._lit_models:
            self._lit_models = nodes
            self._models.node().remove_all_children()
            for node in nodes:
                self._models.node().add_child(node)


def _may_touch(shaft: Shaft, node: PandaNode) -> bool:
    bounds = node.get_bounds()
    if bounds.is_empty() or not isinstance(bounds, FiniteBoundingVolume):
        return False
    low, high = vec3(*bounds.get_min()), vec3(*bounds.get_max())
    return shaft.may_touch((low + high) / 2, getattr(bounds, "radius", glm.distance(low, high) / 2))


def _round_inlet(shaft: Shaft) -> Sphere:
    size = glm.length(glm.vec2(shaft.opening.half_width, shaft.opening.half_height))
    return shaft.inlet.position, size * shaft.to_inlet.scale


def _toward_the_sun(shaft: Shaft) -> Shaft:
    opening, scale = shaft.opening, shaft.to_inlet.scale
    inlet = replace(
        opening,
        pose=shaft.inlet,
        half_width=opening.half_width * scale,
        half_height=opening.half_height * scale,
    )
    if shaft.body is None:
        back, inlet = -shaft.to_inlet.direction(shaft.direction), inlet.flipped()
    else:
        back = -glm.reflect(shaft.direction, opening.normal)
    return replace(shaft, opening=inlet, direction=back, length=_TO_THE_SUN)
