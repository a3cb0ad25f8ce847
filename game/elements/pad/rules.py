"""A launch pad. Wherever on it a body stands, the arc ends on the same spot."""

import math
from typing import ClassVar

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, stands_on, toward
from game.sim.events import EventKind
from game.sim.units import GRAVITY

CONTACT_GAP = 0.08
RECOVER_SECONDS = 0.6
LEAVING_SPEED = 1.0  # Rising faster than this, a body has already been thrown.


class PadState(State):
    renamed: ClassVar = {"travel": "kick"}

    kick: Fraction = 0.0  # 1 as it fires, then falling back.


class Pad(Element):
    state: PadState
    audible = False
    sleeps = True

    def setup(self) -> None:
        pose = self.spec.pose
        level = vec3(pose.forward.x, pose.forward.y, 0)
        ahead = glm.normalize(level) if glm.length(level) > 1e-3 else vec3()
        self.landing = pose.position + ahead * self.spec.number("distance") + UP * self.spec.number("rise")
        self.peak = max(pose.position.z, self.landing.z) + self.spec.number("arc")
        self.context.add_solid(self.spec.key, self.spec.box)

    def zone(self) -> Box:
        return self.spec.box.grown(CONTACT_GAP)

    def step(self) -> None:
        self.turn(self.powered())
        self.state.kick = toward(self.state.kick, 0.0, TICK / RECOVER_SECONDS)
        if not self.active:
            return
        for body in self.bodies():
            if stands_on(body, self.spec.box, CONTACT_GAP) and body.velocity.z < LEAVING_SPEED:
                body.launch(self.velocity_from(body.position - UP * body.half_height))
                self.emit(EventKind.LAUNCH)
                self.state.kick = 1.0

    def velocity_from(self, feet: vec3) -> vec3:
        up_speed = math.sqrt(2 * GRAVITY * max(self.peak - feet.z, 0.1))
        seconds = up_speed / GRAVITY + math.sqrt(2 * (self.peak - self.landing.z) / GRAVITY)
        across = (self.landing - feet) / seconds
        return vec3(across.x, across.y, up_speed)


RULES = {"pad": Pad}
