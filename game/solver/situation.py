"""A world as the planner sees it: where the player can go, and what they can shoot at and pick up."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import cached_property

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import PORTAL_HEIGHT, PORTAL_SIZES
from game.geometry.pose import UP
from game.sim.collision.solids import BoxSolid
from game.sim.elements.affordances import Launch, Load, Plaster, Ride
from game.sim.elements.element import stands_on
from game.sim.elements.element_context import MovingBody, Stops
from game.sim.gun.gun import COLOURS
from game.sim.player.carrying import LARGEST_CARRIED, REACH
from game.sim.props.prop import Prop
from game.sim.world import World
from game.solver.offers import Offers
from game.solver.plaster import Site
from game.solver.sight import Aims, Sight
from game.solver.survey import Survey, layout_of
from game.solver.terrain import EYE_HEIGHT, Region, Terrain
from game.solver.walk_graph import NOWHERE

COMFORTABLE_REACH = 1.2


class Failed(Exception):
    """What was tried cannot be done, or went wrong."""


class Situation:
    """It is true only until the world is next stepped."""

    def __init__(self, world: World, survey: Survey) -> None:
        self.world, self.survey, self.player = world, survey, world.player
        self.scale = float(f"{world.player.scale:.3g}")
        self.offers = Offers(world)

    @cached_property
    def terrain(self) -> Terrain:
        return self.survey.terrain(layout_of(self.world, self.offers, self.scale))

    @cached_property
    def node(self) -> int:
        node = self.terrain.graph.nearest(self.player.feet)
        node = self.terrain.graph.nearest(self.player.feet, 4, 1.4) if node == NOWHERE else node
        if node == NOWHERE:
            raise Failed("the player is nowhere that one can stand")
        return node

    @cached_property
    def region(self) -> Region:
        return self.terrain.region(int(self.terrain.graph.region[self.node]))

    @cached_property
    def _sight_key(self) -> tuple[tuple, tuple]:
        space = self.world.space
        moving = {key for key, ride in self.offers.of(Ride) if ride.moving}
        blockers = [
            s.box for s in space.solids if s.stops & Stops.SHOTS and s.fills_box and s.key not in moving
        ]
        gates = [(f.opening, f.through) for f in space.portals.open if f.style == "gate" and f.enterable]
        return tuple(sorted(blockers, key=repr)), tuple(gates)

    @cached_property
    def sight(self) -> Sight:
        return Sight(self.survey.rays, *self._sight_key)

    @cached_property
    def colours(self) -> list[str]:
        """Those that the player can shoot."""
        return [colour for colour in COLOURS if self.world.gun.gives in ("both", colour)]

    @cached_property
    def sizes(self) -> tuple[float, ...]:
        return PORTAL_SIZES if self.world.gun.sized else (1.0,)

    @cached_property
    def passable_sizes(self) -> list[float]:
        """The size nearest the usual that the player fits, and any smaller that they fit too."""
        fitting = [size for size in self.sizes if 1.8 * self.scale <= PORTAL_HEIGHT * size]
        return [size for size in fitting if size <= 1][::-1] or fitting[:1]

    @cached_property
    def portals(self) -> dict[str, Site]:
        faces = (face for colour in COLOURS if (face := self.world.gun.face(colour)))
        return {face.name: self.survey.plaster.site_of(face.opening) for face in faces}

    @cached_property
    def fixed_portals(self) -> tuple[Site, ...]:
        """Those that could not be put back from here."""
        patches = {site.patch for site in self.shootable()}
        return tuple(
            s for colour, s in self.portals.items() if colour not in self.colours or s.patch not in patches
        )

    @property
    def outlook(self) -> Hashable:
        """All that decides which portals can be had in this terrain, and how they can be entered."""
        offers = (*self.offers.of(Plaster), *self.offers.of(Launch))
        return (
            self.region.number,
            self._sight_key,
            tuple(self.colours),
            self.sizes,
            self.fixed_portals,
            offers,
        )

    def shootable(self, size: float = 1.0) -> list[Site]:
        """From anywhere in the region."""
        if not self.colours:
            return []
        region, aims = self.region, self.survey.aims(size)
        key = "shootable", region.number, size, self._sight_key
        sites = self.terrain.kept(
            key, lambda: self.sight.shootable([*map(region.eye, region.viewpoints)], aims)
        )
        offered = (Site(each.point, each.normal, size) for _, each in self.offers.of(Plaster))
        return sites + [site for site in offered if self.can_shoot(site)]

    def can_shoot(self, site: Site) -> bool:
        region, aims = self.region, Aims([site])
        key = "can shoot", region.number, site, site.aims, self._sight_key
        return bool(self.colours) and self.terrain.kept(
            key, lambda: bool(self.sight.viewpoints_of(region.eyes, aims).any())
        )

    def colour_at(self, site: Site) -> str | None:
        """Of the portal that is there already."""
        return next((colour for colour, open_ in self.portals.items() if site.holds(open_.opening)), None)

    def colours_for(self, one: Site, other: Site) -> tuple[str, str] | None:
        """Which portal to have at each site, keeping those that are in place. None if the gun cannot."""
        choices = [
            (one_colour, other_colour)
            for one_colour, other_colour in (COLOURS, COLOURS[::-1])
            if all(
                colour in self.colours or self.colour_at(site) == colour
                for site, colour in ((one, one_colour), (other, other_colour))
            )
        ]
        kept = self.colour_at(one), self.colour_at(other)
        return max(choices, key=lambda pair: (pair[0] == kept[0]) + (pair[1] == kept[1]), default=None)

    def partners(self, site: Site, others: Iterable[Site]) -> tuple[Site, ...]:
        """Those that could have the other portal, with one at `site`."""
        both = len(self.colours) == len(COLOURS)
        return tuple(
            each for each in others if not site.overlaps(each) and (both or self.colours_for(site, each))
        )

    def spot_near(self, point: vec3, radius: float = 0.0) -> int:
        """A node of the region from which something that size is within reach, or NOWHERE."""
        region, scale = self.region, self.scale
        offsets = region.points - tuple(point)
        across = np.hypot(offsets[:, 0], offsets[:, 1])
        within = np.hypot(across, offsets[:, 2] + EYE_HEIGHT * scale) < (REACH - 0.25) * scale + radius
        near = np.flatnonzero(within & (across > radius * 1.5 + 0.4 * scale))
        nodes = region.nodes[near]
        badness = (
            np.abs(across[near] - radius - COMFORTABLE_REACH * scale) / scale
            + 0.3 * region.graph.margin[nodes]
        )
        badness += 0.3 * np.linalg.norm(region.points[near] - tuple(self.player.feet), axis=1) / scale
        for node in nodes[np.argsort(badness, kind="stable")[:60]].tolist():
            hit = self.world.space.physics.ray(region.eye(node), point)
            if hit is None or glm.distance(hit.point, point) <= radius:
                return node
        return NOWHERE

    @cached_property
    def props_at_hand(self) -> list[Prop]:
        """One of each kind that the player could pick up. Where it rests is part of its kind."""
        found: dict[tuple[str, float, str], Prop] = {}
        near_first = sorted(
            self.world.props.present,
            key=lambda p: (not p.held, glm.distance(p.position, self.player.position)),
        )
        for prop in near_first:
            kind = prop.type, round(prop.scale, 2), self.load_under(prop)
            liftable = kind not in found and prop.scale <= LARGEST_CARRIED * self.scale
            if liftable and (prop.held or self.spot_near(prop.position, prop.radius) != NOWHERE):
                found[kind] = prop
        return list(found.values())

    def load_under(self, body: MovingBody) -> str:
        return next((key for key, load in self.offers.of(Load) if stands_on(body, load.box, 0.1)), "")

    @cached_property
    def rides(self) -> str:
        """The key of the element that the player stands on, if it is one that moves."""
        ground = self.player.ground
        keys = [key for key, _ in self.offers.of(Ride)]
        return ground.key if isinstance(ground, BoxSolid) and ground.key in keys else ""

    def solid_of(self, key: str) -> BoxSolid:
        return next(solid for solid in self.world.space.solids if solid.key == key)

    def node_on(self, solid: BoxSolid) -> int:
        """On the middle of its top."""
        top = max(corner.z for corner in solid.box.corners())
        graph, middle = self.terrain.graph, vec3(solid.box.centre.xy, top)
        node = graph.nearest(middle, 1, 0.2)
        return (
            graph.nearest(solid.box.centre + UP * 0.1, 1, solid.box.half.z + 0.2) if node == NOWHERE else node
        )
