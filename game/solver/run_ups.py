"""Ways to be entering a portal at some speed: from the ground, or by falling through portals again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.sim.units import GRAVITY
from game.solver.entries import Approach, Entry, entries
from game.solver.envelopes import FUNNEL, Envelope, Return, envelopes, speed_class
from game.solver.plaster import Site, thinned
from game.solver.situation import Situation

EXITS_A_PATCH, EXITS_APART = 6, 2.5
ENTRIES_A_SPEED, WALK_IN_PATCHES = 3, 9
MOST_PUMPS, PUMPS_A_SPEED, MOST_SHOTS_IN_FLIGHT = 12, 2, 4
SHOT_SECONDS = 0.15  # The least that a person needs for each shot in flight.
SHOT_EFFORT, SHOT_IN_FLIGHT_EFFORT = 0.15, 0.5

Hop = tuple[Site, Site]  # In, and out.


@dataclass(frozen=True)
class RunUp:
    approach: Approach
    hops: tuple[Hop, ...]  # Those before `entry`.
    entry: Site
    velocity: vec3  # In the axes of the exit, which is still to be chosen.
    effort: float
    exits: tuple[Site, ...]
    shots_in_flight: int = 0

    def envelopes(self, now: Situation) -> Iterator[tuple[Site, Envelope]]:
        floors = [site for site in now.survey.plaster.sites(self.entry.size) if site.is_floor]
        return zip(self.exits, envelopes(now.terrain, self.exits, self.velocity, floors), strict=True)

    def must_shoot_in_flight(self, exit_: Site) -> bool:
        return bool(self.hops) and exit_ not in self.hops[-1]


def from_the_ground(now: Situation, size: float, portals: Iterable[Site], near: vec3) -> list[RunUp]:
    """For each speed: those of the open `portals` that give it, and the nearest entry of a few patches."""
    open_, shootable = [site for site in portals if abs(site.size - size) < 1e-3], now.shootable(size)
    exits = (*open_, *thinned(shootable, EXITS_A_PATCH, EXITS_APART))
    found = [(effort_of(entry, near, now.scale), entry) for entry in entries(now, open_)]
    found += [(effort_of(entry, near, now.scale) + SHOT_EFFORT, entry) for entry in entries(now, shootable)]
    by_speed: dict[tuple[str, int], dict[tuple[int, bool], tuple[float, Entry]]] = defaultdict(dict)
    for effort, entry in sorted(found, key=lambda each: each[0]):
        alike = by_speed[entry.approach.kind, speed_class(entry.velocity.y)]
        is_open = entry.site in open_
        if is_open or len(alike) < (WALK_IN_PATCHES if entry.approach.kind == "walk" else ENTRIES_A_SPEED):
            alike.setdefault((entry.site.patch, is_open), (effort, entry))
    return [
        RunUp(entry.approach, (), entry.site, entry.velocity, effort, now.partners(entry.site, exits))
        for alike in by_speed.values()
        for effort, entry in alike.values()
    ]


def effort_of(entry: Entry, near: vec3, scale: float) -> float:
    approach = entry.approach
    skills = (approach.kind != "walk") + approach.jump + _from_a_height(approach, entry.site)
    return 0.3 * skills + 0.01 * glm.distance(approach.spot, near) / scale


def pumped(now: Situation, size: float, first: list[RunUp]) -> list[RunUp]:
    """Breadth first: each flight that can end on plaster is a new, and perhaps faster, way in."""
    level_entries = {
        (entry.site, entry.approach.jump): entry.approach
        for entry in entries(now, now.shootable(size))
        if entry.site.is_floor and not _from_a_height(entry.approach, entry.site)
    }
    kept: dict[tuple[int, bool], dict[tuple[int, int], RunUp]] = defaultdict(dict)
    runs = first
    for _ in range(MOST_PUMPS):
        longer = [each for run in runs for each in _returning(now, run, level_entries)]
        runs = []
        for run, back in sorted(longer, key=lambda each: each[0].effort):
            alike = kept[speed_class(glm.length(run.velocity)), run.velocity.z > 3]
            patches = (run.hops[-1][1].patch, run.entry.patch)
            if len(alike) < PUMPS_A_SPEED and patches not in alike:
                alike[patches] = replace(run, exits=_exits_in_flight(now, run, back))
                runs.append(alike[patches])
    return [run for alike in kept.values() for run in alike.values()]


def _from_a_height(approach: Approach, site: Site) -> bool:
    return approach.kind == "fall" and approach.spot.z > site.centre.z + 0.5


def _returning(
    now: Situation, run: RunUp, level_entries: dict[tuple[Site, bool], Approach]
) -> Iterator[tuple[RunUp, Return]]:
    """The run-up, one hop longer. Its exits are not yet filled in."""
    steps_in = not run.hops and run.entry.is_floor and not _from_a_height(run.approach, run.entry)
    for exit_, envelope in run.envelopes(now):
        for back in envelope.returns:
            approach, entry = run.approach, run.entry
            there = level_entries.get((back.site, approach.jump)) if steps_in else None
            onward = glm.normalize(back.across) if glm.length(back.across) > 1 else None
            facing_on = replace(back.site, top=onward)  # Then the speed across it becomes speed upward.
            if there and not back.site.overlaps(exit_):  # One may as well begin where one comes back to.
                approach, entry = there, facing_on
            floor = next(
                (site for site in (entry, exit_) if back.site.holds(site.opening, FUNNEL)), facing_on
            )
            new_floor = floor not in (entry, exit_)
            shots = new_floor + run.must_shoot_in_flight(exit_)
            if (
                back.seconds > SHOT_SECONDS * (2 * new_floor + 1)
                and (not new_floor or now.colours)
                and run.shots_in_flight + shots <= MOST_SHOTS_IN_FLIGHT
            ):
                effort = run.effort + 0.2 + SHOT_IN_FLIGHT_EFFORT * shots + (1 - back.ease)
                x, _, z = glm.conjugate(floor.opening.pose.rotation) * back.across if floor.top else vec3()
                hops, velocity = (*run.hops, (entry, exit_)), vec3(-x, back.speed, z)
                yield RunUp(approach, hops, floor, velocity, effort, (), run.shots_in_flight + shots), back


def _exits_in_flight(now: Situation, run: RunUp, back: Return) -> tuple[Site, ...]:
    """A portal that is out already, and, given time, whatever shows from the middle of the flight."""
    (entry, exit_), floor = run.hops[-1], run.entry
    exits = [site for site in (exit_, entry) if not site.overlaps(floor)][:1]
    if len(now.colours) == 2 and back.seconds > SHOT_SECONDS * (2 if floor in (entry, exit_) else 4):
        middle = glm.mix(exit_.centre + exit_.normal, floor.centre, 0.5)
        eye = glm.round(vec3(middle.xy, floor.centre.z + back.speed**2 / (4 * GRAVITY)) + UP)
        seen = now.sight.shootable([eye], now.survey.aims(floor.size))
        exits += [site for site in thinned(seen, EXITS_A_PATCH // 2, EXITS_APART) if not site.overlaps(floor)]
    return tuple(exits)
