"""Steering in the air: into a portal below, or on to a place to land."""

from __future__ import annotations

import math

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.sim.player.locomotion import AIR_ACCELERATION, SKID
from game.sim.portals import PortalFace
from game.sim.units import horizontal
from game.solver.flight import Steering, cleared, fall_seconds, fly
from game.solver.pilot import Pilot
from game.solver.situation import Failed
from game.solver.skills.walking import land
from game.solver.walk_graph import NOWHERE

KEYS = ("forward", "forward+left", "left", "back+left", "back", "back+right", "right", "forward+right")
ON_TARGET = 0.2
CORRECTIONS = 3
GLANCE_SECONDS = 0.1
FOREVER = 9.0
CHOICES = Steering.fan(24, (0.15, 0.3, 0.5, 0.75, 1.1, FOREVER))


def steer_over(pilot: Pilot, target: vec3, most_seconds: float = FOREVER) -> None:
    """Looks at a point on a floor, and presses the keys that bring the fall on to it."""
    player, crossings = pilot.player, pilot.player.crossings
    for _ in range(CORRECTIONS):
        seconds = fall_seconds(player.velocity.z, player.position.z - target.z - player.radius)
        miss = horizontal(target - player.position - player.velocity * seconds)
        if glm.length(miss) < ON_TARGET * player.scale or player.grounded or player.crossings != crossings:
            return
        pilot.look(target)
        left = player.view.toward(miss)[0]
        spare = seconds**2 - 2 * glm.length(miss) / (AIR_ACCELERATION * player.scale)
        pressing = min(seconds - math.sqrt(max(spare, 0.0)), most_seconds)
        pilot.wait_until(lambda: player.crossings != crossings, pressing, KEYS[round(left / 45) % len(KEYS)])
        most_seconds -= pressing


def fall_into(pilot: Pilot, face: PortalFace | None, crossings: int) -> None:
    """`crossings` is the player's count before the fall."""
    player = pilot.player
    if face is None:
        raise Failed("the portal has closed")
    if player.crossings == crossings:
        steer_over(pilot, face.centre)
    if player.crossings == crossings:
        pilot.look(face.centre)  # Looking at it draws the fall in.
    if player.crossings == crossings:
        seconds = fall_seconds(player.velocity.z, player.position.z - face.centre.z)
        pilot.do(f"until crossed {math.ceil(seconds + 0.5)}")


def leave_portal(pilot: Pilot) -> None:
    """Until the body is out of the opening, where the heightfield knows nothing of it."""
    player = pilot.player
    pilot.wait_until(
        lambda: (
            player.mouth is None
            or player.mouth.distance(player.position) > player.extent(player.mouth.normal) * 0.9
        ),
        0.25,
    )


def land_near(pilot: Pilot, target: vec3) -> None:
    """Of all the ways to steer from here, takes the safest that ends in the target's region."""
    player, now = pilot.player, pilot.now
    graph, field = now.terrain.graph, now.terrain.field
    count, goal = len(CHOICES), graph.nearest(target)
    velocity = np.array([tuple(player.velocity)])
    away = tuple(player.mouth.normal) if player.mouth else (0, 0, 1)
    start = cleared(field, np.array([tuple(player.feet)]), np.array([away], float))
    steering = CHOICES.for_each(velocity)
    landings = fly(field, start.repeat(count, 0), velocity.repeat(count, 0), steering, now.scale)

    nodes = graph.node_of[landings.gaps]
    skidded = graph.nodes_under(landings.feet + landings.velocities * (1 / SKID, 1 / SKID, 0))
    wanted = graph.region[goal] if goal != NOWHERE else NOWHERE - 1
    off = np.linalg.norm((landings.feet - tuple(target)) * (1, 1, 2), axis=1) / now.scale
    badness = np.where(graph.regions_of(nodes) == wanted, graph.margin[nodes] + 0.1 * off, 50 + off)
    badness += (
        2.0 * (graph.regions_of(skidded) != wanted)
        + np.minimum(steering.seconds, 1.2)
        + 0.5 * (steering.seconds > 0)
    )
    badness += ~np.isnan(landings.first_wall[:, 0])
    for face in pilot.world.space.portals.open:
        if face.normal.z > 0.5:
            badness += 20 * (np.linalg.norm(landings.feet - tuple(face.centre), axis=1) < face.bound)
    badness += [pilot.jitter(1.5) for _ in range(count)]

    best = int(badness.argmin())
    if seconds := float(steering.seconds[best]):
        way = vec3(*steering.wishes[best], 0)
        pilot.face(way)
        if seconds == FOREVER and pilot.in_flight is None:
            pilot.do(f"until grounded forward {FOREVER:g}")
        else:
            _fly_on(pilot, seconds, way)
    if pilot.in_flight:
        _fly_on(pilot, FOREVER, None)
    land(pilot)


def _fly_on(pilot: Pilot, seconds: float, way: vec3 | None) -> None:
    player, ends = pilot.player, pilot.world.time + seconds
    while not player.grounded and (left := ends - pilot.world.time) > 0.005:
        pilot.wait_until(lambda: player.grounded, min(left, GLANCE_SECONDS), "forward" if way else "")
        if pilot.in_flight and not player.grounded:
            written = len(pilot.lines)
            pilot.in_flight()
            if way and len(pilot.lines) > written:
                pilot.face(way)
