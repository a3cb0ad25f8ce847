"""A door's sounds."""

from pyglm.glm import vec3

from game.elements.door.rules import DoorState
from game.messages import N_
from game.sound.cues import switching
from game.sound.element_audio import MOTOR, ElementAudio


class DoorAudio(ElementAudio[DoorState]):
    hum = MOTOR

    def is_humming(self, state: DoorState) -> bool:
        return 0 < state.opened < 1

    def source(self, state: DoorState, ear: vec3) -> vec3:
        return self.spec.box.centre


CUES = switching("door", N_("Door opens"), N_("Door closes"))
AUDIO = {"door": DoorAudio}
