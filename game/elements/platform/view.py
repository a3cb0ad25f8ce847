"""A deck, fitted to the platform's box."""

from pyglm.glm import vec3

from game.elements.platform.rules import PlatformState, route
from game.geometry.pose import Pose
from game.render.models.element_model import LIGHT_STANDOFF, ElementModel
from game.render.models.own_mesh_model import OwnMeshModel


class PlatformModel(ElementModel[PlatformState]):
    moving_shadow = True

    def setup(self) -> None:
        self.fitting("xy", largest=1.6).apply(self.root)

    def seen_from(self) -> list[vec3]:
        spec = self.spec
        way = route(spec)
        tops = [spec.box.centre + (corner - spec.box.centre) * 0.9 for corner in spec.box.corners()[1::2]]
        return [top + vec3(0, 0, LIGHT_STANDOFF) + way * (step / 8) for top in tops for step in range(9)]

    def show(self, state: PlatformState) -> None:
        super().show(state)
        self.root.set_pos((self.spec.box.centre + state.shift).to_tuple())
        self.shading.light(self.root, self.light_point() + state.shift)


class OwnPlatformModel(OwnMeshModel[PlatformState]):
    def progress(self, state: PlatformState) -> float:
        return state.progress

    def moves(self, progress: float) -> list[Pose]:
        return [Pose(route(self.spec) * progress)] * len(self.spec.meshes)


MODELS = {"platform": PlatformModel}
OWN_MESH_MODELS = {"platform": OwnPlatformModel}
