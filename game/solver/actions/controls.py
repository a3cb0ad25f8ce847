"""Things to do within a region: touch, press, stand on, ride and wait."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.sim.elements.affordances import Load, Operate, Pending, Ride, Touch
from game.sim.elements.element import touches
from game.sim.events import EventKind
from game.sim.units import horizontal
from game.solver.actions.base import Action, Move, Proposal
from game.solver.facts import signals_of
from game.solver.offers import Offers
from game.solver.pilot import Pilot
from game.solver.situation import Failed, Situation
from game.solver.skills.handling import approach, hold
from game.solver.skills.walking import is_carried, walk_to
from game.solver.walk_graph import NOWHERE, in_box

LONGEST_WAIT = 40.0
JUMP_REACH = 0.8


@dataclass(frozen=True)
class TouchIt(Action):
    key: str
    box: Box

    def perform(self, pilot: Pilot) -> None:
        now, player = pilot.now, pilot.player
        spot = _spot_by(now, self.box)
        if spot is None:
            raise Failed("it is out of reach")
        if glm.distance(spot, player.feet) > 1.5 * now.scale or spot.z > player.feet.z + 0.3:
            walk_to(pilot, spot, stop=False)
        nearest = self.box.nearest(player.position)
        pilot.look(
            glm.mix(nearest, self.box.centre, 0.5) if glm.length(self.box.half) > 2 else self.box.centre
        )
        if nearest.z > player.position.z + player.half_height * 0.9:
            pilot.do("jump")
        if pilot.survey.names.specs[self.key].has("goal"):
            pilot.do("until completed forward 3")
        elif not pilot.wait_until(lambda: touches(player, self.box, 0.1) and player.grounded, 1.5, "forward"):
            pilot.wait(0.1)

    def describe(self, pilot: Pilot) -> str:
        return f"Go to {pilot.survey.names.element(self.key)}."


@dataclass(frozen=True)
class Press(Action):
    key: str
    point: vec3

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, None)
        radius = max(pilot.survey.names.specs[self.key].box.half.xy) * 1.5
        within_reach = glm.distance(pilot.player.eye, self.point) < 2.3 * pilot.player.scale
        if pilot.wobble or not within_reach or not (pilot.now.rides or pilot.now.load_under(pilot.player)):
            approach(pilot, self.point, radius)
        pilot.look(self.point)
        pilot.do("use")
        if pilot.world.hands.hold or any(
            event.kind is EventKind.NOTHING_TO_USE for event in pilot.world.events
        ):
            raise Failed("Use did not reach it")

    def describe(self, pilot: Pilot) -> str:
        return f"Press {pilot.survey.names.element(self.key)}."


@dataclass(frozen=True)
class StandOn(Move):
    key: str
    point: vec3

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        walk_to(pilot, self.point)

    def describe(self, pilot: Pilot) -> str:
        return f"Stand on {pilot.survey.names.element(self.key)}{self.with_prop(pilot)}."


@dataclass(frozen=True)
class StepOff(Move):
    key: str
    point: vec3

    def perform(self, pilot: Pilot) -> None:
        walk_to(pilot, self.point)
        pilot.wait(0.3)  # A button lets go a moment late.

    def describe(self, pilot: Pilot) -> str:
        return f"Step off {pilot.survey.names.element(self.key)}."


@dataclass(frozen=True)
class Board(Move):
    """Waits for it to come, gets on, and stays on if it is going to move."""

    key: str
    stop: Box
    beside: vec3  # Where to wait for it.

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.carrying)
        if pilot.now.rides != self.key:
            if not self._is_in(pilot) or self._outlook(pilot):
                walk_to(pilot, self.beside)
            if not pilot.wait_until(lambda: self._is_in(pilot), 2 * self._outlook(pilot), every=6):
                raise Failed("it does not come")
            node = pilot.now.node_on(pilot.now.solid_of(self.key))
            if node == NOWHERE:
                raise Failed("there is no room on it")
            walk_to(pilot, pilot.now.terrain.graph.point(node))
        pilot.wait_until(lambda: is_carried(pilot), self._outlook(pilot), every=6)

    def describe(self, pilot: Pilot) -> str:
        return f"Get on {pilot.survey.names.element(self.key)}{self.with_prop(pilot)}."

    def _is_in(self, pilot: Pilot) -> bool:
        now = pilot.now
        at_rest = not dict(now.offers.of(Ride))[self.key].moving
        return at_rest and glm.distance(now.solid_of(self.key).box.centre, self.stop.centre) < 0.5

    def _outlook(self, pilot: Pilot) -> float:
        return min(
            max((pending.seconds for _, pending in pilot.now.offers.of(Pending)), default=0.0), LONGEST_WAIT
        )


@dataclass(frozen=True)
class Wait(Action):
    seconds: float

    def perform(self, pilot: Pilot) -> None:
        world = pilot.world
        before = signals_of(world), Offers(world).of(Ride)
        if not pilot.wait_until(
            lambda: (signals_of(world), Offers(world).of(Ride)) != before, self.seconds + 0.2, every=12
        ):
            raise Failed("nothing happened")

    def describe(self, pilot: Pilot) -> str:
        return "Wait."


def propose(now: Situation) -> Iterator[Proposal]:
    offers, specs = now.offers, now.survey.names.specs
    for key, touch in offers.of(Touch):
        if _spot_by(now, touch.box) is not None:
            yield Proposal(
                TouchIt(key, touch.box), (("touch", key),), -9.0 if specs[key].has("goal") else 0.0
            )
    for key, operate in offers.of(Operate):
        if now.spot_near(operate.point, max(specs[key].box.half.xy) * 1.5) != NOWHERE:
            yield Proposal(Press(key, operate.point), (("press", key),))
    held = now.world.hands.hold
    for key, load in offers.of(Load):
        top = load.box.centre + UP * load.box.half.z
        if now.region.holds(now.terrain.graph.nearest(top, 1)) and now.load_under(now.player) != key:
            yield Proposal(
                StandOn(held.prop.id if held else None, key, top),
                (("stand on", key),),
                0.3 if load.suits(now.player) else 3.0,
            )
        elif now.load_under(now.player) == key and (beside := _landing_stage(now, load.box)):
            # While it is held down, what lies past its door seems a mere walk away.
            yield Proposal(StepOff(None, key, beside), (("step off", key),), 3.0)
    pending = offers.of(Pending)
    for key, ride in offers.of(Ride):
        for number, stop in enumerate(ride.stops):
            there = glm.distance(now.solid_of(key).box.centre, stop.centre) < 0.5
            if (pending or (there and now.rides != key)) and (beside := _landing_stage(now, stop)):
                board = Board(None, key, stop, beside)
                yield Proposal(board, (("board", key, number),), 0.5)
                for prop in now.props_at_hand:
                    yield Proposal(
                        replace(board, carrying=prop.id), (("board", key, number, prop.type),), 1.0
                    )
    if pending:
        yield Proposal(Wait(min(max(each.seconds for _, each in pending), LONGEST_WAIT)), (("wait",),), 2.0)


def _landing_stage(now: Situation, stop: Box) -> vec3 | None:
    """The nearest place of the region from which to step on to that box."""
    points, scale = now.region.points, now.scale
    level = np.abs(points[:, 2] - max(corner.z for corner in stop.corners())) < scale
    near = points[level & in_box(points, stop, 1.6 * scale, scale)]
    if not len(near):
        return None
    badness = np.linalg.norm(near - tuple(now.player.feet), axis=1) + 100 * in_box(
        near, stop, 0.7 * scale, scale
    )
    return vec3(*near[badness.argmin()])


def _spot_by(now: Situation, box: Box) -> vec3 | None:
    """A step or two from the box, with nothing between."""
    region, scale = now.region, now.scale
    chosen = in_box(region.points, box, 1.1 * scale, (0.7 + JUMP_REACH) * scale)
    near = region.points[chosen]
    badness = (
        np.linalg.norm((near - tuple(box.centre))[:, :2], axis=1) + region.graph.margin[region.nodes[chosen]]
    )
    badness += 1.2 * np.linalg.norm(near - tuple(now.player.feet), axis=1)
    for point in near[np.argsort(badness, kind="stable")][:: max(len(near) // 30, 1)]:
        spot = vec3(*point)
        chest = spot + UP * (1.2 * scale)
        end = box.nearest(chest)
        hit = now.world.space.physics.ray(chest, end) if glm.distance(chest, end) > 0.01 else None
        if hit is None or (glm.length(horizontal(hit.point - end)) < 0.05 and hit.part and hit.part.owner):
            return spot
    return None
