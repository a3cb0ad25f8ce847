"""The player's model, as portals and outside views show it."""

from typing import cast

from panda3d.core import LODNode, NodePath
from pyglm import glm
from pyglm.glm import vec3

from game.level.materials import Colour
from game.render.models import lamps
from game.render.models.gait import Gait
from game.render.models.halves import Halves
from game.render.nodes import set_shown
from game.render.options import RenderOptions
from game.render.shading.masks import PLAYER_SHADOW, SHADOW
from game.render.shading.model_shading import ModelShading
from game.render.view_masks import MAIN_VIEW
from game.sim.moment import Moment, Portal

CENTRE_HEIGHT = 0.9
HEAD = vec3(0, 0, 0.75)
REACH = 0.85  # The gun and a stride stick out of the capsule, and so enter a portal before the body does.
FAR = 15.0  # From here the avatar is about 60 pixels tall, and its low LOD will do.
OWN_CAMERA = 0.3  # A camera this near the eye is the player's own.


class Avatar:
    def __init__(self, shading: ModelShading, parent: NodePath) -> None:
        model = shading.model("player")
        model.set_z(-CENTRE_HEIGHT)
        self._shading = shading
        self._body, self._gun = _make_lod(model, "figure"), _make_lod(model, "gun")
        self._scale = 0.0
        self._gait = Gait(model)
        self._halves = Halves("player", model, shading, parent)
        self._halves.root.hide(SHADOW)
        self._halves.root.show_through(PLAYER_SHADOW)
        self._light: Colour | None = None

    def update(
        self, moment: Moment, elapsed: float | None, options: RenderOptions, first_person: bool
    ) -> None:
        portal = moment.player.inside or _within_reach(moment)
        self._halves.show(moment.player.pose, portal if options.clones else None)
        self._hide_from_own_camera(moment, portal)
        if first_person and not portal:  # As `hide_near` does, but without sending the vertices.
            self._halves.root.hide(MAIN_VIEW)
        else:
            self._halves.root.show(MAIN_VIEW)
        self._set_lod_distances(moment.player.pose.scale)
        self._gait.update(moment, elapsed)
        set_shown(self._gun, moment.hands.gun != "none")
        light = lamps.portal(moment.hands.last_shot, options)
        if light != self._light:
            self._light = light
            self._shading.glow(self._gun, light)

    def _set_lod_distances(self, scale: float) -> None:
        if scale != self._scale:
            self._scale = scale
            for switch in (cast(LODNode, path.node()) for path in (self._body, self._gun)):
                switch.clear_switches()
                switch.add_switch(FAR * scale, 0)
                switch.add_switch(1e9, FAR * scale)

    def _hide_from_own_camera(self, moment: Moment, portal: Portal | None) -> None:
        """Each half has an eye. The real camera is at one, and the view through the portal at the other."""
        pose, eye = moment.player.pose, moment.eye.position
        if portal and portal.through:
            head, through = pose.point(HEAD), portal.through
            eye = min(eye, through.local(eye), key=lambda place: glm.distance(place, head))
            self._shading.hide_near(
                self._halves.clone, through.point(eye), OWN_CAMERA * pose.scale * through.scale
            )
        self._shading.hide_near(self._halves.original, eye, OWN_CAMERA * pose.scale)


def _make_lod(model: NodePath, name: str) -> NodePath:
    """Puts a mesh's near and far versions under an LODNode."""
    near, far = model.find(f"**/{name}"), model.find(f"**/far {name}")
    switch = near.get_parent().attach_new_node(LODNode(f"{name} detail"))
    near.reparent_to(switch)
    far.reparent_to(switch)
    return switch


def _within_reach(moment: Moment) -> Portal | None:
    centre, reach = moment.player.pose.position, REACH * moment.player.pose.scale
    for portal in moment.portals:
        opening = portal.opening
        near = glm.distance(opening.centre, centre) < opening.half_width + opening.half_height + reach
        if near and portal.through and 0 <= opening.distance(centre) < reach and opening.covers(centre):
            return portal
    return None
