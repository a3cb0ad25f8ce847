"""A laser, the cubes that redirect it, and the receiver that it powers."""

from dataclasses import replace
from typing import ClassVar

from pyglm.glm import vec3

from game.elements.cube.rules import CUBE
from game.geometry.pose import Pose
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, Phase, muzzle, toward
from game.sim.elements.element_context import MovingBody, Stops
from game.sim.moment import Beam
from game.sim.stored import Seconds

HOLD_SECONDS = 0.4  # A receiver stays lit while someone walks through its beam.
WARM_SECONDS = 0.2


class Laser(Element):
    phase = Phase.SHINE
    casts_beams = True

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)
        self._start = muzzle(self.spec)

    def step(self) -> None:
        self.turn(self.powered())
        self.restored()

    def restored(self) -> None:
        self.beams = self._cast() if self.active else ()

    def _cast(self) -> list[Beam]:
        beams: list[Beam] = []
        start = self._start
        prisms: list[MovingBody] = []
        while True:
            trace = self.context.trace_beam(start, Stops.LASERS, prisms[-1] if prisms else None)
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


class ReceiverState(State):
    renamed: ClassVar = {"travel": "warmth"}

    warmth: Fraction = 0.0
    charge: Seconds = 0.0  # Until it goes dark, once the laser has gone.


class Receiver(Element):
    state: ReceiverState
    phase = Phase.SENSE

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        lit = self.spec.key in self.wiring.struck
        self.state.charge = HOLD_SECONDS if lit else max(0.0, self.state.charge - TICK)
        self.turn(self.state.charge > 0)
        self.state.warmth = toward(self.state.warmth, float(self.active), TICK / WARM_SECONDS)


RULES = {"laser": Laser, "receiver": Receiver}
PROPS = {"prism": replace(CUBE, aimed=True)}
