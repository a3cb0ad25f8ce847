"""A pedestal with a lever, and a needle that shows the time left."""

from game.elements.switch.rules import SwitchState
from game.render.models.element_model import ElementModel


class SwitchModel(ElementModel[SwitchState]):
    moving_shadow = True

    def show(self, state: SwitchState) -> None:
        super().show(state)
        self.part("lever").set_p(-40 if state.active else 40)
        self.part("needle").set_r(
            -360 * state.time_left if self.spec.number("timer") else 60 - 120 * state.active
        )


MODELS = {"switch": SwitchModel}
