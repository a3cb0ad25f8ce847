"""A sprung flap that kicks up."""

from game.elements.pad.rules import PadState
from game.render import palette
from game.render.effects.sparks import Burst
from game.render.models import lamps
from game.render.models.element_model import ElementModel
from game.render.nodes import set_shown
from game.sim.events import EventKind


class PadModel(ElementModel[PadState]):
    moving_shadow = True
    KICK_DEGREES = 34.0

    def show(self, state: PadState) -> None:
        lift = state.kick**2
        self.shading.glow(self.root, lamps.signal(state.active, flash=lift))
        self.part("flap").set_p(-self.KICK_DEGREES * lift)
        bellows = self.part("bellows")
        bellows.set_hpr_scale((0, -self.KICK_DEGREES * lift / 2, 0), (1, 1, max(0.7 * lift, 0.01)))
        set_shown(bellows, lift > 0.1)


MODELS = {"pad": PadModel}
BURSTS = {
    EventKind.LAUNCH: (
        Burst(0.6, fly=0.7, fall=-1.6, source=0.45, ripple=1.3, off_surface=True),
        palette.EMBER,
    )
}
