"""One short straight ray, for things that move by many of them. Unlike rays.py, it can enter a joint."""

from pyglm import glm
from pyglm.glm import vec3

from game.sim.collision.joints import FLUSH
from game.sim.collision.physics import BODIES, PROPS, Collider, Role
from game.sim.collision.solids import part_struck
from game.sim.collision.space import Space
from game.sim.elements.element_context import Strike
from game.sim.portals import entered

OVERRUN = 0.002  # Bullet misses a face that a ray ends exactly on, and so would the next ray from there.


def cast(space: Space, start: vec3, end: vec3, past_prop: Collider | None = None) -> Strike | None:
    length = glm.distance(start, end)
    longer = 1 + OVERRUN / max(length, OVERRUN)
    hit = space.physics.ray(start, glm.mix(start, end, longer), BODIES | PROPS, past_prop)
    struck_at = min(hit.fraction * longer, 1.0) if hit else 1.0
    first, nearest = None, struck_at
    for face in space.portals.near(start, length + OVERRUN + FLUSH):
        if not face.enterable or glm.dot(end - start, face.normal) >= 0:
            continue
        fraction = entered(face, start, end)
        # A portal's wall may stand a little in front of it.
        if hit and abs(face.distance(hit.point)) < FLUSH and face.opening.covers(hit.point):
            fraction = struck_at if face.distance(start) >= 0 else None
        if fraction is not None and fraction <= nearest:
            first, nearest = face, fraction
    if first:
        point = glm.mix(start, end, nearest)
        return Strike(nearest, point, first.normal, first.velocity_at(point), face=first)
    if hit is None or hit.part is None:
        return None
    owner, where = hit.part.owner, (struck_at, hit.point, hit.normal)
    if hit.part.role is Role.PROP:
        return Strike(*where, owner.velocity, body=owner)
    if hit.part.role is Role.SOLID:
        return Strike(*where, owner.velocity_at(hit.point), part=part_struck(hit))
    return Strike(*where, vec3(), fixed=True)
