"""An element that goes between two ends: on a signal, or to and fro. It stops rather than crush anything."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated, ClassVar

from msgspec import Meta, field
from pyglm import glm
from pyglm.glm import vec3

from game.sim.command import TICK
from game.sim.element_state import BLENDED, DERIVED, Fraction, State
from game.sim.elements.affordances import Affordance, Pending, Ride, Status
from game.sim.elements.element import Element, toward
from game.sim.stored import Seconds
from game.sim.units import TOP_SPEED

ACCELERATION = 6.0  # Well under gravity, so that riders stay on when it slows.
CREEP_SPEED = 0.15


class MoverState(State):
    renamed: ClassVar = {"travel": "progress"}

    progress: Fraction = 0.0  # From its start to its far end.
    goal: Annotated[float, Meta(ge=0, le=1)] = 0.0  # The end that it is bound for.
    speed: Annotated[float, Meta(ge=0, le=TOP_SPEED)] = 0.0
    waited: Seconds = 0.0
    shift: Annotated[vec3, BLENDED, DERIVED] = field(default_factory=vec3)


class Mover(Element):
    """It reads the properties `speed`, `shuttle` and `pause`."""

    state: MoverState
    closes_up = False  # When blocked, it tries shorter moves before it stops.
    length: float  # Metres from end to end. `setup` sets it.

    def shift_at(self, progress: float) -> vec3:
        raise NotImplementedError

    def move_to(self, progress: float) -> bool:
        """False if something is in the way."""
        raise NotImplementedError

    @property
    def shuttles(self) -> bool:
        return self.spec.flag("shuttle") or not self.wired

    @property
    def rate(self) -> float:
        """Progress a second."""
        state = self.state
        return state.speed / self.length * glm.sign(state.goal - state.progress) if self.length else 0.0

    def affordances(self) -> Iterator[Affordance]:
        box = self.spec.box
        yield Ride(self.active, tuple(replace(box, centre=box.centre + self.shift_at(end)) for end in (0, 1)))
        if self.active or (self.shuttles and self.powered()):
            yield Pending(2 + self.spec.number("pause") + self.length / self.spec.number("speed"))
        if not self.shuttles:  # Where a shuttle is, is only a matter of waiting.
            yield Status(self.state.goal)

    def step(self) -> None:
        state, powered, shuttles = self.state, self.powered(), self.shuttles
        if shuttles and powered and not self.active:
            self._wait()
        elif not shuttles and state.goal != float(powered):
            state.goal, state.speed = float(powered), 0.0
        running = (powered or not shuttles) and self.length > 0 and state.progress != state.goal
        self.turn(running and self._advance())
        if not self.active:
            state.speed = 0.0

    def _wait(self) -> None:
        """A shuttle turns round after a pause: at either end, or where something blocks it."""
        state = self.state
        state.waited += TICK
        if state.waited >= self.spec.number("pause"):
            state.goal, state.waited = 1.0 - state.goal, 0.0

    def _advance(self) -> bool:
        state = self.state
        left = abs(state.goal - state.progress) * self.length
        braking = max((2 * ACCELERATION * left) ** 0.5, CREEP_SPEED)
        state.speed = min(state.speed + ACCELERATION * TICK, self.spec.number("speed"), braking)
        while not self.move_to(
            progress := toward(state.progress, state.goal, state.speed * TICK / self.length)
        ):
            if not self.closes_up or state.speed <= ACCELERATION * TICK:
                return False
            state.speed = max(state.speed / 2, ACCELERATION * TICK)
        state.progress, state.shift, state.waited = progress, self.shift_at(progress), 0.0
        return True
