"""The bubbling of the liquid."""

from game.sim.element_state import State
from game.sound.cues import Cue
from game.sound.element_audio import ElementAudio


class LiquidAudio(ElementAudio[State]):
    hum = Cue("hum_liquid", 0.22, reach=1.6)

    def is_humming(self, state: State) -> bool:
        return True


AUDIO = {"liquid": LiquidAudio}
