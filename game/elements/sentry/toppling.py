"""A hard knock always topples a sentry. Bullet alone would let a cube land on it, or skid it away."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box, Pose, facing, turned
from game.sim.command import TICK
from game.sim.elements.element_context import ElementContext, MovingBody, OwnProp, Stops
from game.sim.units import horizontal

KNOCK_SPEED = 2.6  # Just over that of a pushed cube. Speeds go with the root of its size, as in a fall.
KNOCK_MASS = 0.5  # Of its own.
FELT = 0.2  # The share of its closing speed that a prop must lose, or it has only passed close by.
SPIN = 3.0
SECONDS = 1.5
FALLEN = math.cos(math.radians(55))
_TURNS = (0, 45, -45, 90, -90, 135, -135, 180)


@dataclass(frozen=True, slots=True)
class Approach:
    """A prop that may strike in this tick."""

    prop: MovingBody
    way: vec3
    velocity: vec3

    @property
    def struck(self) -> bool:
        """Ask after the bodies have moved."""
        return glm.dot(self.velocity - self.prop.velocity, self.way) > FELT * glm.dot(self.velocity, self.way)


def approaches(sentry: OwnProp, context: ElementContext) -> Iterator[Approach]:
    least = KNOCK_SPEED * math.sqrt(sentry.scale)
    for prop in context.props:
        if glm.length(prop.velocity) < least or prop is sentry or prop.held:
            continue
        gap = Box(sentry.position, sentry.rotation, sentry.half).nearest(prop.position) - prop.position
        if prop.mass < KNOCK_MASS * sentry.mass or glm.length(gap) < 1e-4:
            continue
        way = glm.normalize(gap)
        closing = min(glm.dot(prop.velocity, way), glm.dot(prop.velocity - sentry.velocity, way))
        if closing >= least and glm.length(gap) - prop.extent(way) < 2 * closing * TICK:
            yield Approach(prop, way, prop.velocity)


def way_to_fall(sentry: OwnProp, knock: Approach, context: ElementContext) -> vec3:
    """Away from the knock, or as near to that as there is room."""
    away = horizontal(knock.velocity * 0.1 + sentry.position - knock.prop.position)
    away = glm.normalize(away) if glm.length(away) > 1e-3 else horizontal(sentry.rotation * vec3(0, -1, 0))
    ways = [turned(turn) * away for turn in _TURNS]

    def has_room(way: vec3) -> bool:
        aside = glm.cross(way, UP) * sentry.radius * 0.9
        starts = (Pose(sentry.position + aside * side, facing(way)) for side in (-1, 1))
        traces = (context.trace(start, Stops.BRIDGES, reach=2.5 * sentry.half.z) for start in starts)
        return not any(trace.struck for trace in traces)

    return next(filter(has_room, ways), away)


def tip(sentry: OwnProp, way: vec3) -> bool:
    """Keeps it turning over for one tick. False once it would fall by itself."""
    if sentry.held or (sentry.rotation * UP).z < FALLEN:
        return False
    axis = glm.cross(UP, way)
    short = SPIN / math.sqrt(sentry.scale) - glm.dot(sentry.spin, axis)
    sentry.set_spin(sentry.spin + axis * max(short, 0.0))
    return True
