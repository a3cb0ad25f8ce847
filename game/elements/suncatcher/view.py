"""A sunflower that opens in the light. One that needs concentrated light has a gauge."""

from game.elements.suncatcher.rules import SuncatcherState
from game.render.models.easing import smoothstep
from game.render.models.element_model import WallModel

FOLDED = 0.8  # The size of its petals in the shade.
TURN_DEGREES = 45.0
GAUGE_START, GAUGE_SWEEP = 120.0, -255.0


class SuncatcherModel(WallModel[SuncatcherState]):
    moving_shadow = True

    def model(self) -> str:
        return "suncatcher_focus" if self.spec.number("concentration") > 1 else "suncatcher"

    def show(self, state: SuncatcherState) -> None:
        super().show(state)
        opened, petals = smoothstep(state.warmth), self.part("petals")
        size = FOLDED + (1 - FOLDED) * opened
        petals.set_scale(size, 1, size)
        petals.set_r(TURN_DEGREES * (1 - opened))
        if needle := self.part("needle"):
            needle.set_r(GAUGE_START + GAUGE_SWEEP * state.gauge)


MODELS = {"suncatcher": SuncatcherModel}
