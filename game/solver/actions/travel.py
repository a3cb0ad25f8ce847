"""Going through the gun's portals: walking in, flinging, and falling through again for more speed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from typing import ClassVar

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP
from game.sim.units import GRAVITY, horizontal
from game.solver import names
from game.solver.actions.base import Move, Proposal, to_region
from game.solver.entries import Approach, entries
from game.solver.envelopes import Arrival, speed_class
from game.solver.facts import place_facts
from game.solver.flight import fall_seconds
from game.solver.pilot import Pilot
from game.solver.plaster import Site
from game.solver.run_ups import (
    SHOT_EFFORT,
    SHOT_IN_FLIGHT_EFFORT,
    SHOT_SECONDS,
    Hop,
    RunUp,
    effort_of,
    from_the_ground,
    pumped,
)
from game.solver.sight import Aims
from game.solver.situation import Failed, Situation
from game.solver.skills.entering import walk_in
from game.solver.skills.flying import fall_into, land_near, leave_portal, steer_over
from game.solver.skills.handling import hold
from game.solver.skills.shooting import link, shoot_from_here
from game.solver.streams import catches

OPTIONS_A_REGION = 3
MOST_FLIGHTS_LOOKED_FROM = 60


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
class _Option:
    effort: float
    run: RunUp
    exit: Site
    arrival: Arrival

    @property
    def travel(self) -> Travel:
        return Travel(
            None, self.run.approach, (*self.run.hops, (self.run.entry, self.exit)), self.arrival.point
        )

    @property
    def patches(self) -> tuple[int, ...]:
        return tuple(site.patch for hop in self.travel.hops for site in hop)

    def eyes(self) -> list[vec3]:
        """A few points of the last flight, as if it were not steered."""
        start, end, seconds = self.exit.centre, self.arrival.point + UP, self.arrival.seconds
        return [
            glm.mix(start, end, t) + UP * (0.75 + GRAVITY / 2 * seconds**2 * t * (1 - t))
            for t in (0.3, 0.5, 0.7)
        ]


_Options = dict[int, list[_Option]]  # By the region that they end in, easiest first.


def propose(now: Situation) -> Iterator[Proposal]:
    portals = [*now.portals.values()]
    for size in now.passable_sizes:
        yield from _proposals(
            now, _options(now, from_the_ground(now, size, portals, now.player.feet), portals)
        )
    if len(now.sizes) > 1:
        yield from _resizings(now)


def propose_pumps(now: Situation) -> Iterator[Proposal]:
    """This takes long, so it leaves out what differs between visits: where one stands, and spare portals."""

    def plan(size: float) -> tuple[_Options, _Options]:
        first = from_the_ground(now, size, now.fixed_portals, now.region.middle)
        return _options(now, first, now.fixed_portals), _options(now, pumped(now, size, first), ())

    for size in now.passable_sizes:
        single, repeated = now.terrain.kept(("pumps", size, now.outlook), partial(plan, size))
        yield from _proposals(now, repeated)
        yield from _catches_in_flight(now, single)
        yield from _catches_in_flight(now, repeated)


def _options(now: Situation, runs: Iterable[RunUp], portals: Collection[Site]) -> _Options:
    options: _Options = defaultdict(list)
    here = now.region.number
    for run in runs:
        for exit_, envelope in run.envelopes(now):
            effort = run.effort + SHOT_IN_FLIGHT_EFFORT * run.must_shoot_in_flight(exit_)
            effort += SHOT_EFFORT * (not run.hops and exit_ not in portals)
            effort += 0.4 * exit_.is_floor  # One must steer off it, and then walk round it.
            for arrival in envelope.arrivals:
                if arrival.region != here:
                    options[arrival.region].append(
                        _Option(
                            effort + 1.5 * (1 - arrival.ease) + 0.1 * arrival.seconds, run, exit_, arrival
                        )
                    )
    return {region: sorted(ways, key=lambda way: way.effort) for region, ways in options.items()}


def _proposals(now: Situation, options: _Options) -> Iterator[Proposal]:
    """For each region, the easiest few ways that differ, and the easiest from each patch."""
    for number, ways in options.items():
        region = now.terrain.region(number)
        exits: set[tuple[int, str, int]] = set()
        left_behind: set[int] = set()
        for option in ways:
            run = option.run
            kind = option.exit.patch, run.approach.kind, speed_class(run.velocity.y)
            if (kind in exits or len(exits) >= OPTIONS_A_REGION) and run.entry.patch in left_behind:
                continue
            exits.add(kind)
            left_behind.add(run.entry.patch)
            travel = option.travel
            for proposal in to_region(
                now, travel, region, option.effort, patches=option.patches, keeps=run.entry.patch
            ):
                # Firing throws a prop, so none can be carried past a shot in flight.
                if len(set(travel.hops)) == 1 or proposal.action == travel:
                    yield proposal


def _catches_in_flight(now: Situation, options: _Options) -> Iterator[Proposal]:
    """Flights from which a portal can be left in a beam, since the flight itself takes both."""
    for catch in catches(now) if len(now.colours) == 2 else ():
        aims = Aims([catch.site])
        for number, ways in options.items():
            region = now.terrain.region(number)
            long = [way for way in ways if way.arrival.seconds > 4 * SHOT_SECONDS]
            seeing = (way for way in long[:MOST_FLIGHTS_LOOKED_FROM] if now.sight.shootable(way.eyes(), aims))
            for way in islice(seeing, 0 if region.dullness else OPTIONS_A_REGION):
                yield Proposal(
                    way.travel, place_facts(region), way.effort - 1, way.patches, leaving=catch.site
                )


def _resizings(now: Situation) -> Iterator[Proposal]:
    """In at one size and out at another, close by."""
    for size_in in (size for size in now.sizes if 1.8 * now.scale <= 2.5 * size):
        walks = [entry for entry in entries(now, now.shootable(size_in)) if entry.approach.kind == "walk"]
        entry = min(walks, key=lambda entry: effort_of(entry, now.player.feet, now.scale), default=None)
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
