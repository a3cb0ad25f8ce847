"""All that a world holds, found by walking its objects. It knows nothing of what a snapshot keeps."""

import dataclasses
import enum

import msgspec
from pyglm.glm import quat, vec3

from game.sim.collision.space import BoxSolid
from game.sim.portals import PortalFace
from game.sim.props.prop import Prop

# Attributes that need not come back from a save. Any other must, so a new one is covered.
LINKS = {
    *("level", "space", "physics", "player", "props", "gun", "hands", "gates", "elements", "player_proxy"),
    *("emit", "part", "node", "core", "kind", "twin", "spec", "wiring", "context", "signals"),
}
SETTINGS = {"funnelling", "righting_speed"}
THIS_TICK_ALONE = {
    *("events", "passed", "was_at", "eye_was_at", "lean_was", "rotation_was", "wedged", "touched", "inside"),
}
FOUND_AFRESH = {"ground", "beams"}  # What they lead to is compared by playing on.


def contents(world):
    """By path, such as "player.view.yaw"."""
    found = {}
    roots = {"world": world, "player": world.player, "gun": world.gun, "hands": world.hands}
    for name, thing in (roots | world.elements._elements).items():
        _walk_attributes(thing, name, found)
    for prop in world.props.all:
        if prop in world.props.present:
            _walk_attributes(prop, f"prop {prop.id}", found)
        else:
            _walk((prop.type, prop.home, prop.away_ticks), f"absent prop {prop.id}", found)
    for name, face in world.space.portals.faces.items():
        _walk(face.portal, f"face {name}", found)
    _walk(sorted(world.space.solids, key=lambda solid: (solid.key, *solid.box.centre)), "solids", found)
    return found


def differences(one, other, within=1e-4):
    def same(a, b):
        return abs(a - b) <= within if isinstance(a, float) and isinstance(b, float) else a == b

    paths = sorted({*one, *other})
    return {p: (one.get(p), other.get(p)) for p in paths if not same(one.get(p, ...), other.get(p, ...))}


def flattened(value):
    found = {}
    _walk(value, "", found)
    return found


def _walk_attributes(thing, path, found):
    for name, value in vars(thing).items():
        if name[0] != "_" and name not in LINKS | SETTINGS | THIS_TICK_ALONE | FOUND_AFRESH:
            _walk(value, f"{path}.{name}", found)


def _walk(value, path, found):
    match value:
        case None | bool() | int() | float() | str() | enum.Enum():
            found[path] = value
        case PortalFace():
            found[path] = value.name
        case Prop():
            found[path] = value.id
        case BoxSolid():
            _walk((value.key, value.box, value.stops), path, found)
        case set():
            found[path] = sorted(value)
        case list() | tuple() | vec3() | quat():
            _walk(dict(enumerate(value)), path, found)
        case dict():
            for key, each in value.items():
                _walk(each, f"{path}.{key}", found)
        case msgspec.Struct():
            _walk(msgspec.structs.asdict(value), path, found)
        case _ if dataclasses.is_dataclass(value):
            _walk(
                {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}, path, found
            )
        case _:
            _walk_attributes(value, path, found)
