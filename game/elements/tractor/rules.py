"""A tractor beam: it bears bodies along its axis, and parks them where it ends."""

from collections.abc import Iterator
from enum import StrEnum
from functools import cached_property
from typing import Annotated, NamedTuple

from msgspec import Meta
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Box, Pose
from game.sim.command import TICK
from game.sim.element_state import State
from game.sim.elements.column import Column, Place, across
from game.sim.elements.element import Element
from game.sim.elements.element_context import MovingBody
from game.sim.flow import Flow
from game.sim.moment import Beam
from game.sim.units import capped

RADIUS, SPEED = 0.7, 3.0
CENTRING, CENTRING_SPEED = 2.5, 1.2  # Per second, and at most. The player steers at over twice that.
SLOWING = 6.0  # m/s for each metre that is left before an obstacle.
PARKING_SPEED = 0.3  # It holds a body against the end, where there may be a button.
LINING_UP = 2.5  # Metres before a portal in which a body is moved to where it will fit.
PLATE = (-0.15, 0.03)  # The solid part, behind and ahead of the origin.
TURNS_A_SECOND = 0.35


class TractorEvent(StrEnum):
    PUSHES = "tractor_pushes"
    PULLS = "tractor_pulls"


class TractorState(State):
    pulling: bool = False
    turns: Annotated[float, Meta(ge=0, le=1)] = 0.0


class Offer(NamedTuple):
    """What one leg of one beam would do with a body."""

    flow: Flow
    ends: bool  # The body has come to the end of the beam.


class Tractor(Element):
    state: TractorState
    casts_beams = True

    def setup(self) -> None:
        pose, (back, front) = self.spec.pose, PLATE
        self.start = Pose(pose.point(vec3(0, front + 0.01, 0)), pose.rotation)
        self._beam = Column(self.context, RADIUS)
        self._reversing = self.spec.signals("reverse")
        self.state.pulling = self.spec.flag("pull")
        centre, half = pose.point(vec3(0, (back + front) / 2, 0)), vec3(RADIUS, (front - back) / 2, RADIUS)
        self.context.add_solid(self.spec.key, Box(centre, pose.rotation, half))

    def apply_forces(self) -> None:
        """The first tractor acts for all, since a body rides only one beam.

        Where beams cross, that is the one that it is already moving with, unless that one ends there.
        """
        if self is not self._tractors[0]:
            return
        for body in self.bodies():
            if offers := [offer for tractor in self._tractors for offer in tractor.offers(body)]:
                body.ride(
                    min(offers, key=lambda o: (o.ends, glm.distance(o.flow.velocity, body.velocity))).flow
                )

    def step(self) -> None:
        self.turn(self.powered())
        pulling = self.spec.flag("pull") != any(map(self.signals.is_on, self._reversing))
        if pulling != self.state.pulling and self.active:
            self.emit(TractorEvent.PULLS if pulling else TractorEvent.PUSHES)
        self.state.pulling = pulling
        if self.active:
            self.state.turns = (self.state.turns + (-1 if pulling else 1) * TURNS_A_SECOND * TICK) % 1
        self.restored()

    def restored(self) -> None:
        if self.active:
            self._beam.cast(self.start)
        else:
            self._beam.clear()
        kind = "tractor_pull" if self.state.pulling else "tractor_push"
        self.beams = [Beam(kind, leg.pose, leg.length) for leg in self._beam.legs]

    def flow_at(self, point: vec3) -> Flow | None:
        for leg in self._beam.legs:
            axis, scale = leg.axis, leg.pose.scale
            along = glm.dot(point - leg.pose.position, axis)
            to_axis = leg.pose.position + axis * along - point
            if 0 <= along <= leg.length and glm.length(to_axis) <= RADIUS * scale:
                drift = capped(to_axis * CENTRING, CENTRING_SPEED * scale)
                return Flow(-axis if self.state.pulling else axis, SPEED, drift, scale)
        return None

    def offers(self, body: MovingBody) -> Iterator[Offer]:
        return (self._offer(body, place) for place in self._beam.places(body))

    @cached_property
    def _tractors(self) -> list["Tractor"]:
        return [each for each in self.wiring.elements.values() if isinstance(each, Tractor)]

    def _offer(self, body: MovingBody, place: Place) -> Offer:
        leg, to_line, speed = place.leg, place.to_axis, SPEED
        if self.state.pulling:
            way, ahead, portal = -leg.axis, place.along, leg.out_of
        else:
            way, ahead, portal = leg.axis, leg.length - place.along, leg.into
        room = max(ahead - body.extent(way), 0.0)
        if portal is None:
            speed = min(PARKING_SPEED + SLOWING * room, SPEED)
        elif room < LINING_UP * max(leg.pose.scale, 1.0):
            margin = max(0.3 * portal.corner, 0.1 * body.scale)  # Enough to clear the rounded corners.
            to_line = to_line + across(_into(portal, body, body.position + to_line, way, margin), way)
            # Pressed against the rim, friction would hold it there. So it waits until it is in line.
            if glm.length(_into(portal, body, body.position, way, margin)) > margin:
                speed = min(SLOWING * room, SPEED)
        drift = capped(to_line * CENTRING, CENTRING_SPEED * min(leg.pose.scale, body.scale))
        return Offer(Flow(way, speed, drift, leg.pose.scale), portal is None and speed < SPEED)


def _into(portal: Opening, body: MovingBody, start: vec3, way: vec3, margin: float) -> vec3:
    """How far a path from `start` must move along the portal's plane for the body to pass its rim."""
    x, _, z = portal.offset(start + way * (portal.distance(start) / max(-glm.dot(way, portal.normal), 0.05)))
    wide = max(portal.half_width - body.extent(portal.right) - margin, 0.0)
    tall = max(portal.half_height - body.extent(portal.up) - margin, 0.0)
    return portal.right * (min(max(x, -wide), wide) - x) + portal.up * (min(max(z, -tall), tall) - z)


RULES = {"tractor": Tractor}
