"""A checkpoint: the player comes back at the last one that they stood in."""

from game.sim.elements.element import Element, touches
from game.sim.events import Happened


class Checkpoint(Element):
    saved = ("occupied",)
    audible = False

    def setup(self) -> None:
        self.occupied = False

    def step(self) -> None:
        was_occupied, self.occupied = self.occupied, touches(self.stage.player, self.spec.box)
        if self.occupied and not was_occupied:
            self.stage.set_checkpoint(self.spec.pose)
            if self.turn(True):
                self.emit(Happened.CHECKPOINT)
