"""A lift or moving platform. It stops rather than crush anything."""

from typing import Annotated, ClassVar

from msgspec import Meta, field
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.level.spec import ElementSpec
from game.sim.command import TICK
from game.sim.element_state import BLENDED, DERIVED, Fraction, State
from game.sim.elements.element import Element, toward
from game.sim.stored import Seconds
from game.sim.units import TOP_SPEED

ACCELERATION = 6.0  # Well under gravity, so that riders stay on when it slows.
CREEP_SPEED = 0.15


class PlatformState(State):
    renamed: ClassVar = {"travel": "progress"}

    progress: Fraction = 0.0  # From its start to its far end.
    goal: Annotated[float, Meta(ge=0, le=1)] = 0.0  # The end that it is bound for.
    speed: Annotated[float, Meta(ge=0, le=TOP_SPEED)] = 0.0
    waited: Seconds = 0.0
    shift: Annotated[vec3, BLENDED, DERIVED] = field(default_factory=vec3)


def route(spec: ElementSpec) -> vec3:
    """From its start to its far end."""
    return spec.pose.forward * spec.number("distance") + UP * spec.number("rise")


class Platform(Element):
    state: PlatformState

    def setup(self) -> None:
        spec = self.spec
        self.way = route(spec)
        self.length = glm.length(self.way)
        self.shuttles = spec.flag("shuttle") or not self.wired
        self.solid = self.context.add_solid(spec.key, spec.box)

    def step(self) -> None:
        state, powered = self.state, self.powered()
        if self.shuttles and powered and not self.active:
            self._wait()
        elif not self.shuttles and state.goal != float(powered):
            state.goal, state.speed = float(powered), 0.0
        running = (powered or not self.shuttles) and self.length > 0 and state.progress != state.goal
        self.turn(running and self._advance())
        if not self.active:
            state.speed = 0.0

    def restored(self) -> None:
        state = self.state
        state.shift = self.way * state.progress
        self.solid.remove()
        self.solid = self.context.add_solid(self.spec.key, self._box(state.progress))
        if self.length:
            self.solid.resume(self.way * (state.speed / self.length * glm.sign(state.goal - state.progress)))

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
        progress = toward(state.progress, state.goal, state.speed * TICK / self.length)
        if not self.solid.move(self._box(progress)):
            return False
        state.progress, state.shift, state.waited = progress, self.way * progress, 0.0
        return True

    def _box(self, progress: float) -> Box:
        box = self.spec.box
        return Box(box.centre + self.way * progress, box.rotation, vec3(box.half))


RULES = {"platform": Platform}
