"""A floor button, whose pan sinks under a load."""

from game.elements.button.rules import ButtonState
from game.level.registry import ELEMENT_TYPES
from game.render.models.element_model import ElementModel
from game.render.shading.geoms import CORNERS


class ButtonModel(ElementModel[ButtonState]):
    moving_shadow = True
    THROW = 0.04  # The pan is raised when empty, so that a load ends level with the solid's top.
    TOKEN, CORNER = 0.2, 0.6  # The height of a copy of the accepted prop, and how far out it stands.

    def model(self) -> str:
        """Heavier-looking for more than one cube, and again for more than the player."""
        weight = self.spec.number("weight")
        return "button" if weight <= 20 else "heavy_button" if weight <= 70 else "massive_button"

    def setup(self) -> None:
        if (accepts := self.spec.text("accepts")) != "any":
            for x, y in CORNERS:
                token = self.shading.model(accepts)
                low, high = ELEMENT_TYPES[accepts].box
                size = self.TOKEN / (high[2] - low[2])
                token.set_scale(size)
                token.set_pos(x * self.CORNER, y * self.CORNER, -low[2] * size)
                token.reparent_to(self.root)

    def show(self, state: ButtonState) -> None:
        super().show(state)
        self.part("pan").set_z(self.THROW * (1 - state.depth))


MODELS = {"button": ButtonModel}
