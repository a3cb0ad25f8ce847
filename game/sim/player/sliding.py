"""Moves a capsule a short way, then out of whatever that put it in.

A move is always under half the radius, so the spine never reaches a surface and the way out is never in
doubt. A move that cannot be resolved is refused, so the capsule is never left inside anything.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field

from pyglm import glm
from pyglm.glm import dot, vec3

from game.geometry.pose import UP, ZERO
from game.sim.collision.capsule import WALKABLE, Contact
from game.sim.player.surroundings import TOUCHING, Surroundings
from game.sim.units import horizontal

STEP_HEIGHT = 0.36
TRIES = 10
FURTHEST_PUSH = 1.5  # Radii. To end up beyond a wall would take two.
HEAD_ON = 0.6  # The share of the velocity that must be into a portal for its rim to guide rather than stop.


@dataclass(slots=True)
class Slide:
    position: vec3
    met: list[Contact] = field(default_factory=list)  # With the normals that it was pushed along.
    footing: Contact | None = None
    guided: vec3 = field(default_factory=vec3)  # How far a portal's rim moved it.


def fly(around: Surroundings, start: vec3, target: vec3, velocity: vec3) -> Slide | None:
    """Free movement, which slides along anything."""
    slide = Slide(target)
    for _ in range(TRIES):
        worst = _deepest(around.contacts(slide.position))
        if worst is None or worst.gap > -TOUCHING:
            return slide if glm.distance(start, slide.position) < FURTHEST_PUSH * around.radius else None
        if not _guide(slide, worst, around, velocity):
            _push(slide, worst, worst.normal, worst.gap)
    return None


def walk(around: Surroundings, start: vec3, target: vec3, velocity: vec3, highest: float) -> Slide | None:
    """Horizontal movement, which keeps to the ground and climbs onto any floor no higher than `highest`."""
    # Where there is no headroom to climb, the step or the slope is a wall.
    return _walk(around, start, target, velocity, highest, math.inf) or _walk(
        around, start, target, velocity, highest, start.z + TOUCHING
    )


class Standing:
    """Stands in for `walk` with no move. A player at rest asks the same on every tick."""

    def __init__(self) -> None:
        self._asked: object = None
        self._slide: Slide | None = None

    def walk(self, around: Surroundings, start: vec3, velocity: vec3, highest: float) -> Slide | None:
        asked = start, velocity, highest, around.fingerprint()
        if asked != self._asked or self._slide is None or self._slide.met:
            self._asked, self._slide = asked, walk(around, start, start + ZERO, velocity, highest)
        return self._slide


def _walk(
    around: Surroundings, start: vec3, target: vec3, velocity: vec3, highest: float, headroom: float
) -> Slide | None:
    slide = Slide(target)
    for _ in range(TRIES):
        position = slide.position
        contacts = around.contacts(position, around.radius)
        rise, slide.footing = _footing(contacts, position, around, highest)
        if slide.footing is None or position.z + rise > headroom:
            rise = start.z - position.z
        if abs(rise) > TOUCHING:
            slide.position = position + UP * rise
            continue
        worst = _deepest(contacts)
        if worst is None or worst.gap > -2 * TOUCHING:
            return slide if glm.distance(start, position) < FURTHEST_PUSH * around.radius else None
        across = glm.length(horizontal(worst.normal))
        if across < 0.05:
            return None
        if not _guide(slide, worst, around, velocity):
            _push(slide, worst, horizontal(worst.normal) / across, worst.gap / across)
    return None


def clipped(around: Surroundings, velocity: vec3, met: list[Contact]) -> vec3:
    """What is left of a velocity after these contacts: along one, along the crease of two, or nothing."""
    before: vec3 | None = None
    for contact in met:
        normal = contact.normal
        giving_way = min(dot(around.velocity_of(contact.obstacle), normal), 0.0)
        into = dot(velocity, normal) - giving_way
        if into >= 0:
            continue
        velocity = velocity - normal * into
        if before is not None and dot(velocity, before) < -1e-3 and dot(before, normal) < 0.99:
            crease = glm.cross(before, normal)
            velocity = crease * (dot(velocity, crease) / max(glm.length2(crease), 1e-6))
        before = normal
    return velocity


def _deepest(contacts: list[Contact]) -> Contact | None:
    deepest = None
    for contact in contacts:
        if deepest is None or contact.gap < deepest.gap:
            deepest = contact
    return deepest


def _footing(
    contacts: list[Contact], centre: vec3, around: Surroundings, highest: float
) -> tuple[float, Contact | None]:
    """How far up, or down, the capsule must go to rest on a floor; and that floor."""
    radius = around.radius
    best, footing = -radius * 1.05, None
    for contact in contacts:
        if not contact.walkable or contact.point.z > highest or contact.normal.z < -0.05:
            continue
        if contact.on_edge:
            x, y, z = contact.point - (centre - around.spine)
            over = radius * radius * 0.995 - x * x - y * y
            if over <= 0:
                continue
            # The bias lets a face win over the edge of its neighbour.
            rise = z + math.sqrt(radius * radius - x * x - y * y) - 1e-5
        else:
            rise = -contact.gap / max(contact.normal.z, WALKABLE)
        if rise > best:
            best, footing = rise, contact
    return best, footing


def _push(slide: Slide, contact: Contact, normal: vec3, gap: float) -> None:
    way = normal * -gap
    if slide.met:
        # In a tight corner, out of one side is into the other: go along that one instead.
        before = slide.met[-1].normal
        against = dot(before, normal)
        if -0.999 < against < 0:
            way = (normal - before * against) * (-gap / (1 - against * against))
    slide.position = slide.position + way
    slide.met.append(contact._replace(normal=normal))


def _guide(slide: Slide, contact: Contact, around: Surroundings, velocity: vec3) -> bool:
    """A rim that is met head on steers the player in, and costs them no speed."""
    mouth = around.mouth
    if mouth is None or not contact.on_edge or contact.obstacle.owner not in (None, mouth.mount):
        return False
    if mouth.mount and velocity != ZERO:
        velocity = velocity - mouth.velocity_at(slide.position)
    if -dot(velocity, mouth.normal) <= HEAD_ON * glm.length(velocity):
        return False
    if abs(mouth.distance(contact.point)) > 0.1 or not mouth.opening.covers(slide.position):
        return False
    x, _, z = glm.abs(mouth.sheet.local(contact.point)) - mouth.sheet.half
    if abs(max(x, z)) > 0.03:
        return False
    away = contact.normal * (contact.gap + around.radius)
    ahead = dot(away, mouth.normal)
    inward = away - mouth.normal * ahead
    apart = glm.length(inward)
    if apart < 1e-3 or (slide.footing and abs(inward.z) > 0.9 * apart):
        return False
    way = inward / apart
    way = glm.normalize(horizontal(way)) if slide.footing else way
    shift = way * (math.sqrt(max(around.radius**2 - ahead * ahead, 0.0)) - apart)
    shift = shift / dot(way, inward / apart)
    if glm.length(shift) > around.radius * 0.7:
        return False
    slide.position, slide.guided = slide.position + shift, slide.guided + shift
    slide.met.append(contact._replace(normal=way))
    return True
