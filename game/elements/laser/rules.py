"""A laser, the cubes that redirect it, and the receiver that it powers."""

from dataclasses import replace
from typing import ClassVar

from pyglm.glm import vec3

from game.elements.cube.rules import CUBE
from game.geometry.pose import Pose
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, Phase, muzzle, toward
from game.sim.elements.element_context import MovingBody, Stops, Trace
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
        self._traces: list[Trace] = []

    def step(self) -> None:
        self.turn(self.powered())
        self.restored()

    def restored(self) -> None:
        traces = self._follow() if self.active else []
        if traces != self._traces:
            self._traces = traces
            self.beams = [
                Beam("laser", *leg, strikes=trace.struck and trace is traces[-1] and leg is trace.legs[-1])
                for trace in traces
                for leg in trace.legs
            ]
        if traces and (owner := traces[-1].owner):
            self.wiring.struck.add(owner)

    def _follow(self) -> list[Trace]:
        """A trace from the muzzle, and one from each redirecting cube on the way."""
        traces = [self.context.trace_beam(self._start, Stops.LASERS)]
        prisms: list[MovingBody] = []
        while (body := traces[-1].body) and body.type == "prism" and body not in prisms:
            prisms.append(body)
            start = Pose(vec3(body.position), body.rotation, traces[-1].legs[-1][0].scale)
            traces.append(self.context.trace_beam(start, Stops.LASERS, body))
        return traces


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
