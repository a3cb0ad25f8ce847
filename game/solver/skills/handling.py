"""Picking props up and setting them down."""

from __future__ import annotations

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.sim.props.prop import Prop
from game.sim.units import horizontal
from game.solver.pilot import Pilot
from game.solver.situation import Failed
from game.solver.skills.walking import clear_spot, walk_to
from game.solver.walk_graph import NOWHERE

PLACING_DISTANCE = 1.2  # From the player's feet to the prop's near side.


def prop_called(pilot: Pilot, prop_id: int) -> Prop:
    for prop in pilot.world.props.present:
        if prop.id == prop_id:
            return prop
    raise Failed("the prop is gone")


def approach(pilot: Pilot, point: vec3, radius: float) -> None:
    """Until something that size is within reach."""
    node = pilot.now.spot_near(point, radius)
    if node == NOWHERE:
        raise Failed("it is out of reach")
    walk_to(pilot, pilot.now.terrain.graph.point(node))


def hold(pilot: Pilot, prop_id: int | None) -> None:
    """That prop, or with None, nothing."""
    hands = pilot.world.hands
    if hands.hold and hands.hold.prop.id != prop_id:
        _let_go(pilot, clear_spot(pilot.now, _arm(pilot, hands.hold.prop)))
    if prop_id is not None and not hands.hold:
        prop = prop_called(pilot, prop_id)
        approach(pilot, prop.position, prop.radius)
        pilot.look(prop.position)
        pilot.do("use")
        if not prop.held:
            raise Failed("the prop was not picked up")
        pilot.do(f"turn 0 {round(10 - pilot.player.view.pitch)}")
        pilot.wait(0.3)


def put(pilot: Pilot, prop_id: int, point: vec3, toward: vec3 | None = None) -> None:
    """On a point of a floor, with its front toward another."""
    hold(pilot, prop_id)
    now, prop = pilot.now, prop_called(pilot, prop_id)
    region, arm = now.region, _arm(pilot, prop) * (1 + pilot.jitter(0.2))
    if toward:
        spot = point - glm.normalize(horizontal(toward - point)) * arm
    else:
        offsets = region.points - tuple(point)
        badness = 4 * np.abs(np.hypot(offsets[:, 0], offsets[:, 1]) - arm) + 2 * np.abs(offsets[:, 2])
        badness += 0.5 * np.linalg.norm(region.points - tuple(pilot.player.feet), axis=1)
        spot = region.graph.point(
            region.nodes[(badness / now.scale + region.graph.margin[region.nodes]).argmin()]
        )
    walk_to(pilot, spot)
    if not prop.held:
        raise Failed("the prop was dropped on the way")
    _let_go(pilot, point)


def _arm(pilot: Pilot, prop: Prop) -> float:
    return PLACING_DISTANCE * pilot.player.scale + prop.radius


def _let_go(pilot: Pilot, point: vec3) -> None:
    pilot.look(point + UP * 0.01)
    pilot.wait(0.5)
    if pilot.world.hands.hold:
        pilot.do("use")
    pilot.wait(0.2)
