"""A checkpoint: the player comes back at the last one that they stood in."""

from game.sim.element_state import State
from game.sim.elements.element import Element, touches
from game.sim.events import Happened


class CheckpointState(State):
    occupied: bool = False


class Checkpoint(Element):
    state: CheckpointState
    audible = False

    def step(self) -> None:
        was_occupied, self.state.occupied = self.state.occupied, touches(self.stage.player, self.spec.box)
        if self.state.occupied and not was_occupied:
            self.stage.set_checkpoint(self.spec.pose)
            if self.turn(True):
                self.emit(Happened.CHECKPOINT)


RULES = {"checkpoint": Checkpoint}
