"""A light bridge: a sheet that bodies can stand on, cast through portals like a ray."""

from pyglm.glm import vec3

from game.geometry.pose import Box
from game.sim.elements.element import Element, PhysicsNeed, muzzle
from game.sim.elements.element_context import Solid, Stops, Trace
from game.sim.moment import Beam

HALF_WIDTH = 0.6
THICKNESS = 0.06  # Below the sheet, so that one level with a floor makes no step.


class Bridge(Element):
    casts_beams = True
    physics_needed = PhysicsNeed.NONE

    def setup(self) -> None:
        self.spans: list[tuple[Beam, Solid]] = []
        self.start = muzzle(self.spec, clearance=-self.spec.box.half.y)
        self._trace: Trace | None = None

    def step(self) -> None:
        self.turn(self.powered())
        self.restored()

    def restored(self) -> None:
        trace = self.context.trace_beam(self.start, Stops.BRIDGES) if self.active else None
        if trace is self._trace:
            return
        self._trace, beams = trace, _beams_along(trace) if trace else []
        # Spans that did not change stay as they are, and so does whatever rests on them.
        for beam, solid in self.spans:
            if beam not in beams:
                solid.remove()
        self.spans = [(beam, self._solid_of(beam)) for beam in beams]
        self.beams = beams

    def _solid_of(self, beam: Beam) -> Solid:
        for standing, solid in self.spans:
            if standing == beam:
                return solid
        pose = beam.pose
        half = vec3(HALF_WIDTH * pose.scale, beam.length / 2, THICKNESS * pose.scale / 2)
        centre = pose.position + pose.direction(vec3(0, half.y, -half.z))
        return self.context.add_solid(
            self.spec.key, Box(centre, pose.rotation, half), Stops.BODIES | Stops.SIGHT
        )


def _beams_along(trace: Trace) -> list[Beam]:
    return [
        Beam("bridge", pose, length, strikes=trace.struck and number == len(trace.legs))
        for number, (pose, length) in enumerate(trace.legs, 1)
    ]


RULES = {"bridge": Bridge}
