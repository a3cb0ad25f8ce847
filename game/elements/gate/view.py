"""A gate's frame, and what fills it while it leads nowhere."""

from panda3d.core import NodePath

from game.level.gates import gate_openings
from game.level.spec import ElementSpec
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, attach_at, set_effect
from game.render.effects.element_effect import ElementEffect
from game.render.models.element_model import ThresholdModel
from game.render.nodes import set_shown
from game.render.options import RenderOptions
from game.sim.element_state import State
from game.sim.moment import Moment


class GateModel(ThresholdModel[State]):
    @staticmethod
    def is_drawn(spec: ElementSpec) -> bool:
        return spec.flag("framed")

    def setup(self) -> None:
        # No upper limit: the two frames of a resizing pair must meet as one through the opening.
        self.fitting("xz", largest=float("inf")).apply(self.root, "xz")


class GatePanes(ElementEffect):
    def setup(self) -> None:
        framed = {spec.key for spec in self.specs if spec.flag("framed")}
        self.panes: dict[str, NodePath] = {}  # By the face's name.
        for face in gate_openings(self.level):
            if face.key in framed:
                points, _ = meshes.outline(face.opening.half_width, face.opening.half_height, 0, 0)
                pane = set_effect(meshes.pane(points), "pane", Layer.SOLID)
                self.panes[face.name] = attach_at(pane, face.opening.pose, self.parent)

    def set_options(self, options: RenderOptions) -> None:
        self._sees_through = options.depth > 0

    def update(self, moment: Moment) -> None:
        linked = {portal.name for portal in moment.portals if portal.exit and self._sees_through}
        for name, pane in self.panes.items():
            set_shown(pane, name not in linked)


MODELS = {"gate": GateModel}
EFFECTS = {"gate": GatePanes}
