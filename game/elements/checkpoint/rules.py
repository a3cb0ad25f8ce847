"""A checkpoint: the player comes back at the last one that they stood in."""

from game.geometry.pose import Box
from game.sim.element_state import State
from game.sim.elements.element import Element, touches
from game.sim.events import EventKind


class CheckpointState(State):
    occupied: bool = False


class Checkpoint(Element):
    state: CheckpointState
    audible = False
    sleeps = True

    def zone(self) -> Box:
        return self.spec.box

    def step(self) -> None:
        was_occupied, self.state.occupied = self.state.occupied, touches(self.context.player, self.spec.box)
        if self.state.occupied and not was_occupied:
            self.context.set_checkpoint(self.spec.pose)
            if self.turn(True):
                self.emit(EventKind.CHECKPOINT)


RULES = {"checkpoint": Checkpoint}
