"""The model of an element that moves its author's own meshes. They take the place of its usual one."""

from collections.abc import Sequence
from itertools import product
from typing import Any, Generic, TypeVar

from panda3d.core import NodePath
from pyglm.glm import vec3

from game.geometry.pose import FORWARD, RIGHT, UP, Pose
from game.level.registry import Table
from game.level.spec import ElementSpec
from game.render.models.element_model import LIGHT_STANDOFF, ElementModel
from game.render.nodes import place
from game.render.options import RenderOptions
from game.render.shading.model_shading import ModelShading
from game.sim.element_state import State

S = TypeVar("S", bound=State)

_STEPS = 8  # Places along its way at which its rooms are looked up.


class OwnMeshModel(ElementModel[S], Generic[S]):
    def __init__(self, spec: ElementSpec, shading: ModelShading, options: RenderOptions) -> None:
        self.spec, self.shading, self.options = spec, shading, options
        self.root = NodePath(spec.key)
        self._nodes = [shading.meshes.add(mesh.batches) for mesh in spec.meshes]
        self._boxes = [mesh.bounds(spec.box) for mesh in spec.meshes]
        thin = min(range(3), key=lambda axis: spec.box.half[axis])
        self._to_light = spec.box.rotation * (RIGHT, FORWARD, UP)[thin] * LIGHT_STANDOFF
        for node in self._nodes:
            node.reparent_to(self.root)
        self.setup()

    def progress(self, state: S) -> float:
        """From 0, where the author put it, to 1."""
        raise NotImplementedError

    def moves(self, progress: float) -> Sequence[Pose]:
        """What carries each mesh from where the author put it."""
        raise NotImplementedError

    def seen_from(self) -> list[vec3]:
        return [
            move.point(box.centre + box.rotation * ((box.half + LIGHT_STANDOFF) * vec3(signs)))
            for step in range(_STEPS + 1)
            for box, move in zip(self._boxes, self.moves(step / _STEPS), strict=True)
            for signs in product((-1, 0, 1), repeat=3)
        ]

    def show(self, state: S) -> None:
        for node, box, move in zip(self._nodes, self._boxes, self.moves(self.progress(state)), strict=True):
            place(node, move)
            self.shading.light(node, move.point(box.centre) + self._to_light)


OWN_MESH_MODELS: Table[str, type[OwnMeshModel[Any]]] = Table("view", "OWN_MESH_MODELS")
