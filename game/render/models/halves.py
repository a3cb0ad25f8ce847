"""A body as it is drawn: whole, or in two halves while it is in a portal."""

from panda3d.core import NodePath
from pyglm.glm import vec3

from game.geometry.opening import Opening
from game.geometry.pose import Pose
from game.render.nodes import place
from game.render.shading.model_shading import ModelShading
from game.sim.moment import Portal

LIGHT_CLEARANCE = 0.3  # A half is lit for a point in its own room, however little of it has come out.


class Halves:
    """Both halves are instances of one model, so the clone shares its pose and its lamps."""

    def __init__(self, name: str, model: NodePath, shading: ModelShading, parent: NodePath) -> None:
        self.model = model
        self.root = parent.attach_new_node(name)
        self.original = self.root.attach_new_node("original")
        self.clone = NodePath("clone")  # In the scene only while it is needed, or it would widen the bounds.
        self._shading = shading
        model.reparent_to(self.original)
        model.instance_to(self.clone)

    @property
    def parted(self) -> bool:
        return bool(self.clone.has_parent())

    def show(self, pose: Pose, inside: Portal | None) -> None:
        place(self.original, pose)
        if inside and inside.exit and inside.through:
            beyond = inside.through @ pose
            place(self.clone, beyond)
            self.clone.reparent_to(self.root)
            self.root.set_two_sided(True)  # If the join opens by a hair, it shows the body's inside.
            self._cut(self.original, pose.position, inside.opening)
            self._cut(self.clone, beyond.position, inside.exit)
            return
        self._shading.light(self.original, pose.position)
        if self.parted:
            self.clone.detach_node()
            self.root.clear_two_sided()
            self._shading.cut(self.original, None)

    def _cut(self, half: NodePath, centre: vec3, opening: Opening) -> None:
        self._shading.cut(half, opening)
        short = max(LIGHT_CLEARANCE - opening.distance(centre), 0.0)
        self._shading.light(half, centre + opening.normal * short)
