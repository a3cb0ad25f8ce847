"""Notices a body that tries a gun portal and does not fit. It changes nothing in the world."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import FORWARD, UP
from game.sim.command import TICK
from game.sim.events import Event, EventKind
from game.sim.gun.gun import COLOURS, Gun
from game.sim.misfit import Misfit, Reason
from game.sim.player.player import Player
from game.sim.portals import PortalFace
from game.sim.props.prop import Prop
from game.sim.size_limits import within_limits

NEAR = 0.6  # Radii between a body and the wall.
APPROACHING = 0.5  # m/s.
FACING = 0.5  # The cosine of the angle between the player's heading and the way in.


def update(gun: Gun, player: Player, props: Sequence[Prop], time: float) -> None:
    """Call once a tick, after the bodies have moved. Sets `gun.misfit`."""
    before = gun.misfit
    found = list(_misfits(gun, player, props, time))
    # The one that is showing goes on, or two bodies at one portal would take turns.
    again = (each for each, _ in found if before and each == replace(before, ticks_left=each.ticks_left))
    if same := next(again, None):
        gun.misfit = same
    elif found:
        gun.misfit, position = found[0]
        player.emit(Event(EventKind.MISFIT, position, gun.misfit.body))
    elif before:
        lasts = before.ticks_left > 1 and not _just_linked(gun, time)
        gun.misfit = replace(before, ticks_left=before.ticks_left - 1) if lasts else None


def _misfits(gun: Gun, player: Player, props: Sequence[Prop], time: float) -> Iterator[tuple[Misfit, vec3]]:
    for colour in COLOURS:
        face = gun.face(colour)
        if face is None or not face.is_open:
            continue
        if player.mouth is face and player.wedged and face.distance(player.position) < player.radius / 2:
            yield Misfit("no_room", player.type, colour), player.position
        elif _touches(player, face) and _player_tries(player, face) and not player.fits(face):
            yield Misfit(_reason(player, face), player.type, colour), player.position
        for prop in props:
            if (
                _touches(prop, face)
                and not prop.fits(face)
                and (_prop_tries(prop, face) or _just_linked(gun, time))
            ):
                yield Misfit(_reason(prop, face), prop.type, colour), prop.position


def _just_linked(gun: Gun, time: float) -> bool:
    return any(face.opened_at == time for face in map(gun.face, COLOURS) if face)


def _touches(body: Player | Prop, face: PortalFace) -> bool:
    if glm.distance(body.position, face.centre) > face.bound + 5 * body.bound + 0.1:
        return False  # Most bodies are far off, and this is quick.
    height = face.distance(body.position)
    if not 0 < height < 2 * body.half_height + body.radius * NEAR + 0.1:
        return False
    # A tall player's centre may be above a low portal, so it is the nearest point of their spine that counts.
    spine = body.half_height - body.radius
    point = body.position + UP * glm.clamp(face.centre.z - body.position.z, -spine, spine)
    near = height - body.extent(face.normal) < body.radius * NEAR
    return near and face.opening.covers(point, body.radius / 2)


def _player_tries(player: Player, face: PortalFace) -> bool:
    """Walking along a wall, past a portal, is not a try."""
    return abs(face.normal.z) > 0.5 or -glm.dot(player.view.heading * FORWARD, face.normal) > FACING


def _prop_tries(prop: Prop, face: PortalFace) -> bool:
    """One that only lies on a floor portal is not trying."""
    closing = face.distance(prop.was_at) - face.distance(prop.position)
    return prop.held or (prop.awake and closing > APPROACHING * TICK)


def _reason(body: Player | Prop, face: PortalFace) -> Reason:
    opening = face.opening
    if within_limits(body.scale, face) or body.radius > opening.half_width:
        return "too_large"
    if face.through.scale < 1:
        return "at_smallest"
    return "at_largest" if body.extent(opening.up) <= opening.half_height else "too_large"
