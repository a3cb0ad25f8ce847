"""A state of play as a set of facts, so that the search can tell what is new."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Hashable
from dataclasses import dataclass

from pyglm.glm import vec3

from game.geometry.pose import UP
from game.level.registry import ELEMENT_TYPES
from game.sim.elements.affordances import Status
from game.sim.props.prop import Prop
from game.sim.world import World
from game.solver.entries import doorsteps
from game.solver.plaster import UNLISTED, Site, thinned
from game.solver.situation import Situation
from game.solver.streams import catches
from game.solver.terrain import Region, Zone

SMALL_PLAYER = 2.0  # Dullness for each halving: the small are slow, and see the same places anew.

Fact = tuple[Hashable, ...]  # Its first item says what sort it is.


@dataclass(frozen=True)
class Summary:
    place: tuple[Fact, ...]  # The zones that the player can walk to.
    puzzle: frozenset[Fact]  # Signals, props, beams and the gun.
    shootable: dict[int, Site]  # One site of each patch.
    dullness: float
    kept: frozenset[int]  # Patches that have a portal which could not be put back from here.

    @property
    def cell(self) -> Hashable:
        """States of one cell are taken to have the same future."""
        return self.place, self.puzzle, self.kept


def summary_of(now: Situation) -> Summary:
    world = now.world
    facts: list[Fact] = [("gun", world.gun.gives, world.gun.sized), *prop_facts(now)]
    facts += signals_of(world)
    facts += [("status", key, status.value) for key, status in now.offers.of(Status)]
    if under := now.rides or now.load_under(world.player):
        facts.append(("standing on", under, round(world.player.feet.z)))

    caught = catches(now)
    for catch in caught:
        for face in world.space.portals.open:
            through = face.style != "gate" and face.sheet.contains(catch.point, 0.05)
            if through and not (catch.stream and catch.stream.purpose == "target"):
                facts.append(link_fact(catch.key, now.portals[face.exit.name]))

    shootable = representatives(now, now.shootable())
    shootable |= {catch.site.patch: catch.site for catch in caught if catch.site.patch in shootable}
    kept = {site.patch for colour, site in now.portals.items() if colour not in world.gun.placed}
    return Summary(
        place_facts(now.region),
        frozenset(facts),
        shootable,
        now.region.dullness + SMALL_PLAYER * max(-math.log2(now.scale), 0.0),
        frozenset(kept - shootable.keys()),
    )


def signals_of(world: World) -> list[Fact]:
    senders = [each for each in world.elements if ELEMENT_TYPES[each.spec.type].word == "sends"]
    return [("on" if each.active else "off", each.spec.key) for each in senders]


def representatives(now: Situation, sites: list[Site]) -> dict[int, Site]:
    """For each patch, a site that can be walked into, or else its highest."""
    chosen = {site.patch: site for site in thinned(sites, 1, 0.0)}
    steps = doorsteps(now.terrain, now.survey.plaster.sites(1.0))
    walked_into = [site for site in sites if site in steps and not steps[site].jump]
    chosen |= {site.patch: site for site in thinned(walked_into, 1, 0.0)}
    return {patch: site for patch, site in chosen.items() if patch != UNLISTED}


def place_facts(region: Region) -> tuple[Fact, ...]:
    return tuple(("at", zone, region.terrain.scale) for zone in region.zones)


def link_fact(key: str, exit_: Site) -> Fact:
    return "link", key, exit_.patch, *(round(value / 2.5) for value in exit_.centre)


def prop_facts(now: Situation) -> list[Fact]:
    """The last item counts like props in one place, since they are interchangeable."""
    counts: Counter[Fact] = Counter()
    facts: list[Fact] = []
    for prop in now.world.props.present:
        counts[fact := _whereabouts(now, prop)] += 1
        facts.append((*fact, counts[fact]))
    return facts


def moved_prop_fact(now: Situation, prop: Prop, to: Zone) -> Fact:
    """What `prop_facts` would say of it there. `to` may be the key of an element that takes a load."""
    fact = "prop", prop.type, _size(prop), to
    others = (other for other in now.world.props.present if other is not prop)
    return *fact, 1 + sum(_whereabouts(now, other) == fact for other in others)


def prop_zone(now: Situation, point: vec3) -> Zone:
    """Props' places are named alike whatever size the player is."""
    return now.survey.home(1.0).zone_at(point)


def _whereabouts(now: Situation, prop: Prop) -> Fact:
    feet = now.player.feet if prop.held else prop.position - UP * prop.half_height
    return "prop", prop.type, _size(prop), now.load_under(prop) or prop_zone(now, feet)


def _size(prop: Prop) -> float:
    return float(f"{prop.scale:.2g}")
