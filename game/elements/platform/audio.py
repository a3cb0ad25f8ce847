"""A platform's sounds."""

from pyglm.glm import vec3

from game.messages import N_
from game.sim.element_state import State
from game.sound.cues import switching
from game.sound.element_audio import MOTOR, ElementAudio


class PlatformAudio(ElementAudio[State]):
    hum = MOTOR

    def source(self, state: State, ear: vec3) -> vec3:
        return self.spec.box.centre + state.shift


CUES = switching("platform", N_("Platform starts"), N_("Platform clanks"))
AUDIO = {"platform": PlatformAudio}
