"""Going through the gun's portals: walking in, flinging, and falling through again for more speed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import ClassVar

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.sim.units import horizontal
from game.solver import names
from game.solver.actions.base import Move, Proposal, to_region
from game.solver.entries import Approach, Entry, entries
from game.solver.envelopes import Arrival, Envelope, Return, envelopes, speed_class
from game.solver.flight import fall_seconds
from game.solver.pilot import Pilot
from game.solver.plaster import Site, thinned
from game.solver.situation import Failed, Situation
from game.solver.skills.entering import walk_in
from game.solver.skills.flying import fall_into, land_near, leave_portal, steer_over
from game.solver.skills.handling import hold
from game.solver.skills.shooting import link, shoot_from_here

EXITS_A_PATCH, EXITS_APART = 6, 2.5
ENTRIES_A_SPEED = 3
OPTIONS_A_REGION = 3
MOST_PUMPS, PUMPS_A_SPEED, MOST_SHOTS_IN_FLIGHT = 12, 2, 4
SHOT_SECONDS = 0.15  # The least that a person needs for each shot in flight.

Hop = tuple[Site, Site]  # In, and out.


@dataclass(frozen=True)
class Travel(Move):
    moves_portals: ClassVar = True

    approach: Approach
    hops: tuple[Hop, ...]  # Each after the first is a fall into a floor, with no landing between.
    landing: vec3 | None

    def perform(self, pilot: Pilot) -> None:
        player, gun = pilot.player, pilot.world.gun
        colour, _ = link(pilot, *self.hops[0])
        hold(pilot, self.carrying)
        if (face := gun.face(colour)) is None or not face.is_open:
            raise Failed("the portals have closed")
        walk_in(pilot, face, self.approach)
        for entry, exit_ in self.hops[1:]:
            leave_portal(pilot)
            crossings = player.crossings
            colour = _link_in_flight(pilot, entry, exit_)
            fall_into(pilot, gun.face(colour), crossings)
        leave_portal(pilot)
        out_of = player.mouth
        if not player.grounded and self.landing:
            land_near(pilot, self.landing)
        elif player.grounded and out_of and out_of.normal.z < 0.9:
            ahead = player.feet + horizontal(out_of.normal) * (0.6 * player.scale)
            if pilot.now.region.holds(pilot.now.terrain.graph.nearest(ahead, 0)):
                pilot.go(ahead)

    def describe(self, pilot: Pilot) -> str:
        (entry, exit_), carrying = self.hops[0], self.with_prop(pilot)
        how = {"walk": "Walk", "launch": "Take the pad"}.get(
            self.approach.kind, "Jump" if self.approach.jump else "Drop"
        )
        text = f"{how} into a portal on {names.site(entry)}{carrying}, and come out of {names.site(exit_)}."
        for before, (entry, exit_) in zip(self.hops, self.hops[1:], strict=False):
            moved = [site for site in (entry, exit_) if site not in before]
            shots = " and ".join(map(names.site, moved))
            text += f" In flight, shoot {shots}, and fall through again." if moved else " Fall through again."
        flown = self.landing and glm.distance(self.landing, self.hops[-1][1].centre) > 4
        return f"{text} Land at {names.place(self.landing)}." if flown and self.landing else text


def _link_in_flight(pilot: Pilot, entry: Site, exit_: Site) -> str:
    player, colours = pilot.player, pilot.now.colours_for(entry, exit_)
    if colours is None:
        raise Failed("the gun cannot shoot that portal")
    wanted = [
        (site, c) for site, c in zip((entry, exit_), colours, strict=True) if pilot.now.colour_at(site) != c
    ]

    def time_left() -> float:
        return fall_seconds(player.velocity.z, player.feet.z - entry.centre.z)

    if wanted:
        steer_over(pilot, entry.centre, time_left() - SHOT_SECONDS * (len(wanted) + 1))
    while wanted:
        if player.grounded or time_left() < 0.02:
            raise Failed("there was no time to shoot")
        clear = player.mouth is None or player.mouth.distance(player.position) > player.half_height
        if clear and (shot := next((each for each in wanted if shoot_from_here(pilot, *each)), None)):
            wanted.remove(shot)
            pilot.wait(min(SHOT_SECONDS, time_left() / 3) if wanted else 0.0)
        else:
            pilot.wait(0.05)
    return colours[0]


@dataclass(frozen=True)
class _Run:
    """A way to be entering a portal at some speed, with the exit still to be chosen."""

    approach: Approach
    hops: tuple[Hop, ...]
    entry: Site
    velocity: vec3
    effort: float
    exits: tuple[Site, ...]
    shots_in_flight: int = 0


@dataclass(frozen=True)
class _Option:
    effort: float
    run: _Run
    exit: Site
    arrival: Arrival


def propose(now: Situation) -> Iterator[Proposal]:
    for size in now.passable_sizes:
        yield from _proposals(now, _options(now, _first_runs(now, size)))
    if len(now.sizes) > 1:
        yield from _resizings(now)


def propose_pumps(now: Situation) -> Iterator[Proposal]:
    for size in now.passable_sizes:
        yield from _proposals(now, _options(now, _pumped(now, _first_runs(now, size), size)))


def _open_sites(now: Situation, size: float) -> list[Site]:
    return [site for site in now.portals.values() if abs(site.size - size) < 1e-3]


def _first_runs(now: Situation, size: float) -> list[_Run]:
    """For each speed: the portals that are open, and the nearest entry of each of a few patches."""
    open_, shootable = _open_sites(now, size), now.shootable(size)
    exits = (*open_, *thinned(shootable, EXITS_A_PATCH, EXITS_APART))
    by_speed: dict[tuple[str, int], list[_Run]] = defaultdict(list)
    for entry in [*entries(now, open_), *entries(now, shootable)]:
        usable = tuple(
            site for site in exits if not entry.site.overlaps(site) and now.colours_for(entry.site, site)
        )
        run = _Run(entry.approach, (), entry.site, entry.velocity, _effort(now, entry), usable)
        by_speed[entry.approach.kind, speed_class(entry.velocity.y)].append(run)
    runs = []
    for (kind, _), alike in by_speed.items():
        patches: dict[tuple[int, bool], _Run] = {}
        for run in sorted(alike, key=lambda run: run.effort):
            patches.setdefault((run.entry.patch, run.entry in open_), run)
        runs += [*patches.values()][: 3 * ENTRIES_A_SPEED if kind == "walk" else ENTRIES_A_SPEED]
    return runs


def _effort(now: Situation, entry: Entry) -> float:
    approach = entry.approach
    drop = approach.spot.z - entry.site.centre.z if approach.kind == "fall" else 0.0
    effort = 0.3 * (approach.kind != "walk") + 0.3 * approach.jump + 0.3 * (drop > 1)
    effort += 0.01 * glm.distance(approach.spot, now.player.feet) / now.scale
    return effort + 0.15 * (now.colour_at(entry.site) is None)


def _envelopes(now: Situation, run: _Run) -> list[Envelope]:
    floors = [site for site in now.survey.plaster.sites(run.entry.size) if site.is_floor]
    return envelopes(now.terrain, run.exits, run.velocity, floors)


def _pumped(now: Situation, first: list[_Run], size: float) -> list[_Run]:
    """Breadth first: each flight that can end on plaster is a new, and perhaps faster, way in."""
    kept: dict[int, list[_Run]] = defaultdict(list)
    runs, drop_ins = (
        first,
        {
            (e.site, e.approach.jump): e
            for e in entries(now, now.shootable(size))
            if e.site.is_floor and abs(e.approach.spot.z - e.site.centre.z) < 0.5
        },
    )
    for _ in range(MOST_PUMPS):
        found: dict[int, list[tuple[float, _Run, Site, Return]]] = defaultdict(list)
        for run in runs:
            for exit_, envelope in zip(run.exits, _envelopes(now, run), strict=True):
                for back in envelope.returns:
                    start = run
                    if not run.hops and (run.entry, run.approach.jump) in drop_ins:
                        # One might as well begin at the floor that one will come back to.
                        if (same := drop_ins.get((back.site, run.approach.jump))) and not back.site.overlaps(
                            exit_
                        ):
                            start = replace(run, approach=same.approach, entry=same.site)
                    shots = _shots(start, exit_, back.site)
                    if back.seconds > SHOT_SECONDS * (2 * shots + 1) and (not shots or len(now.colours) == 2):
                        effort = (
                            start.effort
                            + 0.2
                            + 0.5 * shots
                            + (1 - back.ease)
                            + 0.5 * bool(run.hops and exit_ != run.hops[-1][1])
                        )
                        found[speed_class(back.speed)].append((effort, start, exit_, back))
        runs = []
        for speed, options in found.items():
            for effort, run, exit_, back in sorted(options, key=lambda option: option[0]):
                if len(kept[speed]) < PUMPS_A_SPEED and all(
                    (other.hops[-1][1].patch, other.entry.patch) != (exit_.patch, back.site.patch)
                    for other in kept[speed]
                ):
                    if further := _again(now, run, exit_, back, effort):
                        kept[speed].append(further)
                        runs.append(further)
    return [run for alike in kept.values() for run in alike]


def _shots(run: _Run, exit_: Site, floor: Site) -> int:
    return int(not any(floor.holds(site.opening, 1.0) for site in (run.entry, exit_)))


def _again(now: Situation, run: _Run, exit_: Site, back: Return, effort: float) -> _Run | None:
    floor = next((site for site in (run.entry, exit_) if back.site.holds(site.opening, 1.0)), back.site)
    shots = run.shots_in_flight + _shots(run, exit_, floor) + bool(run.hops and exit_ not in run.hops[-1])
    if shots > MOST_SHOTS_IN_FLIGHT:
        return None
    exits = [site for site in (exit_, run.entry) if not site.overlaps(floor)][:1]
    if now.colours and back.seconds > SHOT_SECONDS * (2 * _shots(run, exit_, floor) + 2):
        peak = max(exit_.centre.z, floor.centre.z + back.speed**2 / 30 * 0.7)
        eye = glm.mix(exit_.centre + exit_.normal, floor.centre, 0.5)
        eye = glm.round(vec3(eye.xy, (peak + floor.centre.z) / 2) + UP)
        seen = now.sight.shootable([eye], now.survey.aims(floor.size))
        exits += [site for site in thinned(seen, EXITS_A_PATCH // 2, EXITS_APART) if not site.overlaps(floor)]
    return _Run(
        run.approach,
        (*run.hops, (run.entry, exit_)),
        floor,
        vec3(0, back.speed, 0),
        effort,
        tuple(exits),
        shots,
    )


def _options(now: Situation, runs: Iterable[_Run]) -> dict[int, list[_Option]]:
    options: dict[int, list[_Option]] = defaultdict(list)
    here = now.region.number
    for run in runs:
        for exit_, envelope in zip(run.exits, _envelopes(now, run), strict=True):
            moved = exit_ not in run.hops[-1] if run.hops else now.colour_at(exit_) is None
            effort = run.effort + moved * (0.5 if run.hops else 0.15)
            for arrival in envelope.arrivals:
                if arrival.region != here:
                    options[arrival.region].append(
                        _Option(
                            effort + 1.5 * (1 - arrival.ease) + 0.1 * arrival.seconds, run, exit_, arrival
                        )
                    )
    return options


def _proposals(now: Situation, options: dict[int, list[_Option]]) -> Iterator[Proposal]:
    """For each region, the easiest few ways that differ, and the easiest from each patch."""
    for number, ways in options.items():
        region = now.terrain.region(number)
        exits: set[tuple[int, str, int]] = set()
        left_behind: set[int] = set()
        for option in sorted(ways, key=lambda option: option.effort):
            run = option.run
            kind = option.exit.patch, run.approach.kind, speed_class(run.velocity.y)
            if (kind in exits or len(exits) >= OPTIONS_A_REGION) and run.entry.patch in left_behind:
                continue
            exits.add(kind)
            left_behind.add(run.entry.patch)
            hops = (*run.hops, (run.entry, option.exit))
            travel = Travel(None, run.approach, hops, option.arrival.point)
            patches = tuple(site.patch for hop in hops for site in hop)
            for proposal in to_region(
                now, travel, region, option.effort, patches=patches, keeps=run.entry.patch
            ):
                # Firing throws a prop, so none can be carried past a shot in flight.
                if len(set(hops)) == 1 or proposal.action == travel:
                    yield proposal


def _resizings(now: Situation) -> Iterator[Proposal]:
    """In at one size and out at another, close by."""
    for size_in in (size for size in now.sizes if 1.8 * now.scale <= 2.5 * size):
        walks = [entry for entry in entries(now, now.shootable(size_in)) if entry.approach.kind == "walk"]
        entry = min(walks, key=lambda entry: _effort(now, entry), default=None)
        for size_out in now.sizes:
            scale = now.scale * size_out / size_in
            if entry is None or size_out == size_in or not 0.249 < scale < 4.01:
                continue
            apart = [
                site
                for site in now.shootable(size_out)
                if not site.overlaps(entry.site) and abs(site.normal.z) < 0.5
            ]
            lowest = sorted(
                apart, key=lambda site: site.centre.z + 0.05 * glm.distance(site.centre, now.player.feet)
            )
            best: dict[int, Site] = {}
            for site in lowest:
                best.setdefault(site.patch, site)
            for rank, site in enumerate(best.values()):
                travel = Travel(None, entry.approach, ((entry.site, site),), None)
                patches = entry.site.patch, site.patch
                yield Proposal(travel, (("resize", scale, site.patch),), 0.5 + 0.4 * rank, patches)
                for prop in now.props_at_hand:
                    gain = "resize", prop.type, round(prop.scale * size_out / size_in, 2)
                    yield Proposal(replace(travel, carrying=prop.id), (gain,), 0.5 + 0.4 * rank, patches)
