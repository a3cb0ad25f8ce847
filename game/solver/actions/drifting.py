"""Riding a beam or a wind, and steering out of it."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.sim.elements.affordances import Stream
from game.sim.moment import Beam
from game.sim.units import horizontal
from game.solver import names
from game.solver.actions.base import Move, Proposal, to_region
from game.solver.envelopes import Arrival, arrivals
from game.solver.flight import Steering, fly
from game.solver.pilot import Pilot
from game.solver.situation import Failed, Situation
from game.solver.skills.flying import land_near
from game.solver.skills.handling import hold
from game.solver.skills.walking import walk_to

SPACING = 1.0
WIDTH = 1.2  # From the axis to where a body has left it.
LONGEST_RIDE = 30.0
STEERING = Steering.fan(6, (0.4, 9.0))


@dataclass(frozen=True)
class Drift(Move):
    key: str
    spot: vec3
    boarding: vec3  # On the axis.
    leaving: vec3
    way_out: vec3
    landing: vec3

    def perform(self, pilot: Pilot) -> None:
        player = pilot.player
        hold(pilot, self.carrying)
        walk_to(pilot, self.spot)
        pilot.look(self.boarding)
        if self.boarding.z > player.position.z + 0.6 * player.scale or self.boarding.z < player.feet.z:
            pilot.do("tick 1 forward+jump")
        if not pilot.wait_until(lambda: player.pushed and not player.grounded, 2.0, "forward"):
            raise Failed("it did not take hold")
        pilot.wait(0.1, "forward")
        pilot.wait(0.3)
        near = (0.5 + pilot.jitter(0.3)) * player.scale
        pilot.wait_until(
            lambda: glm.distance(player.position, self.leaving) < near or glm.length(player.velocity) < 0.35,
            LONGEST_RIDE,
        )
        pilot.face(self.way_out)
        pilot.wait_until(lambda: not player.pushed, 3.0, "forward")
        if not player.grounded:
            land_near(pilot, self.landing)

    def describe(self, pilot: Pilot) -> str:
        element = pilot.survey.names.element(self.key)
        return (
            f"Let {element} carry you{self.with_prop(pilot)}, and steer off to {names.place(self.landing)}."
        )


def propose(now: Situation) -> Iterator[Proposal]:
    flows = {key for key, stream in now.offers.of(Stream) if stream.purpose == "flow"}
    for element in now.world.elements:
        if element.spec.key in flows and element.beams:
            points = np.vstack([_along(beam) for beam in element.beams])
            for boarding, spot in _boardings(now, points):
                for arrival, leaving, way in _ways_off(now, points):
                    drift = Drift(
                        None, element.spec.key, spot, vec3(*points[boarding]), leaving, way, arrival.point
                    )
                    yield from to_region(now, drift, now.terrain.region(arrival.region), 1.3 - arrival.ease)


def _along(beam: Beam) -> np.ndarray:
    """As far as it is strong enough to hold a body up."""
    first, last = beam.strength
    held = 1.0 if last >= 1 / 3 else max(first - 1 / 3, 0.0) / max(first - last, 1e-6)
    length = min(beam.length * held, 100.0)
    steps = np.linspace(min(0.5, length), max(length - 0.6, 0.0), int(length / SPACING) + 2)
    return tuple(beam.pose.position) + steps[:, None] * tuple(beam.pose.forward)


def _boardings(now: Situation, points: np.ndarray) -> Iterator[tuple[int, vec3]]:
    """Beside the first point that can be reached, and beside the last, since it may run either way."""
    region, scale = now.region, now.scale
    offsets = points[:, None] - region.points[None]
    beside = np.abs(np.hypot(offsets[:, :, 0], offsets[:, :, 1]) - 1.5 * scale - 0.2) < 0.25 * scale
    usable = beside & (offsets[:, :, 2] < 2.9 * scale) & (offsets[:, :, 2] > -4 * scale)
    usable &= np.linalg.norm(offsets - (0, 0, 0.9 * scale), axis=2).min(axis=0) > WIDTH
    reachable = np.flatnonzero(usable.any(axis=1))
    for row in dict.fromkeys([*reachable[:1], *reachable[-1:]]):
        spots = region.points[usable[row]]
        yield int(row), vec3(*spots[np.linalg.norm(spots - tuple(now.player.feet), axis=1).argmin()])


def _ways_off(now: Situation, points: np.ndarray) -> list[tuple[Arrival, vec3, vec3]]:
    graph, count, scale = now.terrain.graph, len(STEERING), now.scale
    angles = np.arange(8) * np.pi / 4
    ways = np.tile(np.column_stack([np.cos(angles), np.sin(angles), np.zeros(8)]), (len(points), 1))
    leaving = points.repeat(8, 0)
    starts = leaving + ways * WIDTH - (0, 0, 0.9 * scale)
    outside = (
        np.linalg.norm(starts[:, None] + (0, 0, 0.9 * scale) - points[None], axis=2).min(axis=1) > 0.9 * WIDTH
    )
    usable = outside & graph.field.is_free(starts, 0.1) & graph.field.is_free(starts - ways * WIDTH / 2, 0.3)
    leaving, ways, starts = leaving[usable], ways[usable], starts[usable]
    velocities = ways * 2.5 * scale
    landings = fly(
        graph.field,
        starts.repeat(count, 0),
        velocities.repeat(count, 0),
        STEERING.for_each(velocities),
        scale,
    )
    best: dict[int, tuple[Arrival, vec3, vec3]] = {}
    for row in range(len(starts)):
        for arrival in arrivals(graph, landings, slice(row * count, (row + 1) * count)):
            known = best.get(arrival.region)
            if arrival.region != now.region.number and (known is None or arrival.ease > known[0].ease):
                best[arrival.region] = arrival, vec3(*leaving[row]), horizontal(vec3(*ways[row]))
    return list(best.values())
