"""Contact shadows: a soft dark patch under each body, which grounds it even out of the sun."""

import numpy as np
from panda3d.core import GeomNode, LMatrix4f, NodePath, OmniBoundingVolume, PTA_LMatrix4f, UnalignedLMatrix4f
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.level.spec import LevelSpec
from game.render.models.moving_shadows import poses
from game.render.models.prop_model import PROP_MODELS
from game.render.shading import draw_order
from game.render.shading.floors import Floor, Floors, height
from game.render.shading.geoms import quads
from game.render.shading.glsl import load_shader
from game.render.shading.material_states import SEE_THROUGH
from game.sim.element_state import State
from game.sim.moment import Moment

_PATCHES = 16
_PLAYER = (0.9, 0.6, 0.5)  # As PropModel.contact_shadow.
_FADE = 1.3  # Metres of height over which a patch fades away.
_LIFT = 0.012  # Clear of inlays.
_AXES = (vec3(-1, 0, 0), vec3(0, -1, 0), vec3(1, 0, 0), vec3(0, 1, 0))
_NONE = LMatrix4f.zeros_mat()


class ContactShadows:
    def __init__(self, level: LevelSpec, parent: NodePath) -> None:
        self._floors = Floors(level)
        self._platforms = [spec for spec in level.with_trait("moves") if not spec.meshes]
        self._patches = PTA_LMatrix4f([UnalignedLMatrix4f(_NONE)] * _PATCHES)
        self._cache: dict[tuple, LMatrix4f | None] = {}
        corners = [(x, y, n, 0, 0) for n in range(_PATCHES) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1))]
        node = GeomNode("contact shadows")
        node.add_geom(quads(np.array(corners, np.float32)), SEE_THROUGH.add_attrib(draw_order.CONTACTS))
        node.set_bounds(OmniBoundingVolume())
        node.final = True
        path = parent.attach_new_node(node)
        path.set_shader(load_shader("contact.vert", "contact.frag", [f"PATCHES {_PATCHES}"]))
        path.set_shader_input("patches", self._patches)

    def update(self, moment: Moment) -> None:
        eye = moment.eye.position
        props = sorted(moment.props, key=lambda prop: glm.distance(prop.pose.position, eye))[:_PATCHES]
        holes = [portal.opening for portal in moment.portals if portal.exit and portal.opening.normal.z > 0.5]
        cached, self._cache = self._cache, {}
        for body in (moment.player, *props):
            for pose in poses(body):
                if any(
                    hole.covers(pose.position) and abs(hole.distance(pose.position)) < 3 for hole in holes
                ):
                    continue
                key = (body.type, pose.position.to_tuple(), pose.scale)
                self._cache[key] = cached[key] if key in cached else self._patch(body.type, pose, moment)
        patches = [patch for patch in self._cache.values() if patch is not None]
        for index in range(_PATCHES):
            self._patches[index] = patches[index] if index < len(patches) else _NONE

    def _patch(self, kind: str, pose: Pose, moment: Moment) -> LMatrix4f | None:
        """One body's patch, packed as contact.vert reads it."""
        rest, radius, darkness = _PLAYER if kind == "player" else PROP_MODELS[kind].contact_shadow
        place = pose.position
        floor = self._under(place, moment)
        if floor is None:
            return None
        ground = vec3(place.x, place.y, height(floor, place))
        aloft = max((place.z - ground.z) / pose.scale - rest, 0) / _FADE
        if aloft >= 1:
            return None
        radius *= pose.scale * (1 + 0.4 * aloft)
        left, near, right, far = (self._reach(ground, axis * radius, floor, moment) for axis in _AXES)
        return LMatrix4f(
            *(ground.x, ground.y, ground.z + _LIFT, darkness * (1 - aloft) ** 3),
            *(radius, 0, radius * floor[1], 0),
            *(0, radius, radius * floor[2], 0),
            *(-left, -near, right, far),
        )

    def _reach(self, ground: vec3, offset: vec3, floor: Floor, moment: Moment) -> float:
        """The fraction of `offset` that has ground under it, so that a patch does not hang over a ledge."""
        for share in (1.0, 0.75, 0.55, 0.35, 0.15):
            place = ground + offset * (share * 0.85)
            level = height(floor, place)
            other = self._under(vec3(place.x, place.y, level + 0.4), moment)
            if other is not None and height(other, place) > level - 0.05:
                return share
        return 0.0

    def _under(self, place: vec3, moment: Moment) -> Floor | None:
        floor = self._floors.under(place)
        for platform in self._platforms:
            box, shift = platform.box, moment.state(platform.key, State).shift
            top = box.centre.z + box.half.z + shift.z
            over = top <= place.z and box.contains(vec3(place.xy - shift.xy, box.centre.z))
            if over and (floor is None or top > height(floor, place)):
                floor = (top, 0.0, 0.0)
        return floor
