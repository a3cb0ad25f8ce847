"""A lift or moving platform. It stops rather than crush anything."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box, Pose
from game.level.spec import ElementSpec
from game.sim.command import TICK
from game.sim.elements.element import PhysicsNeed
from game.sim.elements.mover import Mover, MoverState


class PlatformState(MoverState):
    pass


def route(spec: ElementSpec) -> vec3:
    """From its start to its far end."""
    return spec.pose.forward * spec.number("distance") + UP * spec.number("rise")


class Platform(Mover):
    state: PlatformState
    physics_needed = PhysicsNeed.STEP

    def setup(self) -> None:
        spec = self.spec
        self.way = route(spec)
        self.length = glm.length(self.way)
        self.part = (
            self.context.add_part(spec.key, spec.moving_solids(), self._pose(0.0)) if spec.meshes else None
        )
        self.closes_up = self.part is not None
        if self.part is None:
            self.solid = self.context.add_solid(spec.key, spec.box)

    def shift_at(self, progress: float) -> vec3:
        return self.way * progress

    def move_to(self, progress: float) -> bool:
        return self.part.move(self._pose(progress)) if self.part else self.solid.move(self._box(progress))

    def restored(self) -> None:
        state = self.state
        state.shift = self.shift_at(state.progress)
        if self.part:
            self.part.resume(self._pose(state.progress), self._pose(state.progress - self.rate * TICK))
            return
        self.solid.remove()
        self.solid = self.context.add_solid(self.spec.key, self._box(state.progress))
        self.solid.resume(self.way * self.rate)

    def _pose(self, progress: float) -> Pose:
        return Pose(self.spec.box.centre + self.way * progress, self.spec.box.rotation)

    def _box(self, progress: float) -> Box:
        box = self.spec.box
        return Box(box.centre + self.way * progress, box.rotation, vec3(box.half))


RULES = {"platform": Platform}
