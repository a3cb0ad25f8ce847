"""A bell, whose lamp flashes as a prop drops."""

from pyglm.glm import vec3

from game.elements.dispenser.rules import DispenserState
from game.render.models import lamps
from game.render.models.element_model import ElementModel


class DispenserModel(ElementModel[DispenserState]):
    moving_shadow = True

    def light_point(self) -> vec3:
        return self.spec.pose.position

    def show(self, state: DispenserState) -> None:
        self.shading.glow(self.root, lamps.signal(state.active, flash=state.flash))


MODELS = {"dispenser": DispenserModel}
