"""Whether anything stands between a point and its light."""

from __future__ import annotations

from functools import cache
from weakref import WeakKeyDictionary

from pyglm import glm
from pyglm.glm import vec3

from game.geometry import polygons
from game.level.registry import types_with
from game.level.spec import LevelSpec
from game.level.sun import stops_sunlight
from game.sim.collision.gate_frames import frame_bars
from game.sim.collision.physics import BODIES, PLAYER, PROPS, Physics, Role, make_collider, mesh_shape
from game.sim.collision.space import Space
from game.sim.elements.element_context import Stops
from game.sim.props.prop import Prop

MIRRORS = types_with("reflects")
MIRROR_RADIUS = 0.25  # Of the disc, for a prop of the usual size.

_MOVING = int(Stops.LASERS) | PROPS | PLAYER
_MOST_SKIPS = 16
_SKIP = 1e-3

_SCENERY: WeakKeyDictionary[LevelSpec, Physics] = WeakKeyDictionary()


def scenery_of(level: LevelSpec) -> Physics:
    """The faces that are drawn opaque, which are not always those that stop a body."""
    if level not in _SCENERY:
        stops = cache(stops_sunlight)
        drawn = (batch.positions[batch.triangles] for batch in level.batches if stops(batch.material))
        triangles = polygons.joined([*drawn, *map(polygons.from_box, frame_bars(level))])
        _SCENERY[level] = physics = Physics()
        if len(triangles):
            physics.attach(make_collider(Role.LEVEL, mesh_shape(triangles), BODIES))
    return _SCENERY[level]


def blocked_by_level(level: LevelSpec, space: Space, point: vec3, light: vec3) -> bool:
    """By the scenery, or by a portal that takes the light elsewhere."""
    return scenery_of(level).ray(point, light) is not None or any(
        face.enterable and face.distance(point) < 0 and face.opening.entered(light, point) is not None
        for face in space.portals.open
    )


def blocked_by_movers(space: Space, point: vec3, light: vec3) -> bool:
    """By the player, an element's solid, or any prop but a mirror."""
    # Both ways, since a ray does not meet the body that it starts in.
    return _meets_mover(space, light, point) or _meets_mover(space, point, light)


def blocked_by_mirror(mirror: Prop, point: vec3, light: vec3) -> bool:
    """Its frame is open, so only the ball that its disc turns in casts a shadow."""
    way = light - point
    share = min(max(glm.dot(mirror.position - point, way) / glm.length2(way), 0.0), 1.0)
    return glm.distance(point + way * share, mirror.position) < MIRROR_RADIUS * mirror.scale


def _meets_mover(space: Space, start: vec3, end: vec3) -> bool:
    way, skipped = glm.normalize(end - start), None
    for _ in range(_MOST_SKIPS):
        hit = space.physics.ray(start, end, _MOVING, skipped)
        if hit is None or hit.part is None:
            return False
        if isinstance(hit.part.owner, Prop) and hit.part.owner.type in MIRRORS:
            skipped = hit.part
        elif hit.part.role is not Role.LEVEL:
            return True
        start = hit.point + way * _SKIP
        if glm.dot(end - start, way) <= 0:
            return False
    return True
