"""The whole state of a world as plain data, and a fresh world made from that."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from pyglm import glm
from pyglm.glm import quat, vec3

from game.errors import UserError
from game.geometry.opening import Opening
from game.geometry.polygons import area_vectors
from game.geometry.pose import UP, Pose
from game.level import rays
from game.level.faces import dots
from game.level.spec import LevelSpec
from game.sim.gun.gun import COLOURS
from game.sim.player import placing
from game.sim.player.carrying import Hold
from game.sim.props import passage
from game.sim.props.prop import Prop
from game.sim.units import LARGEST, SMALLEST
from game.sim.world import World

VERSION = 1

# The attributes that are kept just as they are. Each comes back as the type that a fresh world has there.
_WORLD = ("ticks", "completed", "deaths", "checkpoint")
_GUN = ("gives", "last_shot", "portals_shot")
_PLAYER = (
    *("position", "velocity", "scale", "safe", "crossings", "grounded", "ground_height"),
    *("air_ticks", "jump_ticks", "wedged_ticks", "launched", "stride", "came_by"),
)
_VIEW = ("yaw", "pitch", "lean", "sway", "stiff")
_PROP = ("velocity", "spin", "passes_player", "jammed", "falling_ticks", "poised_ticks")
_HOLD = ("grip", "snagged_ticks")

Data = dict[str, Any]


class SnapshotError(UserError):
    """A saved state cannot be restored."""


def take(world: World) -> Data:
    player, hold, gun = world.player, world.hands.hold, world.gun
    return {
        "version": VERSION,
        "level": world.level.digest,
        "world": _fields(world, _WORLD),
        "player": _fields(player, _PLAYER) | {"mouth": player.mouth and player.mouth.name},
        "view": _fields(player.view, _VIEW),
        "gun": _fields(gun, _GUN),
        "portals": {
            colour: {"pose": _plain(face.opening.pose), "at": face.opened_at, "placed": colour in gun.placed}
            for colour in COLOURS
            if (face := gun.face(colour))
        },
        "props": [_take_prop(prop, prop in world.props.present) for prop in world.props.all],
        "hold": hold and _fields(hold, _HOLD) | {"prop": hold.prop.id, "by": [f.name for f in hold.between]},
        "elements": world.machinery.save(),
    }


def restore(level: LevelSpec, data: Data) -> World:
    if not isinstance(data, dict) or not isinstance(data.get("version"), int):
        raise SnapshotError("The saved state is damaged. Start the chamber again.")
    if data["version"] != VERSION:
        raise SnapshotError("The saved state is from another version of the game. Update the game.")
    if data.get("level") != level.digest:
        raise SnapshotError(f"{level.path.name} has changed since it was saved. Start the chamber again.")
    world = World(level)
    try:
        _restore(world, data)
    except (AttributeError, IndexError, KeyError, OverflowError, TypeError, ValueError):
        raise SnapshotError("The saved state is damaged. Start the chamber again.") from None
    return world


def carry_over(old: World, level: LevelSpec) -> World:
    """A fresh run of a level that its author has changed, with the player and their portals kept."""
    world = World(level)
    world.funnelling, world.righting_speed = old.funnelling, old.righting_speed
    for colour in COLOURS:
        if (face := old.gun.face(colour)) and colour not in old.gun.placed:
            hit = world.gun.cast(face.centre + face.normal * 0.1, face.centre - face.normal * 0.1)
            if hit and (opening := world.gun.fitted(colour, hit, face.opening.up, settle=False)):
                world.gun.open(colour, opening, -1e9)
    player = world.player
    _set_fields(player, _fields(old.player, ("position", "velocity", "scale")))
    _set_fields(player.view, _fields(old.player.view, ("yaw", "pitch")))
    player.grounded = False
    player.find_mouth(vec3())
    below = world.space.physics.ray(player.position, vec3(player.position.xy, world.space.floor))
    buried = _among_backs(level, player.position) and not _among_backs(old.level, player.position)
    if buried or placing.depth(player) > player.radius or (below is None and old.player.grounded):
        player.arrive(world.checkpoint)
    placing.free(player, UP)
    player.remember()
    return world


def _among_backs(level: LevelSpec, point: vec3) -> bool:
    """Whether most of what can be seen from there is the backs of faces, as it is inside a solid."""
    corners, ways = level.solids.triangles, rays.scatter(24)
    hits = rays.Triangles(corners).cast(np.array(point, np.float64), ways, 100.0)[1]
    return bool((dots(area_vectors(corners[hits[hits >= 0]]), ways[hits >= 0]) > 0).sum() > len(ways) * 0.4)


def _take_prop(prop: Prop, present: bool) -> Data:
    return _fields(prop, _PROP) | {
        "type": prop.type,
        "home": prop.home and _plain(prop.home),
        "pose": _plain(Pose(prop.position, prop.rotation, prop.scale)) if present else None,
        "away_ticks": prop.away_ticks,
        "mouth": prop.mouth.name if present and prop.mouth else None,
    }


def _restore(world: World, data: Data) -> None:
    player, props, faces = world.player, world.props, world.space.portals.faces
    _set_fields(world, data["world"], _WORLD)
    _set_fields(world.gun, data["gun"], _GUN)
    for colour in COLOURS:
        if portal := data["portals"].get(colour):
            world.gun.open(colour, Opening(_like(Pose(), portal["pose"])), _like(0.0, portal["at"]))
            if portal["placed"]:
                world.gun.placed.add(colour)
    # Bodies come last, so that no door or gate on its way to its saved state disturbs them.
    props.clear()
    world.machinery.load(data["elements"])
    for saved in data["props"]:
        prop = props.create(saved["type"], saved["home"] and _like(Pose(), saved["home"]))
        if saved["pose"] is None:
            props.send_away(prop, max(_like(0, saved["away_ticks"]), 0))
            continue
        props.bring(prop, _like(Pose(), saved["pose"]))
        _set_fields(prop, saved, _PROP)
        prop.mouth = saved["mouth"] and faces[saved["mouth"]]
        passage.find_mouth(prop, world.space, afresh=True)
    _set_fields(player, data["player"], _PLAYER)
    _set_fields(player.view, data["view"], _VIEW)
    _check_scale(player.scale)
    player.mouth = data["player"]["mouth"] and faces[data["player"]["mouth"]]
    player.ground = None
    player.remember()
    if saved := data["hold"]:
        held = {prop.id: prop for prop in props.present}[saved["prop"]]
        hold = Hold(player, held, [faces[name] for name in saved["by"]])
        _set_fields(hold, saved, _HOLD)
        world.hands.take(hold)
    world.bumper.follow()
    world.machinery.load(data["elements"])  # Again, for the beams that end on bodies.


def _fields(thing: object, names: tuple[str, ...]) -> Data:
    return {name: _plain(getattr(thing, name)) for name in names}


def _set_fields(thing: object, data: Data, names: tuple[str, ...] = ()) -> None:
    for name in names or data:
        setattr(thing, name, _like(getattr(thing, name), data[name]))


def _plain(value: Any) -> Any:
    if isinstance(value, Pose):
        return [_plain(value.position), _plain(value.rotation), value.scale]
    if isinstance(value, quat):
        return [value.w, value.x, value.y, value.z]
    return list(value) if isinstance(value, vec3) else value


def _like(model: Any, value: Any) -> Any:
    """Undoes `_plain`. It lets nothing by that could bring the physics down."""
    if isinstance(model, Pose):
        position, rotation, scale = value
        return Pose(_like(vec3(), position), _like(quat(), rotation), _check_scale(_like(0.0, scale)))
    if isinstance(model, vec3 | quat):
        parts = [_like(0.0, part) for part in value]
        if len(parts) != len(model) or (len(parts) == 4 and abs(glm.length(quat(*parts)) - 1) > 0.01):
            raise ValueError(value)
        return type(model)(*parts)
    if isinstance(model, float) and isinstance(value, int | float) and math.fabs(value) <= 1e9:
        return float(value)
    if isinstance(model, float) or type(value) is not type(model):
        raise ValueError(value)
    return value


def _check_scale(scale: float) -> float:
    if not SMALLEST <= scale <= LARGEST:
        raise ValueError(scale)
    return scale
