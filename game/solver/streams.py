"""Where beams and falling things go when no gun portal is in their way, and so where one could catch them."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box, Pose
from game.sim.collision.physics import PROPS, Hit
from game.sim.collision.rays import Path, follow
from game.sim.elements.affordances import REDIRECTS, Outlet, Stream
from game.sim.elements.element_context import Stops
from game.sim.props.prop import Prop
from game.sim.units import FALL
from game.solver.heightfield import Flags, Numbers
from game.solver.plaster import UNLISTED, Site
from game.solver.situation import Situation
from game.solver.walk_graph import in_box

MOST_REDIRECTS = 4
ARC_STEP, ARC_STEPS = 0.1, 40


@dataclass(frozen=True)
class Catch:
    """Something strikes plaster at `point`, and a portal at `site` would take it in."""

    key: str
    site: Site
    point: vec3
    direction: vec3
    stream: Stream | None = None


def trace(now: Situation, start: Pose, stops: int, reach: float, past: Prop | None = None) -> Path:
    space = now.world.space
    gates = [face for face in space.portals.open if face.style == "gate"]
    return follow(
        start, reach, gates, lambda a, b: space.physics.ray(a, b, stops, past.part if past else None)
    )


def paths_of(now: Situation, stream: Stream) -> Iterator[Path]:
    """One more for each prop that sends it on."""
    start, past = stream.start, None
    stops = int(stream.stops) | (PROPS if stream.purpose == "target" else 0)
    for _ in range(MOST_REDIRECTS):
        yield (path := trace(now, start, stops, stream.reach, past))
        past = path.hit.part.owner if path.hit and path.hit.part else None
        if not isinstance(past, Prop) or past.held or REDIRECTS.get(past.type) != stream.kind:
            return
        start = Pose(past.position, past.rotation)


def catches(now: Situation, size: float = 1.0) -> list[Catch]:
    found = []
    for key, stream in now.offers.of(Stream):
        *_, path = paths_of(now, stream)
        if path.hit and (site := site_at(now, path.hit, size)):
            found.append(Catch(key, site, path.hit.point, path.end.forward, stream))
    for key, outlet in now.offers.of(Outlet):
        if (hit := _end_of_arc(now, outlet)) and (site := site_at(now, hit, size)):
            found.append(Catch(key, site, hit.point, -hit.normal))
    return found


def site_at(now: Situation, hit: Hit, size: float = 1.0) -> Site | None:
    plaster, point, normal = (
        now.survey.plaster,
        glm.round(hit.point * 1000) / 1000,
        glm.round(hit.normal * 1e4) / 1e4,
    )
    if plaster.patch_at(point, normal) == UNLISTED:
        return None
    return now.survey.home(1.0).kept(
        ("site", point, normal, size), lambda: plaster.fitted(point, normal, size)
    )


def site_under(now: Situation, prop: Prop) -> Site | None:
    hit = now.world.space.physics.ray(prop.position, prop.position - UP * (prop.half_height + 0.1))
    return site_at(now, hit) if hit and not prop.held else None


def in_a_beam(now: Situation, feet: Numbers) -> Flags:
    """Where the player would stop a beam that is bound for a target."""
    aimed = {key for key, stream in now.offers.of(Stream) if stream.purpose == "target"}
    blocking = np.zeros(len(feet), bool)
    for beam in (
        beam for element in now.world.elements if element.spec.key in aimed for beam in element.beams
    ):
        middle = beam.pose.position + beam.pose.forward * (beam.length / 2)
        line = Box(middle, beam.pose.rotation, vec3(0, beam.length / 2, 0))
        blocking |= in_box(feet, line, 0.6 * now.scale, 1.3 * now.scale)
    return blocking


def on_diverted_floor(now: Situation, feet: Numbers) -> Flags:
    """Which points are on a beam that has come through the gun's portals, and would go if one moved."""
    diverted = np.zeros(len(feet), bool)
    for key, stream in now.offers.of(Stream):
        if stream.purpose == "floor":
            middles = [(a + b) / 2 for a, b in next(paths_of(now, stream)).segments()]
            for solid in now.world.space.solids:
                if solid.key == key and not any(solid.box.contains(middle, 0.2) for middle in middles):
                    diverted |= in_box(feet, solid.box, 0.3)
    return diverted


def _end_of_arc(now: Situation, outlet: Outlet) -> Hit | None:
    times = [step * ARC_STEP for step in range(ARC_STEPS)]
    points = [outlet.position + outlet.velocity * t + FALL * (t * t / 2) for t in times]
    hits = (now.world.space.physics.ray(a, b, int(Stops.BODIES)) for a, b in itertools.pairwise(points))
    return next(filter(None, hits), None)
