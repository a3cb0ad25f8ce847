"""A lift or moving platform. It stops rather than crush anything."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.sim.command import TICK
from game.sim.elements.element import Element, toward
from game.sim.moment import Fixture

ACCELERATION = 6.0  # Well under gravity, so that riders stay on when it slows.
CREEP_SPEED = 0.15


class Platform(Element):
    saved = ("goal", "speed", "waited")

    def setup(self) -> None:
        spec = self.spec
        self.way = spec.pose.forward * spec.number("distance") + UP * spec.number("rise")
        self.length = glm.length(self.way)
        self.shuttles = spec.flag("shuttle") or not self.wired
        self.goal = 0.0
        self.speed = 0.0
        self.waited = 0.0
        self.solid = self.stage.add_solid(spec.key, spec.box)

    def step(self) -> None:
        powered = self.powered()
        if self.shuttles and powered and not self.active:
            self._wait()
        elif not self.shuttles and self.goal != float(powered):
            self.goal, self.speed = float(powered), 0.0
        running = (powered or not self.shuttles) and self.length > 0 and self.travel != self.goal
        self.turn(running and self._advance())
        if not self.active:
            self.speed = 0.0

    def restored(self) -> None:
        self.solid.remove()
        self.solid = self.stage.add_solid(self.spec.key, self._box(self.travel))

    def fixture(self, travel: float) -> Fixture:
        return Fixture(self.active, travel, self.way * travel)

    def _wait(self) -> None:
        """A shuttle turns round after a pause: at either end, or where something blocks it."""
        self.waited += TICK
        if self.waited >= self.spec.number("pause"):
            self.goal, self.waited = 1.0 - self.goal, 0.0

    def _advance(self) -> bool:
        left = abs(self.goal - self.travel) * self.length
        braking = max((2 * ACCELERATION * left) ** 0.5, CREEP_SPEED)
        self.speed = min(self.speed + ACCELERATION * TICK, self.spec.number("speed"), braking)
        travel = toward(self.travel, self.goal, self.speed * TICK / self.length)
        if not self.solid.move(self._box(travel)):
            return False
        self.travel, self.waited = travel, 0.0
        return True

    def _box(self, travel: float) -> Box:
        box = self.spec.box
        return Box(box.centre + self.way * travel, box.rotation, vec3(box.half))
