"""A fan. Its wind weakens with distance, and matches the weight of a usual body at `reach`."""

import math
from typing import Annotated

from msgspec import Meta
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, facing
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.column import Column, Leg, Place, across
from game.sim.elements.element import Element, toward
from game.sim.elements.element_context import MovingBody
from game.sim.moment import Beam
from game.sim.player.locomotion import GROUND_ACCELERATION
from game.sim.traction import Traction
from game.sim.units import GRAVITY, horizontal

RADIUS = 0.9
STRONGEST = 3.0  # Times gravity, at the fan.
RANGE = STRONGEST / (STRONGEST - 1)  # In reaches: where the wind has died away.
DAMPING = 0.85  # Of critical, so that a body settles without bobbing.
SIDE_DRAG, CENTRING = 3.5, 2.5  # Per second, and per second squared: they keep a body in the wind.
SPIN_UP_SECONDS = 0.8
TURNS_A_SECOND = 1.7


class FanState(State):
    spin: Fraction = 0.0
    turns: Annotated[float, Meta(ge=0, le=1)] = 0.0


class Fan(Element):
    state: FanState
    casts_beams = True

    def setup(self) -> None:
        self.reach = self.spec.number("reach")
        pose, self._height = self.spec.pose, 2 * self.spec.box.half.z + 0.01
        self.start = Pose(pose.point(vec3(0, 0, self._height)), facing(pose.up, pose.forward))
        self._wind = Column(self.context, RADIUS)
        self.context.add_solid(self.spec.key, self.spec.box)

    def apply_forces(self) -> None:
        for body in self.bodies():
            if place := self._place_of(body):
                body.accelerate(self._push(body, place))

    def traction(self, feet: vec3, ground: MovingBody | None) -> Traction | None:
        """Shoes would hold against any wind. In a level one they hold only as much as gravity does."""
        player = self.context.player
        place = self._place_of(player)
        if place is None or abs(place.leg.axis.z) > 0.7:
            return None
        return Traction(grip=min(GRAVITY / (GROUND_ACCELERATION * player.scale), 1.0))

    def step(self) -> None:
        self.turn(self.powered())
        self.state.spin = toward(self.state.spin, float(self.active), TICK / SPIN_UP_SECONDS)
        self.state.turns = (self.state.turns + self.state.spin * TURNS_A_SECOND * TICK) % 1
        self.restored()

    def restored(self) -> None:
        if self.state.spin:
            self._wind.cast(self.start, RANGE * self.reach - self._height)
        else:
            self._wind.clear()
        self.beams = [self._beam(leg) for leg in self._wind.legs]

    def _beam(self, leg: Leg) -> Beam:
        first, last = (self._strength(leg, along) / STRONGEST for along in (0, leg.length))
        return Beam("wind", leg.pose, leg.length, strength=(first, last))

    def _place_of(self, body: MovingBody) -> Place | None:
        """Where the wind comes round again, the first pass is the strongest."""
        return next(self._wind.places(body), None)

    def _strength(self, leg: Leg, along: float) -> float:
        """Times gravity, for a body of the wind's own scale."""
        distance = 2 * self.spec.box.half.z + leg.before + along / leg.pose.scale
        return self.state.spin * STRONGEST * max(1 - distance / (RANGE * self.reach), 0.0)

    def _push(self, body: MovingBody, place: Place) -> vec3:
        axis, scale = place.leg.axis, place.leg.pose.scale
        lightness = math.sqrt(scale / body.scale)
        lift = self._strength(place.leg, place.along) * lightness
        stiffness = GRAVITY * STRONGEST * lightness / (RANGE * self.reach * scale)
        drag = axis * (2 * DAMPING * math.sqrt(stiffness) * glm.dot(body.velocity, axis))
        steadying = across(place.to_axis * CENTRING - horizontal(body.velocity) * SIDE_DRAG, axis)
        return axis * (lift * GRAVITY) + (steadying - drag) * min(lift, 1.0)


RULES = {"fan": Fan}
