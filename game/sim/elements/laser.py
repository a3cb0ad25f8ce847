"""A laser, the cubes that redirect it, and the receiver that it powers."""

from pyglm.glm import vec3

from game.geometry.pose import Pose
from game.sim.command import TICK
from game.sim.elements.element import Element, Phase, muzzle
from game.sim.elements.stage import Mover, Stops
from game.sim.moment import Beam

HOLD_SECONDS = 0.4  # A receiver stays lit while someone walks through its beam.
WARM_SECONDS = 0.2


class Laser(Element):
    phase = Phase.SHINE

    def setup(self) -> None:
        self.stage.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        self.turn(self.powered())
        self.restored()

    def restored(self) -> None:
        self.beams = self._shine() if self.active else ()

    def _shine(self) -> list[Beam]:
        beams: list[Beam] = []
        start = muzzle(self.spec)
        prisms: list[Mover] = []
        while True:
            trace = self.stage.trace(start, Stops.LASERS, prisms[-1] if prisms else None)
            body = trace.body
            redirected = body is not None and body.type == "prism" and body not in prisms
            *passing, (last_pose, last_length) = trace.legs
            beams += [Beam("laser", pose, length) for pose, length in passing]
            beams.append(Beam("laser", last_pose, last_length, strikes=trace.struck and not redirected))
            if body is None or not redirected:
                if trace.owner:
                    self.wiring.struck.add(trace.owner)
                return beams
            prisms.append(body)
            start = Pose(vec3(body.position), body.rotation, last_pose.scale)


class Receiver(Element):
    phase = Phase.SENSE
    saved = ("charge",)

    def setup(self) -> None:
        self.charge = 0.0
        self.stage.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        lit = self.spec.key in self.wiring.struck
        self.charge = HOLD_SECONDS if lit else max(0.0, self.charge - TICK)
        self.turn(self.charge > 0)
        self.glide(float(self.active), WARM_SECONDS)
