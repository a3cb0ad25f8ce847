"""The mount round a placed portal."""

from game.elements.portal.rules import size_of
from game.render.models import lamps
from game.render.models.element_model import WallModel
from game.sim.element_state import State


class PortalMountModel(WallModel[State]):
    model_name = "portal_mount"

    def setup(self) -> None:
        self.root.set_scale(size_of(self.spec))

    def show(self, state: State) -> None:
        colour = lamps.portal(self.spec.text("colour"), self.options)
        self.shading.glow(self.root, lamps.brighter(colour, 1.0 if state.active else 0.12))


MODELS = {"portal": PortalMountModel}
