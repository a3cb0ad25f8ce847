"""Sending something else through the portals: a beam, sunlight, a bridge, or whatever falls."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import ClassVar

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import Opening, crossing, portal_opening
from game.geometry.pose import UP, Pose, facing
from game.sim.collision.physics import Hit
from game.sim.elements.affordances import Stream, Sunshine, Target
from game.sim.elements.element_context import Stops
from game.solver import names
from game.solver.actions.base import Action, Proposal
from game.solver.facts import Fact, link_fact, prop_zone, signals_of
from game.solver.pilot import Pilot
from game.solver.plaster import Site, thinned
from game.solver.situation import Failed, Situation
from game.solver.skills.shooting import shoot, shoot_from_here
from game.solver.skills.walking import land, walk_to
from game.solver.streams import Catch, catches, on_diverted_floor, site_at, site_under, trace
from game.solver.terrain import SMALL_AREA
from game.solver.walk_graph import NOWHERE

OFF_TARGET = 0.45
HEADINGS = 12
FALLING_SECONDS = 2.0
SUN_SITES_A_PATCH = 2


@dataclass(frozen=True)
class Divert(Action):
    moves_portals: ClassVar = True

    what: str
    entry: Site
    exit: Site
    seconds: float = 0.0  # To wait for it.
    standing: vec3 | None = None  # The last shot is from here, to drop on to the new beam.

    def perform(self, pilot: Pilot) -> None:
        colours = pilot.now.colours_for(self.entry, self.exit)
        if colours is None:
            raise Failed("the gun cannot shoot that portal")
        if self.standing:
            shoot(pilot, self.entry, colours[0])
            walk_to(pilot, self.standing)
            if not shoot_from_here(pilot, self.exit, colours[1]):
                raise Failed("the plaster does not show")
            pilot.wait(0.1)
            land(pilot)
        else:
            shoot(pilot, self.exit, colours[1])
            shoot(pilot, self.entry, colours[0])
        pilot.wait(self.seconds)

    def describe(self, pilot: Pilot) -> str:
        drop = ", and drop on to it" if self.standing else ""
        entry, exit_ = names.site(self.entry), names.site(self.exit)
        return f"Catch {self.what} with a portal on {entry}, and send it out of {exit_}{drop}."


@dataclass(frozen=True)
class Relay(Action):
    """The exit is worked out from where the entry really opened, since a target is small."""

    moves_portals: ClassVar = True

    catch: Catch
    heading: vec3 | None  # Which way to face, for an entry that lies flat.
    exit: Site
    key: str
    target: Pose

    def perform(self, pilot: Pilot) -> None:
        colours = pilot.now.colours_for(self.catch.site, self.exit)
        if colours is None:
            raise Failed("the gun cannot shoot that portal")
        gun, before = pilot.world.gun, signals_of(pilot.world)
        catching = [
            c
            for c in "ab"
            if (f := gun.face(c))
            and f.opening.covers(self.catch.point, -0.05)
            and abs(f.distance(self.catch.point)) < 0.05
        ]
        if (
            catching
            and not self.heading
            and abs(pilot.now.portals[catching[0]].size - self.catch.site.size) < 1e-3
        ):
            colours = catching[0], "b" if catching[0] == "a" else "a"
        else:
            shoot(pilot, self.catch.site, colours[0], self.heading)
        entry = gun.face(colours[0])
        exit_ = entry and _lined_up(pilot.now, self.catch, entry.opening, self.exit, self.target)
        if not exit_:
            raise Failed("no portal lines up with it")
        shoot(pilot, exit_, colours[1], exact=True)
        seconds = self.catch.stream.seconds if self.catch.stream else 0.0
        lit = "on", self.key
        if lit in before or not pilot.wait_until(
            lambda: lit in signals_of(pilot.world), seconds + 0.3, every=6
        ):
            raise Failed("it missed")

    def describe(self, pilot: Pilot) -> str:
        what = pilot.survey.names.element(self.catch.key) + "'s beam" if self.catch.stream else "the sunlight"
        return (
            f"Catch {what} with a portal on {names.site(self.catch.site)}, and send it from "
            f"{names.site(self.exit)} to {pilot.survey.names.element(self.key)}."
        )


def propose(now: Situation) -> Iterator[Proposal]:
    sizes = [(1.0, 1.0), (2.0, 1.0), (1.0, 0.5), (2.0, 0.5), (1.0, 2.0), (0.5, 0.5)][
        : None if len(now.sizes) > 1 else 1
    ]
    for rank, (size_in, size_out) in enumerate(sizes):
        exits = [*(site for site in now.portals.values() if site.size == size_out), *now.shootable(size_out)]
        for catch in [*catches(now, size_in), *_sun_catches(now, size_in)]:
            if now.colour_at(catch.site) or now.can_shoot(catch.site):
                usable = now.partners(catch.site, exits)
                if catch.key == "" or (catch.stream and catch.stream.purpose == "target"):
                    yield from _relays(now, catch, usable, 0.3 * rank)
                elif catch.stream:
                    yield from _walkways(now, catch, catch.stream, usable, 1.0 * rank)
                else:
                    what = f"what falls from {now.survey.names.element(catch.key)}"
                    for site in thinned(usable, 2, 4.0):
                        divert = Divert(what, catch.site, site, FALLING_SECONDS)
                        yield Proposal(
                            divert, (link_fact(catch.key, site),), 1.0 + rank, (catch.site.patch, site.patch)
                        )
        if size_in == 1:
            yield from _trapdoors(now, exits, rank)


def _trapdoors(now: Situation, exits: Sequence[Site], rank: int) -> Iterator[Proposal]:
    """A portal under a prop."""
    for prop in now.world.props.present:
        if (entry := site_under(now, prop)) and now.can_shoot(entry):
            at_hand = now.spot_near(prop.position, prop.radius) != NOWHERE
            usable = now.partners(entry, exits)
            for site in thinned(usable, 2, 4.0, lowest=True):
                floor = _floor_below(now, site)
                gains = (
                    ("drop", prop.type, prop_zone(now, prop.position), prop_zone(now, floor), site.size),
                )
                # After a long fall, it bounces to somewhere else each time.
                effort = 0.3 + 1.5 * at_hand + (site.normal.z > 0.5) + 0.1 * (site.centre.z - floor.z) + rank
                yield Proposal(
                    Divert(f"the {names.label(prop.type)}", entry, site, 0.3),
                    gains,
                    effort,
                    (entry.patch, site.patch),
                )


def _floor_below(now: Situation, site: Site) -> vec3:
    start = site.centre + site.normal * 1.5
    hit = now.world.space.physics.ray(start, start - UP * 100)
    return hit.point if hit else start


def _sun_catches(now: Situation, size: float) -> Iterator[Catch]:
    if now.offers.of(Sunshine):
        light = now.world.sunlight
        sites = [*(site for site in now.portals.values() if site.size == size), *now.shootable(size)]
        lit = [
            site for site in sites if light.strength_on([site.centre + site.normal * 0.05], site.normal, ())
        ]
        for site in thinned(lit, SUN_SITES_A_PATCH, 2.0):
            yield Catch("", site, site.centre, -light.to_sun)


def _relays(now: Situation, catch: Catch, exits: Sequence[Site], effort: float) -> Iterator[Proposal]:
    kinds = [catch.stream.kind] if catch.stream else [sun.kind for _, sun in now.offers.of(Sunshine)]
    entry, on = catch.site, signals_of(now.world)
    headings: list[vec3 | None] = [None]
    if abs(entry.normal.z) > 0.97 and abs(catch.direction.z) < 0.999:
        angles = (2 * math.pi * turn / HEADINGS for turn in range(HEADINGS))
        headings = [vec3(math.cos(angle), math.sin(angle), 0) for angle in angles]
    for key, target in now.offers.of(Target):
        if target.kind not in kinds or ("on", key) in on:
            continue
        found = 0
        for heading, rough in ((heading, rough) for rough in thinned(exits, 1, 0.0) for heading in headings):
            opening = portal_opening(Pose(entry.centre, facing(entry.normal, heading or UP), entry.size))
            site = _lined_up(now, catch, opening, rough, target.pose)
            if (
                site
                and not site.overlaps(entry)
                and (now.colour_at(site) or now.can_shoot(site))
                and found < 4
            ):
                gain = "light", key, site.size / entry.size
                yield Proposal(
                    Relay(catch, heading, site, key, target.pose),
                    (gain,),
                    effort + 0.5 * found,
                    (entry.patch, site.patch),
                )
                found += 1


def _lined_up(now: Situation, catch: Catch, entry: Opening, rough: Site, target: Pose) -> Site | None:
    """The site in the plane of `rough` from which the stream would strike the target."""
    through = crossing(entry, rough.opening)
    start, way = through.point(catch.point), through.direction(catch.direction)
    end = target.position + target.forward * 0.03
    if glm.dot(way, rough.normal) < 0.05 or glm.dot(way, target.forward) > -0.1:
        return None
    length = glm.dot(end - start, rough.normal) / glm.dot(way, rough.normal)
    centre = rough.centre + (end - way * length - start)
    # A broad stream, which is caught at the portal's middle, need only cover the target.
    slack = OFF_TARGET if catch.stream else 0.7 * rough.size
    if length < 0.1 or now.world.space.physics.ray(end - way * (length - 0.1), end, Stops.LASERS):
        return None
    if rough.holds(portal_opening(Pose(centre, facing(rough.normal), rough.size)), 0.1):
        return rough
    for shift in (0.0, 0.3, -0.3):
        site = site_at(now, Hit(0.0, centre + rough.opening.up * shift, rough.normal), rough.size)
        if site and glm.distance(site.centre, centre) < slack:
            return site
    return None


def _walkways(
    now: Situation, catch: Catch, stream: Stream, exits: Sequence[Site], effort: float
) -> Iterator[Proposal]:
    """One exit for each set of zones that the diverted stream would run to or over."""
    home, region = now.terrain.home.graph, now.region
    what, best = now.survey.names.element(catch.key), dict[tuple, tuple[float, Site, vec3 | None]]()
    fleeting = region.points[on_diverted_floor(now, region.points)]
    arriving = Pose(catch.point, facing(catch.direction))
    for site in exits:
        if stream.purpose == "floor" and abs(site.normal.z) > 0.6:
            continue
        start = crossing(catch.site.opening, site.opening) @ arriving
        path = trace(
            now, Pose(start.position + start.forward * 0.05, start.rotation), int(stream.stops), 60.0
        )
        points = np.vstack(
            [np.linspace(tuple(a), tuple(b), int(glm.distance(a, b) * 2) + 2) for a, b in path.segments()]
        )
        gaps = home.field.under(points, 0.4)
        zones, drops = home.regions_of(home.node_of[gaps]), points[:, 2] - home.field.floor[gaps]
        large = (zones != NOWHERE) & (home.area[zones] >= SMALL_AREA)
        served = (
            tuple(np.unique(zones[large]).tolist()),
            tuple(np.unique(zones[large & (drops < 1)]).tolist()),
        )
        standing = None
        if len(fleeting):
            offsets = fleeting[:, None] - points[None, ::2]
            misses = np.where(
                (offsets[:, :, 2] > 0.3), np.hypot(offsets[:, :, 0], offsets[:, :, 1]), np.inf
            ).min(axis=1)
            standing = vec3(*fleeting[misses.argmin()]) if misses.min() < 0.6 else None
        badness = float(drops[large].min()) if large.any() else 9.0
        badness += -1.0 * bool(now.colour_at(site)) + 0.01 * glm.distance(site.centre, now.player.feet)
        if (key := (site.patch, served, standing is None)) not in best or badness < best[key][0]:
            best[key] = badness, site, standing
    for (_, (over, level), _), (_, site, standing) in best.items():
        gains: tuple[Fact, ...] = (link_fact(catch.key, site),)
        patches, extra = (catch.site.patch, site.patch), 1.5 - 0.5 * min(len(over) + len(level), 3)
        if not now.colour_at(site) or not now.colour_at(catch.site):
            yield Proposal(Divert(what, catch.site, site), gains, effort + extra, patches)
            if standing:
                yield Proposal(
                    Divert(what, catch.site, site, 0.0, standing),
                    (("swap", *gains[0]),),
                    effort + extra,
                    patches,
                )
