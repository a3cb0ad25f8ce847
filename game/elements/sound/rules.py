"""A placed sound. It announces itself as it starts or the player comes near, which gives it a caption."""

from enum import StrEnum, auto

from pyglm import glm

from game.sim.element_state import State
from game.sim.elements.element import Element

EARSHOT = 2.5  # Times its reach.
LEAVING = 1.3  # Times that, so that pacing at the edge does not repeat the caption.


class SoundEvent(StrEnum):
    NOTICED = auto()  # Subject: the name of the sound.


class SoundState(State):
    noticed: bool = False


class Sound(Element):
    state: SoundState
    audible = False

    def step(self) -> None:
        self.turn(self.powered())
        state, sound = self.state, self.spec.text("sound")
        earshot = self.spec.number("reach") * EARSHOT * (LEAVING if state.noticed else 1.0)
        rung = sound == "bell" and self.wired  # That tells of a signal, so it rings wherever the player is.
        noticed = self.active and (
            rung or glm.distance(self.context.player.position, self.spec.box.centre) < earshot
        )
        if noticed and not state.noticed:
            self.emit(SoundEvent.NOTICED, sound)
        state.noticed = noticed


RULES = {"sound": Sound}
