"""Things to do with a prop in one's hands: load a button, turn a beam, make a step, and throw."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import FORWARD, UP, turned
from game.sim.elements.affordances import REDIRECTS, Load, Stream, Sunshine, Target, Threshold
from game.sim.elements.element_context import Stops
from game.sim.player.carrying import HOLD_DIP, HOLD_GAP, THROW_SPEED
from game.sim.player.locomotion import JUMP_SPEED, WALK_SPEED
from game.sim.props.prop import Prop
from game.sim.units import horizontal
from game.solver import names
from game.solver.actions.base import Action, Proposal
from game.solver.facts import moved_prop_fact, place_facts, prop_zone
from game.solver.flight import Steering, fly
from game.solver.pilot import Pilot
from game.solver.situation import Failed, Situation
from game.solver.skills.handling import PLACING_DISTANCE, hold, prop_called, put
from game.solver.skills.walking import land, walk_to
from game.solver.streams import paths_of
from game.solver.terrain import EYE_HEIGHT, SMALL_AREA
from game.solver.walk_graph import HOP_HEIGHT, NOWHERE

THROW_SPOTS, THROW_HEADINGS, THROW_PITCHES = 36, 16, (10, 30, 45, 62, 75)
# From a button there is only one spot, and the door that it holds open is a small target.
FINE_HEADINGS, FINE_PITCHES = 256, tuple(range(5, 80, 5))
RUN_UP = 0.5


@dataclass(frozen=True)
class PropAction(Action):
    prop: int

    def it(self, pilot: Pilot) -> str:
        return f"the {names.label(prop_called(pilot, self.prop).type)}"


@dataclass(frozen=True)
class Take(PropAction):
    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.prop)

    def describe(self, pilot: Pilot) -> str:
        return f"Pick up {self.it(pilot)}."


@dataclass(frozen=True)
class Put(PropAction):
    key: str  # Of the element that it is for.
    point: vec3
    toward: vec3 | None = None

    def perform(self, pilot: Pilot) -> None:
        put(pilot, self.prop, self.point, self.toward)

    def describe(self, pilot: Pilot) -> str:
        element = pilot.survey.names.element(self.key)
        if self.toward:
            return f"Stand {self.it(pilot)} in the light, facing {element}."
        return f"Put {self.it(pilot)} on {element}."


@dataclass(frozen=True)
class Climb(PropAction):
    foot: vec3
    top: vec3

    def perform(self, pilot: Pilot) -> None:
        prop = prop_called(pilot, self.prop)
        out = glm.normalize(horizontal(self.foot - self.top))
        put(pilot, self.prop, self.foot + out * prop.radius, self.top)
        pilot.wait(0.4)
        for target in (prop.position, self.top):
            pilot.do("jump")
            pilot.go(target)
            land(pilot)

    def describe(self, pilot: Pilot) -> str:
        return f"Use {self.it(pilot)} as a step up to {names.place(self.top)}."


@dataclass(frozen=True)
class Throw(PropAction):
    spot: vec3
    yaw: float
    pitch: float
    running: bool  # With a jump, and then back to the spot.
    lands: vec3

    def perform(self, pilot: Pilot) -> None:
        hold(pilot, self.prop)
        yaw, scale = self.yaw + pilot.jitter(5), pilot.player.scale
        ahead = turned(yaw) * FORWARD
        walk_to(pilot, self.spot - ahead * (RUN_UP * scale * self.running))
        pilot.face(turned(yaw, self.pitch + pilot.jitter(6)) * FORWARD)
        pilot.wait(0.6)
        if self.running:
            pilot.wait(0.12, "forward")
            pilot.do("tick 1 forward+jump")
        if not pilot.world.hands.hold:
            raise Failed("the prop was dropped")
        pilot.do("fire a")
        if self.running:
            pilot.do("until grounded back")
            pilot.go(self.spot)

    def describe(self, pilot: Pilot) -> str:
        how = " with a running jump" if self.running else ""
        return f"Throw {self.it(pilot)}{how}, to land near {names.place(self.lands)}."


def propose(now: Situation) -> Iterator[Proposal]:
    graph = now.terrain.graph
    for prop in now.props_at_hand:
        under = now.load_under(prop)
        if under or (prop.type in REDIRECTS and not prop.held):
            yield Proposal(Take(prop.id), (("take", prop.type, under),), 0.5)
        for key, load in now.offers.of(Load):
            top = load.box.centre + UP * load.box.half.z
            if key != under and now.spot_near(top + UP * prop.radius, prop.radius) != NOWHERE:
                others = [each for each in now.world.props.present if now.load_under(each) == key]
                needless = any(map(load.suits, others)) or not load.suits(prop)  # Unless the two add up.
                effort = 0.5 * bool(under) + 3.0 * needless
                yield Proposal(Put(prop.id, key, top), (moved_prop_fact(now, prop, key),), effort)
        if kind := REDIRECTS.get(prop.type):
            yield from _redirections(now, prop, kind)
        if not prop.kind.round:
            highest = HOP_HEIGHT * now.scale + 2 * prop.half_height
            below = (
                (graph.regions_of(graph.next) == now.region.number) & ~graph.joined & (graph.rise > -highest)
            )
            tops, ways = np.nonzero(below[:, ::2] & (graph.rise[:, ::2] < 0))
            for number in np.unique(graph.region[tops]).tolist():
                if (region := now.terrain.region(number)).area >= SMALL_AREA:
                    edge = np.flatnonzero(graph.region[tops] == number)
                    top_node, way = tops[edge[len(edge) // 2]], 2 * ways[edge[len(edge) // 2]]
                    climb = Climb(prop.id, graph.point(graph.next[top_node, way]), graph.point(top_node))
                    yield Proposal(climb, place_facts(region), 1.0 + region.dullness)


def _redirections(now: Situation, prop: Prop, kind: str) -> Iterator[Proposal]:
    region, graph, physics = now.region, now.terrain.graph, now.world.space.physics
    spots = [spot for spot in _lit_spots(now, prop, kind) if region.holds(graph.nearest(spot, 0))]
    for key, target in now.offers.of(Target):
        if target.kind != kind:
            continue
        end = target.pose.position + target.pose.forward * 0.05
        options: list[tuple[float, int, vec3]] = []
        for spot in spots:
            centre = spot + UP * prop.half_height
            way = glm.normalize(centre - end)
            behind = spot + horizontal(way) * (PLACING_DISTANCE * now.scale + prop.radius)
            squareness = glm.dot(way, target.pose.forward)
            level = abs(centre.z - end.z) < 0.45 and region.holds(graph.nearest(behind, 0))
            if level and squareness > 0.2 and not physics.ray(centre, end, Stops.LASERS):
                options.append((0.03 * glm.distance(centre, end) - squareness, len(options), spot))
        for rank, (_, _, spot) in enumerate(sorted(options)[:9:4]):
            yield Proposal(Put(prop.id, key, spot, end), (("turn light to", key),), rank * 1.5)


def _lit_spots(now: Situation, prop: Prop, kind: str) -> Iterator[vec3]:
    """Points of a floor where that light would strike the prop."""
    graph, world = now.terrain.graph, now.world
    for key, stream in now.offers.of(Stream):
        if stream.kind == kind:
            element = next(each for each in world.elements if each.spec.key == key)
            first = next(paths_of(now, stream)).legs
            for pose, length in [*first, *((beam.pose, beam.length) for beam in element.beams[len(first) :])]:
                for along in np.arange(1.0, min(length, 60.0), 0.5).tolist():
                    point = pose.position + pose.forward * along
                    node = graph.nearest(point - UP * prop.half_height, 0, 0.4)
                    if node != NOWHERE and 0.05 < point.z - graph.points[node, 2] < 1.9 * prop.half_height:
                        yield vec3(point.xy, graph.points[node, 2])
    if any(sun.kind == kind for _, sun in now.offers.of(Sunshine)):
        light, points = world.sunlight, now.region.points
        shafts = light.shafts()
        normals = [light.to_sun, *(-shaft.direction for shaft in shafts)]
        for spot in map(vec3, points[:: len(points) // 1500 + 1].tolist()):
            if any(light.strength_on([spot + UP * prop.half_height], normal, shafts) for normal in normals):
                yield spot


def propose_throws(now: Situation) -> Iterator[Proposal]:
    region, on_button = now.region, bool(now.load_under(now.player))
    for prop in now.props_at_hand:
        size = round(prop.radius, 2)
        key = "throws", region.number, size, round(prop.scale, 2)
        if on_button:
            throws = _throws(now, prop, np.array([tuple(now.player.feet)]), FINE_HEADINGS, FINE_PITCHES)
        else:
            nodes = region.viewpoints[:: len(region.viewpoints) // THROW_SPOTS + 1]
            throws = now.terrain.kept(
                key, partial(_throws, now, prop, region.graph.points[nodes], THROW_HEADINGS, THROW_PITCHES)
            )
        for zone, effort, *how in throws:
            # Stepping off a button may cut off zones that can be walked to now.
            if zone != prop_zone(now, now.player.feet) and (on_button or not _can_walk_to(now, how[-1])):
                yield Proposal(Throw(prop.id, *how), (moved_prop_fact(now, prop, zone),), effort)


def _can_walk_to(now: Situation, point: vec3) -> bool:
    return now.region.holds(now.terrain.graph.nearest(point))


def _throws(
    now: Situation, prop: Prop, spots: np.ndarray, headings: int, angles: tuple[int, ...]
) -> list[tuple]:
    """For each zone that it can land in, up to three throws that land it far from the edges."""
    terrain, scale, radius = now.terrain, now.scale, round(prop.radius, 2)
    layout = replace(
        terrain.layout, boxes=(*terrain.layout.boxes, *(t.box for _, t in now.offers.of(Threshold)))
    )
    field = terrain.kept(("prop field", radius), lambda: now.survey.field(layout, radius, 2 * radius))
    table = np.array(
        [
            (*spot, 360 * turn / headings, pitch, running)
            for spot, turn, pitch, running in product(spots.tolist(), range(headings), angles, (0, 1))
        ]
    )
    yaws, pitches, running = np.radians(table[:, 3]), np.radians(table[:, 4]), table[:, 5:6]
    ahead = np.column_stack([-np.sin(yaws), np.cos(yaws), np.zeros(len(table))])

    def aimed(pitch: np.ndarray) -> np.ndarray:
        return ahead * np.cos(pitch)[:, None] + np.sin(pitch)[:, None] * (0, 0, 1)

    eyes = table[:, :3] + (0, 0, EYE_HEIGHT * scale - radius)
    starts = eyes + aimed(pitches - math.radians(HOLD_DIP)) * (HOLD_GAP * scale + radius)
    speed = THROW_SPEED * scale**0.5 / max(prop.scale / scale, 1.0)
    velocities = aimed(pitches) * speed + running * (
        ahead * WALK_SPEED * scale + (0, 0, JUMP_SPEED * scale**0.5)
    )
    landings = fly(field, starts, velocities, Steering.none(len(table)), 1.0)

    home = now.survey.home(1.0).graph
    resting = landings.feet + landings.velocities * (0.15, 0.15, 0)
    nodes = home.nodes_under(landings.feet)
    zones = home.regions_of(nodes)
    usable = (zones != NOWHERE) & field.is_free(starts) & field.is_free((eyes + starts) / 2)
    usable &= home.area[zones] >= SMALL_AREA
    graph = terrain.graph
    run_from, run_to = (
        graph.nodes_under(table[:, :3] + ahead * running * far * scale) for far in (-RUN_UP, 1)
    )
    usable &= (run_from != NOWHERE) & (run_to != NOWHERE)
    cramped = (graph.margin[run_from] > 0) & ~graph.open[run_from].any(axis=1)  # A held prop jams on a wall.
    badness = (
        3.0 * cramped
        + 0.01 * np.abs(table[:, 4] - 45)
        + 1.5 * home.margin[nodes]
        + 2.0 * (home.regions_of(home.nodes_under(resting)) != zones)
        + running[:, 0]
    )
    badness += 1.5 * ~np.isnan(landings.first_wall[:, 0]) + 0.05 * np.hypot(*landings.velocities[:, :2].T)
    found = []
    for zone in np.unique(zones[usable]).tolist():
        rows = np.flatnonzero(usable & (zones == zone))
        for rank, row in enumerate(rows[np.argsort(badness[rows], kind="stable")][:7:3].tolist()):
            x, y, z, yaw, pitch, run = table[row].tolist()
            found.append(
                (
                    zone,
                    1.2 + rank + 2 * now.survey.home(1.0).region(zone).dullness,
                    vec3(x, y, z),
                    yaw,
                    pitch,
                    bool(run),
                    vec3(*landings.feet[row]),
                )
            )
    return found
