"""Exports the world's state: a Moment for the picture and the sound, and the state as JSON."""

from __future__ import annotations

from typing import Any

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import Pose, turned
from game.sim.command import TICK
from game.sim.gun.gun import COLOURS
from game.sim.moment import Body, Hands, Moment
from game.sim.player.body import MOUTH_MARGIN
from game.sim.player.player import Player
from game.sim.player.sight import sight
from game.sim.player.view import limited_pitch
from game.sim.portals import PortalFace, pose_between_ticks
from game.sim.props.prop import Prop
from game.sim.sunlight.occlusion import MIRRORS
from game.sim.world_parts import WorldParts

STILL_GROUNDED_TICKS = 8  # Bumps shorter than this do not start the falling animation.


def moment(world: WorldParts, alpha: float, yaw: float, pitch: float) -> Moment:
    with world.space.portals.between_ticks(alpha):
        return _moment(world, alpha, yaw, pitch)


def _moment(world: WorldParts, alpha: float, yaw: float, pitch: float) -> Moment:
    player, view, elements = world.player, world.player.view, world.elements
    yaw, pitch = view.yaw + yaw, limited_pitch(view.pitch + pitch)
    looking = turned(yaw, pitch) * glm.slerp(player.lean_was, view.lean, alpha)
    eye, _ = sight(player, glm.mix(player.eye_was_at, player.eye, alpha), looking)
    centre = Pose(glm.mix(player.was_at, player.position, alpha), turned(yaw), player.scale)
    props = tuple(_body(prop, _between_ticks(prop, alpha), 0.0) for prop in world.props.present)
    return Moment(
        time=max(world.time - (1 - alpha) * TICK, 0.0),
        eye=eye,
        player=_body(player, centre, MOUTH_MARGIN * player.scale),
        hands=Hands(
            gun=world.gun.gives,
            last_shot=world.gun.last_shot,
            carrying=world.hands.hold is not None,
            grounded=player.air_ticks < STILL_GROUNDED_TICKS,
            pitch=pitch,
            size=world.gun.size if world.gun.sized else None,
            misfit=world.gun.misfit,
        ),
        portals=tuple(face.portal for _, face in sorted(world.space.portals.faces.items())),
        props=props,
        states=elements.states(alpha),
        beams=elements.beams(),
        prompt=elements.prompt(),
        parts={name: pose_between_ticks(part, alpha) for name, part in world.space.parts.items()},
        to_sun=world.sunlight.to_sun,
        shafts=world.sunlight.shafts([(prop.id, prop.pose) for prop in props if prop.type in MIRRORS]),
    )


def state(world: WorldParts) -> dict[str, Any]:
    player = world.player
    return {
        "time": round(world.time, 6),
        "completed": world.completed,
        "deaths": world.deaths,
        "player": {
            "position": _rounded_list(player.position),
            "velocity": _rounded_list(player.velocity + player.ground_velocity),
            "scale": round(player.scale, 5),
            "crossings": player.crossings,
            "yaw": round(player.view.yaw, 3),
            "pitch": round(player.view.pitch, 3),
            "grounded": player.grounded,
        },
        "portals": {colour: _portal_state(world.gun.face(colour)) for colour in COLOURS},
        "props": [
            {
                "type": prop.type,
                "position": _rounded_list(prop.position),
                "velocity": _rounded_list(prop.velocity),
                "id": prop.id,
                "scale": round(prop.scale, 5),
                "held": prop.held,
            }
            for prop in world.props.present
        ],
    }


def _between_ticks(prop: Prop, alpha: float) -> Pose:
    """A prop at rest gives exactly the same pose whatever `alpha` is, so its shadow stays cached."""
    position, rotation = prop.position, prop.rotation
    if alpha != 1 and prop.awake:
        position = prop.was_at + (position - prop.was_at) * alpha
        rotation = (
            rotation if rotation == prop.rotation_was else glm.slerp(prop.rotation_was, rotation, alpha)
        )
    return Pose(position, rotation, prop.scale)


def _body(body: Player | Prop, pose: Pose, margin: float) -> Body:
    face, velocity = body.mouth, body.velocity
    if body.passed and (came_from := body.passed[-1].exit).is_open and came_from.distance(pose.position) < 0:
        # It crossed during this tick, but later than this instant.
        face, velocity = came_from.exit, came_from.carry_velocity(pose.position, velocity)
        pose = came_from.through @ pose
    reaches = face is not None and face.distance(pose.position) < body.extent(face.normal) + margin
    inside = face.linked_portal if face and reaches else None
    return Body(body.id, body.type, pose, velocity, inside, body.coat if isinstance(body, Prop) else "")


def _portal_state(face: PortalFace | None) -> dict[str, Any] | None:
    if face is None:
        return None
    return {
        "position": _rounded_list(face.centre),
        "normal": _rounded_list(face.normal),
        "up": _rounded_list(face.opening.up),
        **({"scale": scale} if (scale := face.opening.pose.scale) != 1 else {}),
    }


def _rounded_list(vector: vec3) -> list[float]:
    return [round(value, 5) + 0.0 for value in vector]  # Adding zero turns -0.0 into 0.0.
