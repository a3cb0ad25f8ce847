"""Frees a prop that Bullet cannot: with a corner hooked behind a thin wall, or squeezed under a bridge."""

from collections.abc import Sequence
from itertools import product

from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.rays import FLUSH
from game.sim.collision.space import BoxSolid, Space
from game.sim.elements.element_context import Stops
from game.sim.props.prop import FALLING_TICKS, Prop
from game.sim.units import EVERY_WAY, capped

CHECK_TICKS = 19  # Prime, so that the checks do not keep in step with a hooked cube's shudder.
COOLDOWN_CHECKS = 12  # Checks to wait after a search that found no room.
STEPS = (0.4, 0.8, 1.4, 2.2, 3.5)  # In radii, as are the sizes below.
LONGER_STEPS = (5.5, 9.0)  # To get a small prop past a slab.
SLIDE = 0.2  # Per tick.
STUCK, FREE = 0.8, 0.9  # The prop is stuck if it overlaps at the first size, and free if clear at the second.
PAST = 1e-3  # Metres beyond a surface that a ray goes on from.

_FACES = [way for way in EVERY_WAY if max(glm.abs(way)) > 0.99]
# The way out of a slot beside a wall is along the wall, and a little away from it.
_SLANTS = [glm.normalize(3 * a + b) for a, b in product(_FACES, _FACES) if not glm.dot(a, b)]
_CORNERS = [vec3(corner) * 0.95 for corner in product((1, -1), repeat=3)]


def free_if_stuck(prop: Prop, space: Space) -> None:
    """Call every CHECK_TICKS. A prop that stays deep in something starts to slide to the nearest room."""
    if prop.sliding_to is not None:
        return
    clear = _is_clear(prop, space, prop.position, STUCK, _FACES if prop.kind.round else _CORNERS)
    prop.stuck_checks = max(prop.stuck_checks - 1, 0) if clear else prop.stuck_checks + 2
    if prop.stuck_checks < 3:
        return
    prop.stuck_checks = -COOLDOWN_CHECKS
    prop.sliding_to = _nearest_room(prop, space, _solids_at(space, prop.position))
    if prop.sliding_to is None and (covering := _parts_within(prop.bound, prop, space)):
        prop.sliding_to = _nearest_room(prop, space, covering)
    if prop.sliding_to is not None:
        prop.stuck_checks = 0


def leave_parts(prop: Prop, space: Space) -> None:
    """Call as it appears. If a moving part has come over its home, it appears beside that instead."""
    covering = _parts_within(FREE * prop.radius, prop, space)
    if covering and (spot := _nearest_room(prop, space, covering)) is not None:
        prop.position = prop.was_at = spot
        prop.enter()


def slide(prop: Prop, spot: vec3) -> None:
    """Moves the prop one tick toward `spot`, overriding Bullet."""
    way, step = spot - prop.position, SLIDE * prop.radius
    prop.position = prop.position + capped(way, step)
    prop.velocity, prop.spin, prop.falling_ticks = vec3(), vec3(), FALLING_TICKS
    if glm.length(way) <= step:
        prop.sliding_to = None
    prop.enter()


def _parts_within(reach: float, prop: Prop, space: Space) -> list[BoxSolid]:
    return [part for part in space.parts.values() if part.touches(prop.position, reach)]


def _solids_at(space: Space, point: vec3) -> list[BoxSolid]:
    return [solid for solid in space.solids_near(point, 0.0) if solid.stops_bodies and solid.fills_box]


def _nearest_room(prop: Prop, space: Space, passable: Sequence[BoxSolid]) -> vec3 | None:
    """On the way there it may pass those solids and any light bridge, and nothing else."""
    start, probes = prop.position, EVERY_WAY if prop.kind.round else _CORNERS + _FACES
    for step, way in product(STEPS + (LONGER_STEPS if passable else ()), EVERY_WAY + _SLANTS):
        spot = start + way * (step * prop.radius)
        hit = space.physics.ray(start, spot, Stops.BRIDGES)
        while hit and hit.part and hit.part.owner in passable and glm.distance(hit.point, spot) > 2 * PAST:
            hit = space.physics.ray(hit.point + way * PAST, spot, Stops.BRIDGES)
        if (
            not hit
            and _is_clear(prop, space, spot, FREE, probes)
            and not space.portals.crossed(prop, start, spot)
        ):
            return spot
    return None


def _is_clear(prop: Prop, space: Space, centre: vec3, size: float, probes: list[vec3]) -> bool:
    if _solids_at(space, centre):
        return False
    turn = glm.mat3_cast(glm.quat() if prop.kind.round else prop.rotation) * (prop.radius * size)
    proportions = prop.half / prop.half.x
    hits = (space.physics.ray(centre, centre + turn * (probe * proportions)) for probe in probes)
    return not any(hit and not (prop.mouth and prop.mouth.distance(hit.point) < FLUSH) for hit in hits)
