"""Drops in flight."""

from typing import Annotated

from msgspec import Meta, Struct
from pyglm import glm
from pyglm.glm import vec3

from game.elements.paint.coats import Coats
from game.sim.collision.joints import FLUSH
from game.sim.command import TICK
from game.sim.elements.element_context import ElementContext, MovingProp
from game.sim.flow import Flow
from game.sim.units import FALL, LARGEST, SMALLEST, capped, resized

HOP_TICKS = 4  # Drops move this seldom, by one ray each. The ray is within 3 mm of the arc.
HOP = HOP_TICKS * TICK
LIFE_HOPS = 150  # So that a loop of portals does not fill up.
MOST_LEGS = 4  # In one hop.
CLEARANCE = 0.003  # From a surface, for a ray that starts beside it.
PART_REACH = 0.5  # No part moves this far in a hop.

Scale = Annotated[float, Meta(ge=SMALLEST, le=LARGEST)]


class Drop(Struct, array_like=True, frozen=True):
    position: vec3
    velocity: vec3
    scale: Scale = 1.0
    hops: Annotated[int, Meta(ge=0, le=LIFE_HOPS)] = 0  # Its age.
    arc: Annotated[float, Meta(ge=0, le=1)] = 0.0  # Seconds since the nozzle or a portal, up to one.
    borne: bool = False  # By a flow. It does not age there.


class Splash(Struct, array_like=True, frozen=True):
    position: vec3
    normal: vec3
    scale: Scale = 1.0
    hops: Annotated[int, Meta(ge=0, le=LIFE_HOPS)] = 0


def hop(
    drop: Drop, context: ElementContext, coats: Coats, flow: Flow | None
) -> tuple[Drop | Splash, MovingProp | None]:
    """The drop a hop later, or its splash; and the prop that it landed on, if any."""
    position, velocity, scale, arc, left = (
        _clear_of_parts(drop, context),
        capped(drop.velocity),
        drop.scale,
        drop.arc,
        HOP,
    )
    fall, hops = (vec3(), drop.hops) if flow else (FALL, drop.hops + 1)
    if flow:
        target = flow.velocity
        for _ in range(HOP_TICKS):
            velocity = flow.eased(velocity, target)
    for _ in range(MOST_LEGS):
        end = position + (velocity + fall * (left / 2)) * left
        strike = context.cast(position, end)
        if strike is None:
            return Drop(
                end, capped(velocity + fall * left), scale, hops, min(arc + left, 1.0), bool(flow)
            ), None
        spent = left * strike.fraction
        velocity, left, arc = velocity + fall * spent, left - spent, min(arc + spent, 1.0)
        if face := strike.face:
            position, velocity = face.carry(strike.point, velocity, False)
            position = position + face.exit.normal * (FLUSH * 1.5)  # Its wall may stand that far out.
            scale, arc = resized(scale, face.through.scale), 0.0
        elif coats.is_grate(strike):
            position = strike.point + glm.normalize(end - position) * CLEARANCE
        else:
            return Splash(strike.point, strike.normal, scale), strike.body
    return Drop(position, capped(velocity), scale, drop.hops + 1, arc, bool(flow)), None


def _clear_of_parts(drop: Drop, context: ElementContext) -> vec3:
    """Its position. A moving part may have swept past it since the last hop: then it goes back in front."""
    position = drop.position
    for part in context.parts.values() if drop.arc > HOP else ():
        if part.box.contains(position, PART_REACH):
            strike = context.cast(
                position + (part.velocity_at(position) - drop.velocity) * (HOP + TICK), position
            )
            if strike and part is (strike.face.mount if strike.face else strike.part):
                return strike.point + strike.normal * CLEARANCE
    return position
