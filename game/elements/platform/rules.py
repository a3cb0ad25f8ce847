"""A lift or moving platform. It stops rather than crush anything."""

from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Box
from game.level.spec import ElementSpec
from game.sim.elements.mover import Mover, MoverState


class PlatformState(MoverState):
    pass


def route(spec: ElementSpec) -> vec3:
    """From its start to its far end."""
    return spec.pose.forward * spec.number("distance") + UP * spec.number("rise")


class Platform(Mover):
    state: PlatformState

    def setup(self) -> None:
        spec = self.spec
        self.way = route(spec)
        self.length = glm.length(self.way)
        self.solid = self.context.add_solid(spec.key, spec.box)

    def shift_at(self, progress: float) -> vec3:
        return self.way * progress

    def move_to(self, progress: float) -> bool:
        return self.solid.move(self._box(progress))

    def restored(self) -> None:
        state = self.state
        state.shift = self.shift_at(state.progress)
        self.solid.remove()
        self.solid = self.context.add_solid(self.spec.key, self._box(state.progress))
        self.solid.resume(self.way * self.rate)

    def _box(self, progress: float) -> Box:
        box = self.spec.box
        return Box(box.centre + self.way * progress, box.rotation, vec3(box.half))


RULES = {"platform": Platform}
