"""Everything that can be seen of a level: its scenery, sky, models and effects, lit and shadowed."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

import numpy as np
from panda3d.core import GraphicsOutput, NodePath, RenderState
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.level.spec import Floats, LevelSpec
from game.render.convert import panda_matrix
from game.render.effects import Effects
from game.render.graphics import is_software
from game.render.heap import return_large_blocks
from game.render.models import Models
from game.render.models.contact_shadows import ContactShadows
from game.render.models.moving_shadows import MovingShadows
from game.render.options import RenderOptions
from game.render.shading import texture_cache
from game.render.shading.ambient_occlusion import occlusion_volume
from game.render.shading.haze import make_haze
from game.render.shading.lights import expose
from game.render.shading.masks import PLAYER_SHADOW, SHADOW
from game.render.shading.material_states import MaterialStates
from game.render.shading.model_shading import ModelShading
from game.render.shading.moving_sun import MovingSunShadows
from game.render.shading.probes import Probes
from game.render.shading.quality import budget_for
from game.render.shading.samples import without_open_ground
from game.render.shading.scenery import Scenery
from game.render.shading.shadows import SunShadows
from game.render.shading.shafts.shaft_map import Lookup
from game.render.shading.shafts.shafts import Shafts, ShaftScene
from game.render.shading.sky import make_sky, turn_sky
from game.render.shading.sun_frame import SunFrame
from game.sim.events import Event
from game.sim.moment import Moment

_OWN_SHADOW = 1.3  # The gun in hand ignores casters this near, which are the player's own body.


class Scene:
    def __init__(
        self,
        level: LevelSpec,
        options: RenderOptions,
        output: GraphicsOutput,
        shipped: texture_cache.TextureUser,
    ) -> None:
        return_large_blocks()
        self._level, self._options, self._output = level, options, output
        self._lighting = lighting = expose(level)
        probes = Probes(lighting)
        self.shading = ModelShading(lighting, probes)

        self._shipped = shipped
        self.root = NodePath("world")
        self.root.hide(SHADOW | PLAYER_SHADOW)  # Nothing casts a moving shadow unless it asks to.
        self.static = self.root.attach_new_node("static")
        self.dynamic = self.root.attach_new_node("dynamic")
        # Like the cells, it is drawn only by the views that can see it.
        self.sky = make_sky(level.about.sky, lighting.to_sun, self._shipped, output.gsg)
        self._scenery = Scenery(level, lighting, probes, self.static)
        self.cell_roots = self._scenery.cell_roots
        self.batch_nodes = self._scenery.batch_nodes  # One for each of the level's batches.

        # The viewmodel is posed in eye space, and its parent carries it into the world to be lit.
        self._eye = NodePath("eye")
        self.viewmodel = self._eye.attach_new_node("viewmodel")

        self._contact_shadows = ContactShadows(level, self.root)
        self._active = True
        self._apply_quality()
        parents = {cell: _casting(root) for cell, root in self.cell_roots.items()}
        everywhere = _casting(self.dynamic)
        self._casting = [everywhere, *parents.values()]
        self._actors: tuple[Models | Effects, ...] = (
            Models(level, self.shading, everywhere, self.viewmodel, options, parents),
            Effects(level, self.dynamic, options),
        )

    @property
    def active(self) -> bool:
        """Whether its shadow map is updated. Switch it off while nothing looks at the scene."""
        return self._active

    @active.setter
    def active(self, active: bool) -> None:
        self._active = active
        self._shadows.set_active(active)
        self._shafts.set_active(active)

    def update(self, moment: Moment, events: Sequence[Event], first_person: bool) -> None:
        for actor in self._actors:
            actor.update(moment, events, first_person)
        if self._lighting.sunny:
            self._update_sunlight(moment)
        else:
            self._shadows.repaint(())
        self._contact_shadows.update(moment)
        if first_person:
            self._eye.set_mat(panda_matrix(Pose(moment.eye.position, moment.eye.rotation).matrix()))
            self.shading.light(self._eye, moment.eye.position)

    def set_focal(self, pixels: float) -> None:
        """Tells it how many pixels a metre covers, one metre ahead."""
        self._shafts.set_focal(pixels)

    def set_options(self, options: RenderOptions) -> None:
        quality, self._options = self._options.quality, options
        if options.quality != quality:
            self._shafts.destroy()
            self._shadows.destroy()
            self._apply_quality()
            self.active = self._active
        for actor in self._actors:
            actor.set_options(options)

    def destroy(self) -> None:
        for actor in self._actors:
            actor.destroy()
        self._shafts.destroy()
        self._shadows.destroy()
        for root in (self.root, self._eye, self.sky):
            root.node().remove_all_children()
            root.node().clear_state()
        for batch in self.batch_nodes:
            batch.node().remove_all_geoms()
            batch.node().clear_state()
        # Cached states would keep this level's maps alive through the next few levels.
        RenderState.clear_cache()
        for _ in range(2):  # One pass frees the states, and the next the attributes that they held.
            RenderState.garbage_collect()

    def _update_sunlight(self, moment: Moment) -> None:
        if sun_moved := self._shadows.follow(
            self._lighting.to_sun if moment.to_sun is None else moment.to_sun
        ):
            self._point_sun()
        moved = self._moving_shadows.changed(moment) + self._shafts.changed(moment.shafts)
        self._shadows.repaint(moved)
        if moment.shafts and not self._budget.restless_shadows:  # A shaft shows the player's shadow even so.
            moved += self._moving_shadows.player_changed(moment)
        self._shafts.update(moment.shafts, self._sun, moved, sun_moved)

    def _point_sun(self) -> None:
        frame = self._shadows.frame
        self._sun = Lookup(self._shadows.texture, frame.matrix(), frame.clearance)
        turn_sky(self.sky, frame.to_sun)
        for root, lift in ((self.root, 0.0), (self._eye, _OWN_SHADOW)):
            root.set_shader_inputs(
                sun_direction=tuple(frame.to_sun),
                sun_depth=self._shadows.texture,
                sun_matrix=panda_matrix(frame.matrix(lift)),
                sun_radius=tuple(self._budget.shadow_radius / side for side in frame.size),
                sun_clearance=frame.clearance,
            )

    def _make_shadows(self, casters: NodePath) -> SunShadows:
        output, budget, to_sun = self._output, self._budget, self._lighting.to_sun
        extent = _shadow_extent(self._level)
        mask = SHADOW | PLAYER_SHADOW if budget.restless_shadows else SHADOW
        if self._level.with_trait("moves_sun"):
            return MovingSunShadows(output, extent, to_sun, budget, casters, self.root, mask)
        frame = SunFrame(extent, to_sun, budget, output.gsg.max_texture_dimension)
        return SunShadows(output, frame, casters, self.root, mask)

    def _apply_quality(self) -> None:
        """Makes all that depends on the quality."""
        lighting, budget = self._lighting, budget_for(self._options.quality, is_software(self._output))
        if self._level.with_trait("reads_sun"):
            budget = replace(budget, restless_shadows=True)
        self._budget = budget
        material_states = MaterialStates(lighting, budget, self._shipped)
        # The frame that draws the sun's depth uploads them, so our copies are gone before the first view.
        material_states.preload(self._level.batches, self._output.gsg)
        texture_cache.discard_unused()
        self._shadows = shadows = self._make_shadows(self._scenery.casters(material_states))
        self._moving_shadows = MovingShadows(self._level, budget.restless_shadows)
        self._scenery.apply_quality(material_states, budget, shadows)
        self.shading.meshes.apply_quality(material_states)
        sunlit_share = shadows.sunlit_share(lighting.samples)
        sun_colour = lighting.adapted_sun(sunlit_share)
        for root in (self.root, self._eye):
            self.shading.set_root_shader(root, budget, in_hand=root is self._eye)
            root.set_shader_inputs(sun_colour=tuple(sun_colour), glare=lighting.glare, lift=(0.0, 0.0))
        self._point_sun()
        self._shafts = Shafts(
            ShaftScene(
                self._output,
                budget,
                self.root,
                model_parents=lambda: [parent for each in self._casting for parent in each.children],
                casters=cache(lambda: self._scenery.shaft_casters(material_states)),
                receivers=cache(lambda: self._scenery.receivers(material_states)),
                sun_colour=sun_colour,
            )
        )
        self.root.find_all_matches("haze").detach()
        if budget.haze_slabs and lighting.baked and lighting.sunny:
            make_haze(lighting, sunlit_share, budget.haze_slabs).reparent_to(self.root)
        if lighting.lightmap is not None:
            self.root.set_shader_input("lightmap", lighting.lightmap)
        elif budget.corners:
            volume, matrix = occlusion_volume(self._level)
            self.root.set_shader_inputs(occlusion_map=volume, occlusion_map_matrix=panda_matrix(matrix))


def _casting(parent: NodePath) -> NodePath:
    """A child under which things cast shadows."""
    child = parent.attach_new_node("casters")
    child.show_through(SHADOW)
    return child


def _shadow_extent(level: LevelSpec) -> Floats:
    """Points round all that the shadow map must cover."""
    places = [
        tuple(element.pose.position + vec3(0, 0, rise)) for element in level.elements for rise in (0, 2)
    ]
    return np.concatenate(
        [
            *(batch.positions[batch.triangles.ravel()] for batch in without_open_ground(level.batches)),
            np.array(places, np.float32),
        ]
    )
