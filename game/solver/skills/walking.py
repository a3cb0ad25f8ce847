"""Getting about within one region, and waiting for things to come to rest."""

from __future__ import annotations

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.sim.collision.solids import BoxSolid
from game.sim.elements.affordances import Pending, Ride
from game.sim.units import horizontal
from game.solver.heightfield import Numbers
from game.solver.offers import Offers
from game.solver.pilot import Pilot
from game.solver.situation import Failed, Situation
from game.solver.streams import in_a_beam
from game.solver.walk_graph import in_box

LONGEST_FLIGHT, LONGEST_SETTLING, LONGEST_RIDE = 20.0, 6.0, 40.0
RESTING_SPEED = 0.15


def walk_to(pilot: Pilot, point: vec3, stop: bool = True) -> None:
    now, player = pilot.now, pilot.player
    graph, crossings = now.terrain.graph, player.crossings
    if glm.distance(point, player.feet) < 0.05 * now.scale:
        return
    end = graph.nearest(point)
    corners = graph.path(now.node, end, _dangers(now)) if now.region.holds(end) else None
    if corners is None:
        raise Failed("there is no way there on foot")
    if pilot.world.hands.hold and abs(player.view.pitch - 10) > 15:
        pilot.do(f"turn 0 {round(10 - player.view.pitch)}")  # So that the prop does not drag.
    corners = corners or [end]
    froms, tos = np.array([now.node, *corners][:-1], np.intp), np.array(corners, np.intp)
    moves = graph.points[tos] - graph.points[froms]
    adjoining = np.hypot(moves[:, 0], moves[:, 1]) < 3 * graph.field.grid.cell
    hops = [*(adjoining & (moves[:, 2] > 0) & ~graph.walks(froms, tos)), False]
    for number, node in enumerate(corners):
        last, target = number == len(corners) - 1, graph.point(node)
        if hops[number]:
            pilot.face(horizontal(target - player.feet) + vec3(1e-4))
            pilot.do("jump")
            pilot.go(target, stop=False)
            land(pilot)
        if last or not hops[number]:
            careful = hops[number + 1] or bool(graph.open[node].any())
            pilot.go(point if last else target, stop if last else careful)
        if player.crossings != crossings:
            raise Failed("walked into a portal")
    land(pilot)
    if abs(player.feet.z - graph.point(end).z) > 0.7 * now.scale:
        raise Failed("fell off the way")


def land(pilot: Pilot) -> None:
    if not pilot.player.grounded:
        pilot.do(f"until grounded {LONGEST_FLIGHT:g}")


def stand(pilot: Pilot) -> None:
    """Until the player is at rest, however many launch pads that takes."""
    player = pilot.player
    if not player.grounded or glm.length(player.velocity) > RESTING_SPEED:
        pilot.do(f"until still {LONGEST_FLIGHT:g}")


def settle(pilot: Pilot) -> None:
    """Until nothing is falling, opening, or carrying the player."""
    world = pilot.world

    def quiet() -> bool:
        props = world.props
        return (
            all(prop.held or glm.length(prop.velocity) < RESTING_SPEED for prop in props.present)
            and all(prop.held or prop.steady or not prop.awake for prop in props.present)
            and not any(prop.away_ticks for prop in props.all)
            and not any(pending.settles for _, pending in Offers(world).of(Pending))
        )

    stand(pilot)
    pilot.wait(0.05)
    pilot.wait_until(quiet, LONGEST_SETTLING, every=12)
    pilot.wait_until(lambda: not is_carried(pilot), LONGEST_RIDE, every=6)
    stand(pilot)


def is_carried(pilot: Pilot) -> bool:
    ground = pilot.player.ground
    return isinstance(ground, BoxSolid) and any(
        key == ground.key and ride.moving for key, ride in Offers(pilot.world).of(Ride)
    )


def clear_spot(now: Situation, distance: float) -> vec3:
    """A place about that far off that is well away from edges, portals and props."""
    region, player = now.region, now.player
    ahead = player.feet + player.view.heading * vec3(0, distance, 0)
    badness = 3 * np.abs(np.linalg.norm(region.points - tuple(player.feet), axis=1) - distance) / now.scale
    badness += 0.2 * np.linalg.norm(region.points - tuple(ahead), axis=1) / now.scale
    badness += region.graph.margin[region.nodes] + 5 * _dangers(now, wall_portals=True)[region.nodes]
    node = int(region.nodes[badness.argmin()])
    return region.graph.point(node)


def _dangers(now: Situation, wall_portals: bool = False) -> Numbers:
    """For each node: 1 beside a prop or an open portal, and far more over one in a floor."""
    region, scale = now.region, now.scale
    danger = 0.05 * in_a_beam(now, region.points)
    for face in now.world.space.portals.open:
        if face.style != "gate" and (wall_portals or face.normal.z > 0.3):
            danger += in_box(region.points, face.sheet, 0.5 * scale, scale)
            danger += 10 * in_box(region.points, face.sheet, 0.05 * scale, scale)
    for prop in now.world.props.present:
        if not prop.held:
            offsets = region.points - tuple(prop.position - UP * prop.half_height)
            danger += np.linalg.norm(offsets, axis=1) < prop.radius * 1.5 + 0.5 * scale
    dangers = np.zeros(len(region.graph.points))
    dangers[region.nodes] = danger
    return dangers
