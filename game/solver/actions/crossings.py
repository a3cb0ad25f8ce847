"""Leaving a region without the gun: over an edge, off a pad, through a field or a gate, along a beam."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.sim.elements.affordances import Hazard, Launch, Threshold
from game.sim.player.locomotion import JUMP_SPEED, WALK_SPEED
from game.sim.units import horizontal
from game.solver import names
from game.solver.actions.base import Action, Move, Proposal, to_region
from game.solver.entries import Approach, beside, doorstep
from game.solver.envelopes import arrivals
from game.solver.facts import place_facts
from game.solver.flight import Steering, fly
from game.solver.pilot import Pilot
from game.solver.situation import Failed, Situation
from game.solver.skills.entering import step_off, walk_in
from game.solver.skills.flying import land_near, leave_portal
from game.solver.skills.handling import hold
from game.solver.skills.walking import land, stand, walk_to
from game.solver.terrain import Region
from game.solver.walk_graph import NOWHERE, in_box

LEAP_STEERING = Steering.fan(4, (0.3, 9.0))
PAD_STEERING = Steering.fan(6, (0.5, 9.0))
OVERHANG = 0.6  # How far past its last node a runner leaves the ground.


@dataclass(frozen=True)
class Leap(Move):
    spot: vec3
    way: vec3
    jump: bool
    landing: vec3

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        step_off(pilot, self.spot, self.spot + self.way * 5, self.jump)
        land_near(pilot, self.landing)

    def describe(self, pilot: Pilot) -> str:
        verb = "Jump across" if self.jump else "Drop down"
        return f"{verb} to {names.place(self.landing)}{self.with_prop(pilot)}."


@dataclass(frozen=True)
class Perish(Action):
    fatal: ClassVar = True

    spot: vec3
    toward: vec3

    def perform(self, pilot: Pilot) -> None:
        deaths = pilot.world.deaths
        walk_to(pilot, self.spot)
        pilot.look(self.toward)
        if not pilot.wait_until(lambda: pilot.world.deaths > deaths, 6.0, "forward"):
            raise Failed("the fall was not fatal")

    def describe(self, pilot: Pilot) -> str:
        return f"Die at {names.place(self.toward)}, and come back at the checkpoint."


@dataclass(frozen=True)
class StepOnPad(Move):
    key: str
    spot: vec3
    pad: vec3
    landing: vec3 | None  # None leaves the flight alone.

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        step_off(pilot, self.spot, self.pad, False)
        if self.landing:
            pilot.wait(0.05)
            land_near(pilot, self.landing)

    def describe(self, pilot: Pilot) -> str:
        steer = f", and steer for {names.place(self.landing)}" if self.landing else ""
        return f"Step on {pilot.survey.names.element(self.key)}{self.with_prop(pilot)}{steer}."


@dataclass(frozen=True)
class Pass(Move):
    key: str
    spot: vec3
    beyond: vec3

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        walk_to(pilot, self.spot)
        pilot.go(self.beyond)

    def describe(self, pilot: Pilot) -> str:
        return f"Walk through {pilot.survey.names.element(self.key)}{self.with_prop(pilot)}."


@dataclass(frozen=True)
class EnterGate(Move):
    face: str
    approach: Approach

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        face = pilot.world.space.portals.faces[self.face]
        walk_in(pilot, face, self.approach)
        leave_portal(pilot)
        if pilot.player.grounded:
            pilot.go(pilot.player.feet + horizontal(face.exit.normal) * (0.8 * pilot.player.scale))
        land(pilot)
        stand(pilot)

    def describe(self, pilot: Pilot) -> str:
        gate = pilot.survey.names.element(self.face.removesuffix("/back"))
        return f"Go through {gate}{self.with_prop(pilot)}."


def propose(now: Situation) -> Iterator[Proposal]:
    terrain, region = now.terrain, now.region
    for number, effort, leap in terrain.kept(("leaps", region.number), lambda: list(_leaps(region))):
        yield from to_region(now, leap, terrain.region(number), effort)
    for key, threshold in now.offers.of(Threshold):
        for spot, beyond in _ways_through(region, threshold.box):
            if other := terrain.region_at(beyond):
                yield Proposal(Pass(None, key, spot, beyond), place_facts(other), 0.2 + other.dullness)
    for key, launch in now.offers.of(Launch):
        yield from _off_pad(now, key, launch)
    for face in now.world.space.portals.open:
        open_to_them = face.style == "gate" and face.enterable and now.player.fits(face)
        if open_to_them and (approach := doorstep(terrain, face.opening, region)):
            enter = EnterGate(None, face.name, approach)
            yield Proposal(enter, (("enter", face.name, now.scale),), 0.2)
            for prop in now.props_at_hand:
                gain = "enter", face.name, prop.type, round(prop.scale, 1)
                yield Proposal(replace(enter, carrying=prop.id), (gain,), 0.3)


def propose_deaths(now: Situation) -> Iterator[Proposal]:
    """Dying is a way out of a pit, so the search for dead ends must try it."""
    region, graph, scale = now.region, now.terrain.graph, now.scale
    ways = np.column_stack([region.outward, np.zeros(len(region.edges))])
    starts = graph.points[region.edges] + ways * OVERHANG * scale
    feet = fly(graph.field, starts, ways * WALK_SPEED * scale, Steering.none(len(ways)), scale).feet
    fatal = feet[:, 2] < now.survey.level.low.z - 1
    for _, hazard in now.offers.of(Hazard):
        fatal |= in_box(feet, hazard.box, 0.0, scale)
        shore = graph.point(region.nearest_to(hazard.box.centre))
        if hazard.box.contains(shore, scale):
            yield Proposal(Perish(shore, hazard.box.centre), (("die",),), 1.0)
    for one in np.flatnonzero(fatal)[:: fatal.sum() // 2 + 1]:
        yield Proposal(Perish(graph.point(region.edges[one]), vec3(*feet[one])), (("die",),), 1.0)


def _leaps(region: Region) -> Iterator[tuple[int, float, Leap]]:
    """The two easiest to each other region."""
    graph, scale, count = region.graph, region.terrain.scale, len(LEAP_STEERING)
    if not len(region.edges):
        return
    turned = (region.outward @ (1, 1j))[:, None] * np.exp(1j * np.array([0, 0, 0.6, -0.6]))
    ways = np.column_stack([turned.real.ravel(), turned.imag.ravel(), np.zeros(turned.size)])
    edges, jumps = region.edges.repeat(4), np.tile([False, True, True, True], len(region.edges))
    starts = graph.points[edges] + ways * OVERHANG * scale
    velocities = ways * WALK_SPEED * scale + jumps[:, None] * (0, 0, JUMP_SPEED * scale**0.5)
    free = graph.field.is_free(starts, 0.1 * scale)
    steering = LEAP_STEERING.for_each(velocities)
    landings = fly(graph.field, starts.repeat(count, 0), velocities.repeat(count, 0), steering, scale)
    nodes = graph.node_of[landings.gaps]
    reached = np.where(free.repeat(count), graph.regions_of(nodes), NOWHERE).reshape(-1, count)
    for number in np.unique(reached[(reached != NOWHERE) & (reached != region.number)]).tolist():
        there = reached == number
        margins = np.where(there, graph.margin[nodes].reshape(-1, count), 4)
        ease = there.mean(axis=1) - 0.3 * jumps - 0.2 * margins.min(axis=1) - 0.01 * landings.seconds[::count]
        order = [row for row in np.argsort(-ease, kind="stable").tolist() if there[row].any()]
        for rank, row in enumerate(order[: 9 : min(8, max(len(order) - 1, 1))]):
            landing = graph.point(nodes[row * count + margins[row].argmin()])
            leap = Leap(None, graph.point(edges[row]), vec3(*ways[row]), bool(jumps[row]), landing)
            yield number, 0.2 + 0.5 * bool(jumps[row]) + (1 - float(there[row].mean())) * 0.5 + rank, leap


def _ways_through(region: Region, box: Box) -> Iterator[tuple[vec3, vec3]]:
    graph, scale = region.graph, region.terrain.scale
    across = box.rotation * vec3(*(np.arange(3) == np.argmin(tuple(box.half))))
    near = region.nodes[in_box(region.points, box, scale, 1.8 * scale)]
    distances = np.linalg.norm((graph.points[near] - tuple(box.centre))[:, :2], axis=1)
    for side in (1, -1):
        for node in near[np.argsort(distances, kind="stable")].tolist():
            depth = glm.dot(graph.point(node) - box.centre, across)
            beyond = graph.point(node) - across * (depth + side * (min(box.half) + 0.8 * scale))
            if (
                depth * side > 0
                and (other := graph.nearest(beyond, 1, 4.0)) != NOWHERE
                and not region.holds(other)
            ):
                yield graph.point(node), graph.point(other)
                break


def _off_pad(now: Situation, key: str, launch: Launch) -> Iterator[Proposal]:
    if (spot := beside(now, launch)) is None:
        return
    graph, count = now.terrain.graph, len(PAD_STEERING)
    pad, velocity = launch.box.centre + UP * launch.box.half.z, np.array([tuple(launch.velocity)])
    plain = StepOnPad(None, key, spot, pad, None)
    yield Proposal(plain, (("launch", key),))
    for prop in now.props_at_hand:
        yield Proposal(replace(plain, carrying=prop.id), (("launch", key, prop.type),), 0.5)
    starts = np.array([tuple(pad + UP * 0.05)] * count)
    landings = fly(graph.field, starts, velocity.repeat(count, 0), PAD_STEERING.for_each(velocity), now.scale)
    for arrival in arrivals(graph, landings, slice(0, count)):
        if arrival.region != now.region.number:
            steered = replace(plain, landing=arrival.point)
            yield from to_region(now, steered, now.terrain.region(arrival.region), 1.5 - arrival.ease)
