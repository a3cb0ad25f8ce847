"""The stand, with the gun turning above it until it is taken."""

from game.render import palette
from game.render.effects.sparks import Burst
from game.render.models import lamps
from game.render.models.element_model import ElementModel
from game.render.nodes import set_shown
from game.sim.element_state import State
from game.sim.events import EventKind


class GunStandModel(ElementModel[State]):
    moving_shadow = True
    model_name = "gun_stand"
    restless = True

    def setup(self) -> None:
        self._gun = self.root.attach_new_node("prize")
        model = self.shading.model("gun")
        model.set_pos_hpr_scale((0, -0.06, 0.03), (0, 0, 0), (1.25, 1.25, 1.25))
        model.reparent_to(self._gun)

    def show(self, state: State) -> None:
        self.shading.glow(self.root, lamps.signal(not state.active))
        self.shading.glow(
            self._gun, lamps.portal("a" if self.spec.text("gives") == "a" else "b", self.options)
        )
        set_shown(self._gun, not state.active)

    def animate(self, time: float) -> None:
        self._gun.set_pos_hpr((0, 0, 1.15), ((70 + time * 40) % 360, 12, 0))


MODELS = {"gun": GunStandModel}
BURSTS = {
    EventKind.GUN_TAKEN: (Burst(1.2, fly=0.9, fall=-0.5, source=0.2, spark=0.014, flash=0.6), palette.EMBER)
}
