"""A frame, and the sheet that shimmers in it."""

from game.elements.field.rules import FieldState
from game.geometry.pose import Pose
from game.render import palette
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, attach_at, set_effect
from game.render.effects.element_effect import ElementEffect
from game.render.models import lamps
from game.render.models.element_model import ThresholdModel
from game.render.nodes import set_shown
from game.render.shading.geoms import CORNERS
from game.sim.moment import Moment


class FieldModel(ThresholdModel[FieldState]):
    hue = lamps.brighter(palette.FIELD, 2)

    def setup(self) -> None:
        self.fitting("xz", largest=1.0).apply(self.root, "xz")

    def show(self, state: FieldState) -> None:
        self.shading.glow(self.root, lamps.signal(state.active, state.flash, self.hue))


class FieldSheets(ElementEffect):
    def setup(self) -> None:
        self._sheets = {}
        for spec in self.specs:
            x, _, z = spec.box.half
            node = meshes.quads([(i * x, 0, j * z, i * x, j * z, x, z) for i, j in CORNERS])
            set_effect(node, "field", Layer.AIR, defines=[f"COLOUR vec3{palette.FIELD}"])
            attach_at(node, Pose(spec.box.centre, spec.box.rotation), self.parent)
            self._sheets[spec.key] = node, Uniform(node, "flash")

    def update(self, moment: Moment) -> None:
        for key, (node, flash) in self._sheets.items():
            state = moment.state(key, FieldState)
            set_shown(node, state.active)
            flash.set(state.flash)


MODELS = {"field": FieldModel}
EFFECTS = {"field": FieldSheets}
