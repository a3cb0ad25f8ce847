"""An invisible wall: a box that stops bodies and nothing else."""

from game.sim.elements.element import Element
from game.sim.elements.element_context import Solid, Stops


class Wall(Element):
    audible = False
    sleeps = True

    def setup(self) -> None:
        self.solid: Solid | None = None
        self.step()  # At once, for a spawn or a prop that stands on it.

    def step(self) -> None:
        if self.turn(self.powered()):
            self.restored()

    def restored(self) -> None:
        if self.solid:
            self.solid.remove()
        self.solid = (
            self.context.add_solid(self.spec.key, self.spec.box, Stops.BODIES) if self.active else None
        )


RULES = {"wall": Wall}
