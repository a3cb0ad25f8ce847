"""What paint does to a prop's motion, whether the paint is on the prop or under it."""

import math

from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.coats import Coats
from game.elements.paint.kinds import Paint
from game.geometry.pose import UP, ZERO
from game.sim.command import TICK
from game.sim.elements.element_context import ElementContext, MovingProp, Strike
from game.sim.props.prop import HALF_TICK_FALL
from game.sim.units import horizontal

LEAST_BOUNCE = 2.0  # m/s into the surface, for a prop of the usual size.
COATED_BOUNCE = 0.9  # Of its speed, where only the prop is coated: it settles in the end.
SLIPPERY = 0.02  # Of the usual friction.
REACH = 1.8  # In radii: from the centre to a cube's corner.
SKIN = 0.005


def grip(prop: MovingProp, context: ElementContext, coats: Coats) -> float:
    if prop.coat == Paint.QUICKSILVER.coat:
        return SLIPPERY
    if prop.velocity == ZERO:
        return 1.0
    floor = context.cast(prop.position, prop.position - UP * _reach(prop), prop)
    return SLIPPERY if floor and coats.under(floor) is Paint.QUICKSILVER else 1.0


def bounce(prop: MovingProp, context: ElementContext, coats: Coats) -> bool:
    """Turns it back on the tick before it would touch, since Bullet would make a cube tumble anywhere."""
    velocity, least = prop.velocity + HALF_TICK_FALL, LEAST_BOUNCE * math.sqrt(prop.scale)
    if prop.held or glm.length(velocity) < least:
        return False
    reach = _reach(prop) + glm.length(velocity) * TICK
    for way in (UP * velocity.z, horizontal(velocity)):
        # Any surface that it is closing on faces one of the two ways, at 45 degrees or less if squarely.
        ahead = glm.length(way) > least / 2 and _first(prop, glm.normalize(way) * reach * 1.5, context)
        nearest = ahead and _first(prop, -ahead.normal * reach, context)
        if not nearest:
            continue
        normal = nearest.normal
        closing = -glm.dot(velocity - nearest.velocity, normal)
        gap = glm.dot(prop.position - nearest.point, normal) - prop.extent(normal)
        if closing < least or gap > closing * TICK + SKIN:
            continue
        if coats.under(nearest) is Paint.RESIN:
            prop.launch(velocity + normal * (2 * closing))
            return True
        if prop.coat == Paint.RESIN.coat:
            prop.launch(velocity + normal * ((1 + COATED_BOUNCE) * closing))
            return True
    return False


def _reach(prop: MovingProp) -> float:
    """A prop may be taller than it is wide."""
    return REACH * prop.extent(prop.rotation * UP)


def _first(prop: MovingProp, way: vec3, context: ElementContext) -> Strike | None:
    strike = context.cast(prop.position, prop.position + way, prop)
    return None if strike and strike.face and prop.fits(strike.face) else strike
