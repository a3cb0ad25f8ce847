"""A floor button, whose pan sinks under a load."""

from game.elements.button.rules import ButtonState
from game.render.models.element_model import ElementModel


class ButtonModel(ElementModel[ButtonState]):
    moving_shadow = True
    THROW = 0.04  # The pan is raised when empty, so that a load ends level with the solid's top.

    def model(self) -> str:
        """Heavier-looking for more than one cube, and again for more than the player."""
        weight = self.spec.number("weight")
        return "button" if weight <= 20 else "heavy_button" if weight <= 70 else "massive_button"

    def show(self, state: ButtonState) -> None:
        super().show(state)
        self.part("pan").set_z(self.THROW * (1 - state.depth))


MODELS = {"button": ButtonModel}
