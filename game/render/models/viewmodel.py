"""The gun as its holder sees it, in eye space."""

import math
from collections.abc import Sequence

from panda3d.core import NodePath
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, turned
from game.render.models import lamps
from game.render.models.easing import chase, clamp
from game.render.models.gait import FULL_STRIDE_SPEED, STRIDE
from game.render.models.gun_lens import GunLens
from game.render.nodes import set_shown
from game.render.options import RenderOptions
from game.render.shading.model_shading import ModelShading
from game.sim.events import Event, EventKind
from game.sim.moment import Moment

POSED_FOV = 50.0  # It looks as it would through this lens, whatever the player's field of view.
REST = vec3(0.30, 0.80, -0.195)
REST_ANGLES = vec3(13, 6, -9)  # Heading, pitch and roll: it points at the crosshair.
BARREL = 0.26
RECOIL_SECONDS = 0.3
SWAY_SECONDS = 0.09
LOWERING_SECONDS = 0.11
STOWED = 3.0  # Lowered off the screen, for a player with no gun. Carrying lowers it by 1.
FASTEST_TURN = 260.0  # Degrees a second that give the whole of the sway.


def muzzle(fov: float) -> vec3:
    """Where a shot seems to start, in eye space."""
    return (REST + turned(*REST_ANGLES) * vec3(0, BARREL, 0)) * _fov_scale(fov)


def _fov_scale(fov: float) -> vec3:
    across = math.tan(math.radians(fov / 2)) / math.tan(math.radians(POSED_FOV / 2))
    return vec3(across, 1, across)


class Viewmodel:
    def __init__(self, shading: ModelShading, viewmodel: NodePath) -> None:
        self._shading = shading
        self._lens = viewmodel.attach_new_node("held gun")
        self._held = self._lens.attach_new_node("held")
        shading.model("gun").reparent_to(self._held)
        shading.model("hand").reparent_to(self._held)
        self._rings = self._held.find("**/rings")
        self._size_rings = GunLens(shading, self._held)
        self._eye = Pose()
        self._shot_at = -math.inf
        self._yaw = self._pitch = self._rising = self._pace = self._stride = self._lowered = 0.0

    def update(
        self,
        moment: Moment,
        events: Sequence[Event],
        elapsed: float | None,
        options: RenderOptions,
        first_person: bool,
    ) -> None:
        if any(event.kind is EventKind.SHOT for event in events):
            self._shot_at = moment.time
        self._update_sway(moment, elapsed)
        self._size_rings.update(moment.hands.size, elapsed)
        shown = first_person and options.show_gun and moment.hands.gun != "none"
        set_shown(self._lens, shown)
        if shown:
            self._lens.set_scale(_fov_scale(options.fov).to_tuple())
            self._pose(moment, options)

    def destroy(self) -> None:
        self._lens.remove_node()

    def _update_sway(self, moment: Moment, elapsed: float | None) -> None:
        """Updates the sway and bob, which lag behind the player's turning and walking."""
        hands, scale = moment.hands, moment.player.pose.scale
        x, y, z = moment.player.velocity / scale
        speed = math.hypot(x, y) if hands.grounded else 0.0
        lowered = STOWED if hands.gun == "none" else float(hands.carrying)
        self._lowered = chase(self._lowered, lowered, elapsed, LOWERING_SECONDS)
        self._pace = chase(self._pace, clamp(speed / FULL_STRIDE_SPEED), elapsed, SWAY_SECONDS)
        self._rising = chase(self._rising, clamp(z / 8, -1, 1), elapsed, 2 * SWAY_SECONDS)
        if elapsed is None:
            self._yaw = self._pitch = self._stride = 0.0
        elif elapsed > 0:
            self._stride += elapsed * speed / STRIDE
            before = _previous_eye(self._eye, moment)
            across, ahead, up = glm.conjugate(before.rotation) * moment.eye.forward
            per_radian = math.degrees(1) / elapsed / FASTEST_TURN
            yaw, pitch = math.atan2(-across, ahead) * per_radian, math.atan2(up, abs(ahead)) * per_radian
            self._yaw = chase(self._yaw, clamp(yaw, -1, 1), elapsed, SWAY_SECONDS)
            self._pitch = chase(self._pitch, clamp(pitch, -1, 1), elapsed, SWAY_SECONDS)
        self._eye = moment.eye

    def _pose(self, moment: Moment, options: RenderOptions) -> None:
        since = (moment.time - self._shot_at) / RECOIL_SECONDS
        fading = (1 - since) ** 2 if 0 <= since < 1 else 0.0
        kick = fading and fading * min(0.4 + 10 * since, 1)
        step = self._stride * math.tau
        breath = math.sin(moment.time * 1.7)
        offset = (
            vec3(0.007 * math.sin(step), 0, 0.004 * math.cos(2 * step)) * self._pace
            + vec3(0.014 * self._yaw, 0, 0.0012 * breath - 0.012 * self._pitch - 0.016 * self._rising)
            + vec3(0.006, -0.06, 0.004) * kick
            + vec3(0.03, -0.03, -0.075) * self._lowered
        )
        angles = (
            vec3(-4 * self._yaw, -3 * self._pitch - 2 * self._rising, 4 * self._yaw)
            + vec3(0, 8, 2) * kick
            + vec3(4, -9, 0) * self._lowered
        )
        self._held.set_pos_hpr((REST + offset).to_tuple(), (REST_ANGLES + angles).to_tuple())
        self._rings.set_r((moment.time * 50 - 360 * fading) % 360)
        light = lamps.portal(moment.hands.last_shot, options)
        self._shading.glow(self._held, lamps.brighter(light, 1 + 0.08 * breath + 4 * fading))


def _previous_eye(before: Pose, moment: Moment) -> Pose:
    """Last frame's eye, taken through the portal that it has since crossed, if there is one."""
    now = moment.eye.position
    nearest, gap = before, glm.distance(before.position, now)
    for portal in moment.portals:
        if portal.through and (distance := glm.distance(portal.through.point(before.position), now)) < gap:
            nearest, gap = portal.through @ before, distance
    return nearest
