"""The ways into a portal from a region, and the speed that each gives."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Literal

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import UP
from game.sim.collision.physics import Hit
from game.sim.elements.affordances import Launch
from game.sim.player.locomotion import JUMP_SPEED, WALK_SPEED
from game.sim.units import FALL, GRAVITY, horizontal
from game.solver.flight import Steering, fly
from game.solver.plaster import Site
from game.solver.situation import Situation
from game.solver.streams import site_at
from game.solver.terrain import Region, Terrain
from game.solver.walk_graph import HOP_HEIGHT, NOWHERE

HALF_HEIGHT = 0.9
STEEPEST_WALKED_INTO = 0.9
ARC_STEP, ARC_STEPS = 0.08, 60


@dataclass(frozen=True)
class Approach:
    kind: Literal["walk", "fall", "launch"]
    spot: vec3  # Where to start; for a launch, the pad.
    jump: bool = False


@dataclass(frozen=True)
class Entry:
    site: Site
    approach: Approach
    velocity: vec3  # Out of the other portal, in that portal's own axes.


def entries(now: Situation, sites: Sequence[Site]) -> Iterator[Entry]:
    region, terrain, scale = now.region, now.terrain, now.scale
    steps = doorsteps(terrain, sites)
    for site in sites:
        if (step := steps.get(site)) and region.holds(terrain.graph.nearest(step.spot, 0)):
            speed = math.sqrt(2 * GRAVITY * HALF_HEIGHT * scale) if site.is_floor else WALK_SPEED * scale
            yield Entry(site, step, vec3(0, speed, 0))
            if site.is_floor:
                leaping = math.hypot(speed, JUMP_SPEED * scale**0.5)
                yield Entry(site, Approach("fall", step.spot, True), vec3(0, leaping, 0))
    floors = tuple(site for site in sites if site.is_floor)
    yield from terrain.kept(("falls", region.number, floors), lambda: list(_falls(region, floors)))
    yield from _launches(now)


def doorsteps(terrain: Terrain, sites: Sequence[Site]) -> dict[Site, Approach]:
    """Where to stand, in any region, to walk into each site that allows it."""
    found = {
        site: terrain.kept(("doorstep", site), partial(doorstep, terrain, site.opening)) for site in sites
    }
    return {site: step for site, step in found.items() if step}


def doorstep(terrain: Terrain, opening: Opening, region: Region | None = None) -> Approach | None:
    graph, scale, normal = terrain.graph, terrain.scale, opening.normal
    if normal.z < -0.3:
        return None
    if normal.z > STEEPEST_WALKED_INTO:
        reach, sill = max(opening.half_width, opening.half_height) + 0.6 * scale, opening.centre.z
        ways = (vec3(math.cos(k * math.pi / 4), math.sin(k * math.pi / 4), 0) for k in range(8))
        spots, lowest = [opening.centre + way * reach for way in ways], -HOP_HEIGHT
    else:
        bottom = _bottom(opening)
        sill, room = bottom.z, max(opening.half_width - 0.8 * scale, 0.0)
        across = sorted(np.linspace(-room, room, 2 * int(room / (0.4 * scale)) + 1).tolist(), key=abs)
        out = glm.normalize(horizontal(normal))
        spots = [bottom + opening.right * x + out * (far * scale) for far in (1.0, 0.6) for x in across]
        lowest = -max(2 * opening.half_height / scale - 1.85, 0.0)
    feet = np.array([tuple(spot) for spot in spots])
    feet[:, 2] = sill - lowest * scale
    nodes = graph.node_of[graph.field.under(feet)]
    usable = [
        (sill - graph.points[node, 2] > graph.step, graph.margin[node] > 1, order, node)
        for order, node in enumerate(nodes.tolist())
        if node != NOWHERE
        and (region is None or region.holds(node))
        and sill - graph.points[node, 2] <= HOP_HEIGHT * scale
    ]
    if not usable:
        return None
    jump, _, order, node = min(usable)
    kind: Literal["walk", "fall"] = "fall" if normal.z > STEEPEST_WALKED_INTO else "walk"
    return Approach(kind, vec3(spots[order].xy, graph.points[node, 2]), bool(jump))


def _bottom(opening: Opening) -> vec3:
    """The middle of its lowest edge."""
    across, up = opening.half_width, opening.half_height
    return min(
        (opening.at(x, z) for x, z in ((0, -up), (0, up), (across, 0), (-across, 0))), key=lambda at: at.z
    )


def _falls(region: Region, floors: Sequence[Site]) -> Iterator[Entry]:
    """From its edges into floors below: for each site, the easiest from each height."""
    graph, scale = region.graph, region.terrain.scale
    if not floors or not len(region.edges):
        return
    centres = np.array([tuple(site.centre) for site in floors])
    for jump in (False, True):
        upward = JUMP_SPEED * scale**0.5 * jump
        offsets = centres[:, None] - graph.points[region.edges]
        drop, across = -offsets[:, :, 2], np.hypot(offsets[:, :, 0], offsets[:, :, 1])
        seconds = (upward + np.sqrt(upward**2 + 2 * GRAVITY * np.maximum(drop, 0))) / GRAVITY
        ahead = (offsets[:, :, :2] * region.outward).sum(axis=2) > 0.3 * across
        site, edge = np.nonzero(
            (drop > scale) & ahead & (across < WALK_SPEED * scale * seconds + 0.6 * scale)
        )
        ways = offsets[site, edge] * (1, 1, 0) / across[site, edge, None]
        start = graph.points[region.edges[edge]] + ways * np.minimum(0.6 * scale, across[site, edge, None])
        velocities = (centres[site] - start) * (1, 1, 0) / seconds[site, edge, None] + (0, 0, upward)
        landings = fly(graph.field, start, velocities, Steering.none(len(site)), scale)
        arrives = np.linalg.norm(landings.feet - centres[site], axis=1) < 0.6
        awkward = np.abs(np.hypot(velocities[:, 0], velocities[:, 1]) - 2 * scale)
        awkward -= 3 * (ways[:, :2] * region.outward[edge]).sum(axis=1)
        seen = set()
        for one in np.flatnonzero(arrives)[np.argsort(awkward[arrives], kind="stable")]:
            fall = drop[site[one], edge[one]] + HALF_HEIGHT * scale
            if (key := (site[one], round(fall))) not in seen:
                seen.add(key)
                approach = Approach("fall", graph.point(region.edges[edge[one]]), jump)
                yield Entry(
                    floors[site[one]], approach, vec3(0, math.sqrt(upward**2 + 2 * GRAVITY * fall), 0)
                )


def _launches(now: Situation) -> Iterator[Entry]:
    """Where a pad's flight strikes plaster."""
    for _, launch in now.offers.of(Launch):
        pad = launch.box.centre + UP * launch.box.half.z
        if beside(now, launch) and (
            strike := _strike(now, pad + UP * (HALF_HEIGHT * now.scale), launch.velocity)
        ):
            hit, velocity = strike
            site = site_at(now, hit, now.passable_sizes[0])
            if site and (now.can_shoot(site) or any(site.holds(each.opening) for each in now.fixed_portals)):
                x, y, z = glm.conjugate(site.opening.pose.rotation) * velocity
                yield Entry(
                    site, Approach("launch", pad), vec3(0, -y, 0) if site.is_floor else vec3(-x, -y, z)
                )


def beside(now: Situation, launch: Launch) -> vec3 | None:
    """The nearest spot to a pad, if the region comes right up to it."""
    spot = now.terrain.graph.point(now.region.nearest_to(launch.box.centre))
    return spot if launch.box.contains(spot, now.scale) else None


def _strike(now: Situation, start: vec3, velocity: vec3) -> tuple[Hit, vec3] | None:
    for step in range(ARC_STEPS):
        before, after = (
            start + velocity * t + FALL * (t * t / 2) for t in (step * ARC_STEP, (step + 1) * ARC_STEP)
        )
        if hit := now.world.space.physics.ray(before, after):
            return hit, velocity + FALL * ((step + hit.fraction) * ARC_STEP)
    return None
