"""Finds room for the player when something other than their own movement has put them somewhere."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import product

from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.space import BoxSolid, Space
from game.sim.player.body import PlayerBody
from game.sim.player.sliding import fly
from game.sim.player.surroundings import RADIUS, SPINE, Surroundings
from game.sim.portals import PortalFace
from game.sim.units import EVERY_WAY

EMBEDDED = 0.004  # Deeper than this, the player is inside something.
RIM_CLEARANCE = 0.02
SEARCH_STEPS = (0.2, 0.4, 0.7, 1.0, 1.4, 2.0, 3.0)


def depth(player: PlayerBody) -> float:
    """How far the player is inside the level, or a solid that they may not walk through."""
    around = Surroundings(player.space, (), player.position, player.scale, player.mouth, 0.0, player.inside)
    return max((-contact.gap for contact in around.contacts(player.position)), default=0.0)


def free(player: PlayerBody, way_out: vec3) -> None:
    """If they are inside something, moves them to the nearest room that is on their side of every wall.

    If there is none, solids let them through until they are out. If the level itself leaves none, they go
    back to where they last were clear of any portal.
    """
    player.find_mouth(vec3())
    if depth(player) <= EMBEDDED:
        return
    if not _move_to_room(player, way_out):
        player.inside = list(player.space.solids)
        if depth(player) > EMBEDDED and not _move_to_room(player, way_out):
            player.position, player.scale, player.mouth = player.safe.position, player.safe.scale, None
            player.view.sway = player.view.stiff = vec3()
            player.was_at, player.eye_was_at = player.position, player.eye
    player.inside = _solids_around(player)
    player.grounded, player.ground = False, None


def leave_solids(player: PlayerBody) -> None:
    """Call as a tick starts. Eases them out of any solid that they are in, as soon as there is room."""
    player.inside = _solids_around(player)
    if player.inside:
        start, place = player.position, settled(player.space, player.position, player.scale, player.mouth)
        if place is not None and not player.space.portals.crossed(player, start, place):
            player.position, player.inside = place, []
            player.view.sway = player.view.sway + start - place
            player.ground_height += place.z - start.z


def nudge(player: PlayerBody, move: vec3) -> bool:
    """Moves them with a platform, or out of its way. False, with nothing changed, if that would crush."""
    start = player.position
    place = settled(player.space, start + move, player.scale, player.mouth, player.inside)
    crossed = place is not None and player.space.portals.crossed(player, start, place)
    if crossed:  # Only their own movement crosses portals, so they stay at the plane and step through.
        place = settled(player.space, start, player.scale, player.mouth, player.inside)
    if place is None or player.space.portals.crossed(player, start, place):
        return False
    if crossed:
        player.velocity = player.velocity - crossed[0].normal
    player.position, player.ground_height = place, player.ground_height + place.z - start.z
    return True


def at_exit(
    player: PlayerBody, face: PortalFace, position: vec3, scale: float, turned_over: bool
) -> vec3 | None:
    """The nearest place to where its centre came out at which an upright body fits."""
    opening = face.opening
    x, ahead, z = opening.offset(position)
    radius = RADIUS * scale + RIM_CLEARANCE
    room_x = max(opening.half_width - radius - SPINE * scale * abs(opening.right.z), 0.0)
    room_z = max(opening.half_height - radius - SPINE * scale * abs(opening.up.z), 0.0)
    inside = opening.at(glm.clamp(x, -room_x, room_x), glm.clamp(z, -room_z, room_z), ahead)
    spots = [inside, opening.at(0, 0, ahead), inside + face.normal * radius]
    for spot in spots if turned_over else [position, *spots]:
        place = settled(player.space, spot, scale, face, player.inside)
        if place is not None and face.distance(place) > -1e-3 and opening.covers(place):
            return face.keep_in_front(place)
    return None


def settled(
    space: Space, spot: vec3, scale: float, mouth: PortalFace | None, passable: Collection[BoxSolid] = ()
) -> vec3 | None:
    """Where a short push out of the level and its solids leaves a body at `spot`, if one is enough."""
    around = Surroundings(space, (), spot, scale, mouth, RADIUS * scale * 1.5, passable)
    slide = fly(around, spot, spot, vec3())
    return slide.position if slide else None


def spots_near(start: vec3, way_out: vec3, scale: float) -> Iterator[vec3]:
    """Where to look for room, in order."""
    yield start
    for step in SEARCH_STEPS[:4]:
        yield start + way_out * (step * scale)
    # A player waist deep in a floor, under something low, has to go up and then along.
    clear = start + way_out * (SPINE + RADIUS) * scale * 0.8
    for step, centre, way in product(SEARCH_STEPS, (clear, start), EVERY_WAY):
        yield centre + way * (step * scale)


def _move_to_room(player: PlayerBody, way_out: vec3) -> bool:
    """False, with nothing changed, if there is none near."""
    start, mouth, ray = player.position, player.mouth, player.space.physics.ray
    for spot in spots_near(start, way_out, player.scale):
        if spot != start and ray(start + way_out * 0.02, spot):
            continue
        place = settled(player.space, spot, player.scale, mouth, player.inside)
        if place is None or (mouth and mouth.distance(place) < 0) or ray(start + way_out * 0.02, place):
            continue
        player.position = place
        player.find_mouth(vec3())
        if depth(player) <= EMBEDDED:
            player.view.sway = player.view.sway + start - place
            return True
        player.position, player.mouth = start, mouth
    return False


def _solids_around(player: PlayerBody) -> list[BoxSolid]:
    spine, core = SPINE * player.scale, RADIUS * player.scale - EMBEDDED / 2
    if player.mouth is None and not player.space.may_touch_a_solid(player.position, spine, core):
        return []
    around = Surroundings(player.space, (), player.position, player.scale, player.mouth, 0.0)
    return around.sunk_in(player.position, EMBEDDED)
