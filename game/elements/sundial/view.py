"""An armillary with a star at each of its hours, and a small sun that shows the present one."""

from panda3d.core import NodePath

from game.elements.sundial.hours import hours_of
from game.elements.sundial.rules import SundialState
from game.level.sun import DEGREES_AN_HOUR, NOON
from game.render.models.element_model import ElementModel

BAND_HEIGHT, BAND_TILT = 1.02, 45.0


class SundialModel(ElementModel[SundialState]):
    moving_shadow = True

    def setup(self) -> None:
        band, mark = self.root.attach_new_node("band"), self.part("mark")
        band.set_pos_hpr((0, 0, BAND_HEIGHT), (180, BAND_TILT, 0))
        self.part("hand").reparent_to(band)
        for hour in hours_of(self.spec):
            _turn_to(mark.copy_to(band), hour)
        mark.remove_node()

    def show(self, state: SundialState) -> None:
        super().show(state)
        _turn_to(self.part("hand"), state.hour)


def _turn_to(part: NodePath, hour: float) -> None:
    part.set_h((NOON - hour) * DEGREES_AN_HOUR)


MODELS = {"sundial": SundialModel}
