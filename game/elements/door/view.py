"""A frame and two leaves, fitted to the door's box."""

from pyglm.glm import vec3

from game.elements.door.leaves import slides
from game.elements.door.rules import DoorState
from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.render.models.easing import smoothstep
from game.render.models.element_model import ThresholdModel
from game.render.models.own_mesh_model import OwnMeshModel
from game.render.nodes import set_shown


class DoorModel(ThresholdModel[DoorState]):
    moving_shadow = True

    def setup(self) -> None:
        fitting = self.fitting("xz", largest=2.0)
        fitting.apply(self.part("frame"))
        self._leaves = {-1: self.part("left"), 1: self.part("right")}
        for leaf in self._leaves.values():
            fitting.apply(leaf, "xz" if self.spec.box.half.y > 0.15 * fitting.scale else "xyz")
        self._jamb = self.spec.box.half.x - 0.04 * fitting.scale

    def show(self, state: DoorState) -> None:
        """The leaves are cut off inside the jambs, so they need no wall to slide into."""
        super().show(state)
        box = self.spec.box
        for side, leaf in self._leaves.items():
            outward = box.rotation * vec3(side, 0, 0)
            jamb = Opening(Pose(box.centre + outward * self._jamb, facing(-outward)))
            leaf.set_x(side * self._jamb * smoothstep(state.opened))
            self.shading.cut(leaf, jamb if state.opened > 0 else None)
            set_shown(leaf, state.opened < 1)


class OwnDoorModel(OwnMeshModel[DoorState]):
    def setup(self) -> None:
        self._slides = slides(self.spec)

    def progress(self, state: DoorState) -> float:
        return state.opened

    def moves(self, progress: float) -> list[Pose]:
        return [Pose(slide * progress) for slide in self._slides]


MODELS = {"door": DoorModel}
OWN_MESH_MODELS = {"door": OwnDoorModel}
