"""A lift or moving platform. It stops rather than crush anything."""

from typing import Annotated, ClassVar

from msgspec import Meta
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.sim.command import TICK
from game.sim.element_state import Fraction, State
from game.sim.elements.element import Element, toward
from game.sim.moment import Fixture
from game.sim.stored import Seconds
from game.sim.units import TOP_SPEED

ACCELERATION = 6.0  # Well under gravity, so that riders stay on when it slows.
CREEP_SPEED = 0.15


class PlatformState(State):
    renamed: ClassVar = {"travel": "progress"}

    progress: Fraction = 0.0  # From its start to its far end.
    goal: Fraction = 0.0  # The end that it is bound for.
    speed: Annotated[float, Meta(ge=0, le=TOP_SPEED)] = 0.0
    waited: Seconds = 0.0


class Platform(Element):
    state: PlatformState

    def setup(self) -> None:
        spec = self.spec
        self.way = spec.pose.forward * spec.number("distance") + UP * spec.number("rise")
        self.length = glm.length(self.way)
        self.shuttles = spec.flag("shuttle") or not self.wired
        self.solid = self.stage.add_solid(spec.key, spec.box)

    def step(self) -> None:
        powered = self.powered()
        if self.shuttles and powered and not self.active:
            self._wait()
        elif not self.shuttles and self.state.goal != float(powered):
            self.state.goal, self.state.speed = float(powered), 0.0
        running = (
            (powered or not self.shuttles) and self.length > 0 and self.state.progress != self.state.goal
        )
        self.turn(running and self._advance())
        if not self.active:
            self.state.speed = 0.0

    def restored(self) -> None:
        self.solid.remove()
        state = self.state
        velocity = glm.normalize(self.way) * state.speed if state.speed and self.length else vec3()
        self.solid = self.stage.add_solid(self.spec.key, self._box(state.progress))
        self.solid.resume(velocity * glm.sign(state.goal - state.progress))

    def fixture(self, travel: float) -> Fixture:
        return Fixture(self.active, travel, self.way * travel)

    def _wait(self) -> None:
        """A shuttle turns round after a pause: at either end, or where something blocks it."""
        self.state.waited += TICK
        if self.state.waited >= self.spec.number("pause"):
            self.state.goal, self.state.waited = 1.0 - self.state.goal, 0.0

    def _advance(self) -> bool:
        left = abs(self.state.goal - self.state.progress) * self.length
        braking = max((2 * ACCELERATION * left) ** 0.5, CREEP_SPEED)
        self.state.speed = min(self.state.speed + ACCELERATION * TICK, self.spec.number("speed"), braking)
        travel = toward(self.state.progress, self.state.goal, self.state.speed * TICK / self.length)
        if not self.solid.move(self._box(travel)):
            return False
        self.state.progress, self.state.waited = travel, 0.0
        return True

    def _box(self, travel: float) -> Box:
        box = self.spec.box
        return Box(box.centre + self.way * travel, box.rotation, vec3(box.half))
