"""How a comet moves: in straight pieces, between bounces and portals."""

from typing import Annotated, NamedTuple

from msgspec import Meta, Struct
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import Pose, facing
from game.sim.collision.joints import FLUSH
from game.sim.elements.element_context import ElementContext, Stops, Trace
from game.sim.units import LARGEST, SMALLEST, resized

RADIUS = 0.16
GRAZING = 0.25  # The least cosine at which its whole radius is kept off a surface.


class Course(Struct, frozen=True):
    """One straight piece of a flight."""

    start: vec3
    rotation: quat
    size: Annotated[float, Meta(ge=SMALLEST, le=LARGEST)]

    def at(self, run: float) -> Pose:
        return Pose(self.start + self.rotation * vec3(0, run, 0), self.rotation, self.size)


class Turn(NamedTuple):
    """Where a course ends."""

    after: float  # Metres from where the comet is.
    course: Course  # The next one,
    run: float  # and how far along that the comet starts.
    hit: Trace | None  # None at a portal.


def next_turn(context: ElementContext, comet: Pose, within: float) -> Turn | None:
    """The bounce or crossing that comes in the next `within` metres, if any."""
    radius = RADIUS * comet.scale
    trace = context.trace(comet, Stops.BODIES, reach=within + (radius + 2 * FLUSH) / GRAZING)
    length = trace.legs[0][1]
    if trace.portals:
        if length > within:
            return None
        (beyond, room), portal = trace.legs[1], trace.portals[0]
        course = Course(beyond.position, beyond.rotation, resized(beyond.scale, 1.0))
        # It starts clear of the exit's wall, which its next ray would otherwise hit.
        clear = FLUSH / max(-glm.dot(comet.forward, portal.opening.normal), 0.05)
        return Turn(length, course, min(clear, room * 0.9), None)
    if trace.normal is None:
        return None
    after = max(length - radius / max(-glm.dot(comet.forward, trace.normal), GRAZING), 0.0)
    if after > within:
        return None
    away = facing(glm.reflect(comet.forward, trace.normal))
    return Turn(after, Course(comet.position + comet.forward * after, away, comet.scale), 0.0, trace)
