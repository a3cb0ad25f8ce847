"""Everywhere that a flight out of a portal can end, over all the ways to steer it."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from pyglm.glm import vec3

from game.sim.player.player import LEAST_UPWARD_EXIT
from game.sim.units import GRAVITY, TOP_SPEED
from game.solver.flight import Landings, Steering, cleared, fly
from game.solver.heightfield import Indices
from game.solver.plaster import Site
from game.solver.terrain import Terrain
from game.solver.walk_graph import NOWHERE, WalkGraph

SPEED_STEP = 1.09  # Speeds within this ratio share an envelope.
SIDEWAYS_STEP = 2.0
STEERING = Steering.fan(10, (0.3, 0.7, 9.0))
FUNNEL = 1.0  # A fall that is this near a floor portal's middle goes in.


@dataclass(frozen=True)
class Arrival:
    region: int
    point: vec3
    ease: float  # From 0 to 1: the share of the ways to steer that end there, and more if none is needed.
    seconds: float


@dataclass(frozen=True)
class Return:
    """The flight can end on plaster that lies flat, and so go through again."""

    site: Site
    speed: float  # Downward.
    across: vec3  # The level part of its velocity.
    seconds: float
    ease: float


@dataclass(frozen=True)
class Envelope:
    arrivals: list[Arrival]
    returns: list[Return]


def speed_class(speed: float) -> int:
    return round(math.log(min(max(speed, 0.5), TOP_SPEED), SPEED_STEP))


def velocity_class(velocity: vec3) -> vec3:
    x, y, z = velocity
    return (
        vec3(
            round(x / SIDEWAYS_STEP) * SIDEWAYS_STEP,
            SPEED_STEP ** speed_class(y),
            round(z / SIDEWAYS_STEP) * SIDEWAYS_STEP,
        )
        + 0.0
    )


def envelopes(
    terrain: Terrain, exits: Sequence[Site], velocity: vec3, floors: Sequence[Site]
) -> list[Envelope]:
    """`velocity` is in the exit's own axes. `floors` are all the level's sites that lie flat."""
    rounded = velocity_class(velocity)
    known: dict[Site, Envelope] = terrain.kept(("envelopes", rounded), dict)
    if missing := [site for site in dict.fromkeys(exits) if site not in known]:
        known.update(zip(missing, _work_out(terrain, missing, rounded, floors), strict=True))
    return [known[site] for site in exits]


def arrivals(graph: WalkGraph, landings: Landings, rows: slice) -> list[Arrival]:
    """Of the flights in those rows, the first of which has no steering."""
    nodes = graph.node_of[landings.gaps[rows]].tolist()
    found: dict[int, list[int]] = {}
    for row, node in enumerate(nodes):
        if node != NOWHERE:
            found.setdefault(int(graph.region[node]), []).append(row)
    result = []
    for region, chosen in found.items():
        best = min(chosen, key=lambda row: graph.margin[nodes[row]])
        ease = (len(chosen) / len(nodes) + (chosen[0] == 0) + (graph.margin[nodes[best]] == 0)) / 3
        result.append(
            Arrival(region, graph.point(nodes[best]), float(ease), float(landings.seconds[rows][best]))
        )
    return result


def _work_out(terrain: Terrain, exits: list[Site], velocity: vec3, floors: Sequence[Site]) -> list[Envelope]:
    graph, scale, count = terrain.graph, terrain.scale, len(STEERING)
    normals = np.array([tuple(site.normal) for site in exits])
    velocities = np.array([tuple(site.opening.pose.direction(velocity)) for site in exits])
    short = np.maximum(LEAST_UPWARD_EXIT - (velocities * normals).sum(axis=1), 0) * (normals[:, 2] > 0.7)
    velocities += normals * short[:, None]
    centres = np.array([tuple(site.centre) for site in exits])
    # Out of a wall the feet keep their height over the sill, which is that of walking in.
    feet = centres - (0, 0, 0.9 * scale) + normals * (0.4 + 0.5 * np.abs(normals[:, 2:])) * scale
    feet = cleared(terrain.field, feet, normals)
    risen = np.maximum(feet[:, 2] + 0.9 * scale - centres[:, 2], 0) * (velocities[:, 2] > 0)
    velocities[:, 2] = np.sign(velocities[:, 2]) * np.sqrt(
        np.maximum(velocities[:, 2] ** 2 - 2 * GRAVITY * risen, 0)
    )
    free = terrain.field.is_free(feet, 0.1 * scale)
    landings = fly(
        terrain.field,
        feet.repeat(count, 0),
        velocities.repeat(count, 0),
        STEERING.for_each(velocities),
        scale,
    )

    floor_at = terrain.kept(("floor sites", exits[0].size), lambda: _floor_sites(terrain, floors))
    speeds = np.sqrt(landings.velocities[:, 2] ** 2 + 2 * GRAVITY * 0.9 * scale)
    found = []
    for number in range(len(exits)):
        rows = slice(number * count, (number + 1) * count)
        returns: dict[int, Return] = {}
        for row, floor in enumerate(floor_at[landings.gaps[rows]].tolist(), rows.start):
            if floor != NOWHERE and np.isnan(landings.first_wall[row, 0]):
                ease = 1 / (1 + 2 * min(STEERING.seconds[row - rows.start], 1.0))
                across, seconds = vec3(*landings.velocities[row, :2], 0), float(landings.seconds[row])
                returns.setdefault(
                    floor, Return(floors[floor], float(speeds[row]), across, seconds, float(ease))
                )
        found.append(
            Envelope(arrivals(graph, landings, rows), [*returns.values()])
            if free[number]
            else Envelope([], [])
        )
    return found


def _floor_sites(terrain: Terrain, floors: Sequence[Site]) -> Indices:
    """For each gap of the heightfield, the nearest of those sites that a fall on it would enter."""
    field = terrain.field
    nearest, distances = np.full(len(field.floor), NOWHERE), np.full(len(field.floor), FUNNEL)
    steps = np.arange(-FUNNEL, FUNNEL, field.grid.cell * 0.9)
    offsets = np.stack(np.meshgrid(steps, steps, [0.3]), axis=-1).reshape(-1, 3)
    for number, site in enumerate(floors):
        gaps = field.under(offsets + tuple(site.centre))
        distance = np.linalg.norm(field.points(gaps) - tuple(site.centre), axis=1)
        nearer = distance < distances[gaps]
        nearest[gaps[nearer]], distances[gaps[nearer]] = number, distance[nearer]
    return nearest
