"""A panel's sounds."""

from pyglm.glm import vec3

from game.messages import N_
from game.sim.element_state import State
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class PanelAudio(ElementAudio[State]):
    hum = Cue("hum_panel", 0.18, reach=2.5)

    def source(self, state: State, ear: vec3) -> vec3:
        return self.spec.box.centre + state.shift


CUES = switching("panel", N_("Panel moves"), N_("Panel stops"))
AUDIO = {"panel": PanelAudio}
