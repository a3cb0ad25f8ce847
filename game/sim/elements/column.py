"""A round column that is cast through portals, such as a wind, and where a body is in it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import UP, Pose, facing
from game.sim.elements.element_context import ElementContext, MovingBody, Stops, Trace

OVERLAP = 0.5  # Of a body's radius: how far outside the column its middle may be.
CLEARANCE = 0.02  # From the surfaces at a leg's ends, for a ray that starts on the axis.


@dataclass(frozen=True, slots=True)
class Leg:
    """One straight piece, from its pose's origin along its forward axis. The scale multiplies the width."""

    pose: Pose
    axis: vec3  # The pose's forward.
    length: float
    before: float  # The length of the legs before it, each divided by its scale.
    out_of: Opening | None  # The portal that it starts at, if any,
    into: Opening | None  # and the one that it ends at.


@dataclass(frozen=True, slots=True)
class Place:
    """Where a body's centre is in a leg."""

    leg: Leg
    along: float
    to_axis: vec3


class Column:
    """It passes bodies, fields and light bridges, and ends on any face or other solid."""

    def __init__(self, context: ElementContext, radius: float) -> None:
        self._context, self._radius = context, radius
        self.legs: list[Leg] = []
        self._trace: Trace | None = None

    def cast(self, start: Pose, reach: float | None = None) -> None:
        trace = self._context.trace_beam(start, Stops.BRIDGES, reach=reach)
        if trace is self._trace:
            return
        self._trace = trace
        starts = [None, *(portal.exit for portal in trace.portals)]
        ends = [*(portal.opening for portal in trace.portals), None]
        self.legs, before = [], 0.0
        for (pose, length), out_of, into in zip(trace.legs, starts, ends, strict=True):
            self.legs.append(Leg(pose, pose.forward, length, before, out_of, into))
            before += length / pose.scale

    def clear(self) -> None:
        self.legs, self._trace = [], None

    def places(self, body: MovingBody) -> Iterator[Place]:
        """One for each leg that the body is in."""
        for leg in self.legs:
            axis, offset = leg.axis, body.position - leg.pose.position
            along = glm.dot(offset, axis)
            to_axis = axis * along - offset
            reach = self._radius * leg.pose.scale + OVERLAP * body.radius
            if (
                glm.length(to_axis) <= reach + body.bound  # Most bodies are far off, and this is quick.
                and _gap(body, axis, to_axis) <= reach
                and _within(body.position, -along, leg.out_of, reach)
                and _within(body.position, along - leg.length, leg.into, reach)
                and self._sees(leg, along, body.position)
            ):
                yield Place(leg, along, to_axis)

    def _sees(self, leg: Leg, along: float, point: vec3) -> bool:
        """The column's width may reach through a wall that it runs beside."""
        margin = min(CLEARANCE, leg.length / 2)
        start = leg.pose.position + leg.axis * min(max(along, margin), leg.length - margin)
        distance = glm.distance(start, point)
        if distance < CLEARANCE:
            return True
        return not self._context.trace(
            Pose(start, facing(point - start)), Stops.BRIDGES, reach=distance
        ).struck


def across(vector: vec3, axis: vec3) -> vec3:
    """The part of a vector that is square to a unit axis."""
    return vector - axis * glm.dot(vector, axis)


def _gap(body: MovingBody, axis: vec3, to_axis: vec3) -> float:
    """From the axis to the nearest point of the body's upright spine."""
    spine, up = body.half_height - body.radius, across(UP, axis)
    rise = glm.dot(to_axis, up) / max(glm.length2(up), 1e-6)
    return glm.length(to_axis - up * min(max(rise, -spine), spine))


def _within(point: vec3, beyond: float, portal: Opening | None, reach: float) -> bool:
    """Whether the point is short of one end of a leg. A portal cuts the leg off along its own plane."""
    return beyond <= 0 if portal is None else beyond <= 3 * reach and portal.distance(point) >= 0
