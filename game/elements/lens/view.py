"""The stand, with its row of lenses turning on it until they are taken."""

from game.elements.lens.rules import LensEvent, LensState
from game.render import palette
from game.render.effects.sparks import Burst
from game.render.models import lamps
from game.render.models.element_model import ElementModel
from game.render.nodes import set_shown

GLEAM = (0.15, 1.5, 1.7)


class LensStandModel(ElementModel[LensState]):
    moving_shadow = True
    restless = True

    def setup(self) -> None:
        self._lenses = self.part("lenses")
        self.shading.glow(self._lenses, GLEAM)

    def show(self, state: LensState) -> None:
        self.shading.glow(self.root, lamps.signal(not state.active))
        set_shown(self._lenses, not state.active)

    def animate(self, time: float) -> None:
        self._lenses.set_h(time * 30 % 360)


MODELS = {"lens": LensStandModel}
BURSTS = {
    LensEvent.LENS_TAKEN: (Burst(1.2, fly=1.0, fall=-0.5, source=0.3, spark=0.014, flash=0.7), palette.EMBER)
}
