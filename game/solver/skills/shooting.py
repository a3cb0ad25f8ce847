"""Finding a place to shoot from, and putting portals where they are wanted."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.solver.heightfield import Flags, Numbers
from game.solver.pilot import Pilot
from game.solver.plaster import SAME_PLACE, Site
from game.solver.sight import Aims
from game.solver.situation import Failed, Situation
from game.solver.skills.handling import hold
from game.solver.skills.walking import walk_to
from game.solver.streams import in_a_beam, on_diverted_floor

STEADY_DEGREES = 1.3  # A good shot still hits when it is this far off.
NUDGE = 1.6  # How far from its site a portal may settle, in portal sizes.
MOST_TRIED = 25


def link(pilot: Pilot, entry: Site, exit_: Site) -> tuple[str, str]:
    """The far one is shot first: the way to see the near one may lead off a button."""
    colours = pilot.now.colours_for(entry, exit_)
    if colours is None:
        raise Failed("the gun cannot shoot that portal")
    shoot(pilot, exit_, colours[1])
    shoot(pilot, entry, colours[0], entry.top)
    return colours


def shoot(pilot: Pilot, site: Site, colour: str, heading: vec3 | None = None, exact: bool = False) -> None:
    """`heading` is the way to face, which turns a portal on a floor."""
    face = pilot.world.gun.face(colour)
    turned_so = face and (heading is None or glm.dot(face.opening.up, heading) > 0.95)
    if face and turned_so and site.holds(face.opening, 0.1 if exact else SAME_PLACE):
        return
    hold(pilot, None)
    site = site if exact else _varied(pilot, site)
    if heading or not _is_good_place(pilot, site):
        walk_to(pilot, _viewpoint(pilot, site, heading))
    if not shoot_from_here(pilot, site, colour):
        raise Failed("the plaster does not show")


def shoot_from_here(pilot: Pilot, site: Site, colour: str) -> bool:
    """False, with nothing done, if the site does not show."""
    aim, gun = pilot.now.sight.aim_at(pilot.player.eye, Aims([site])), pilot.world.gun
    if aim is None:
        return False
    if gun.size != site.size:
        pilot.do(f"size {site.size:g}")
    pilot.look(aim)
    pilot.do(f"fire {colour}")
    face = gun.face(colour)
    if face is None or not site.holds(face.opening, NUDGE):
        raise Failed("the portal did not open there")
    return True


def _varied(pilot: Pilot, site: Site) -> Site:
    if not pilot.wobble:
        return site
    aim = site.opening.at(pilot.jitter(0.5), pilot.jitter(0.4))
    return replace(site, centre=aim, aims=(site.centre, *site.aims))


def _is_good_place(pilot: Pilot, site: Site) -> bool:
    now, player = pilot.now, pilot.player
    if now.load_under(player) or now.rides:  # Stepping off would change things.
        return now.sight.aim_at(player.eye, Aims([site])) is not None
    return (
        not (pilot.wobble and pilot.random.random() < 0.5)
        and not _is_underfoot(site, player.feet, now.scale)
        and not _unwise(now, np.array([tuple(player.feet)]))[0]
        and _is_steady(pilot, player.eye, site)
    )


def _viewpoint(pilot: Pilot, site: Site, heading: vec3 | None) -> vec3:
    now = pilot.now
    region, aims = now.region, Aims([site])
    eyes, nodes = region.eyes, np.array(region.viewpoints)
    ways = tuple(site.centre) - eyes
    badness = np.linalg.norm(eyes - tuple(pilot.player.eye), axis=1) + 0.4 * np.linalg.norm(ways, axis=1)
    badness += region.graph.margin[nodes] + 100 * _unwise(now, region.graph.points[nodes])
    badness += [pilot.jitter(4.0) for _ in nodes]
    if heading:
        badness -= 200 * (ways[:, :2] @ tuple(heading.xy)) / (np.hypot(ways[:, 0], ways[:, 1]) + 1e-6)
    seeing = np.flatnonzero(now.sight.viewpoints_of(eyes, aims))
    best_first = nodes[seeing[np.argsort(badness[seeing], kind="stable")]].tolist()
    best_first = [node for node in best_first if not _is_underfoot(site, region.graph.point(node), now.scale)]
    for node in best_first[: 1 if heading else MOST_TRIED]:
        if _is_steady(pilot, region.eye(node), site):
            return region.graph.point(node)
    for node in best_first:
        if now.sight.aim_at(region.eye(node), aims):
            return region.graph.point(node)
    raise Failed("the plaster shows from nowhere here")


def _unwise(now: Situation, feet: Numbers) -> Flags:
    return on_diverted_floor(now, feet) | in_a_beam(now, feet)


def _is_underfoot(site: Site, feet: vec3, scale: float) -> bool:
    return site.normal.z > 0.5 and glm.distance(feet, site.centre) < 1.5 * site.size + 0.3 * scale


def _is_steady(pilot: Pilot, eye: vec3, site: Site) -> bool:
    """Whether a shot that is a little off still lands near the middle."""
    if pilot.now.sight.aim_at(eye, Aims([replace(site, aims=())])) is None:
        return False
    way = site.centre - eye
    spread = (
        glm.length(way) * glm.radians(STEADY_DEGREES) / max(-glm.dot(glm.normalize(way), site.normal), 0.05)
    )
    corners = (
        site.opening.at(x * min(spread, 0.7), z * min(spread, 0.7))
        for x, z in ((1, 0), (-1, 0), (0, 1), (0, -1))
    )
    around = [Site(corner, site.normal) for corner in corners]
    return spread < 0.9 * site.size and len(pilot.now.sight.shootable([eye], Aims(around))) == len(around)
