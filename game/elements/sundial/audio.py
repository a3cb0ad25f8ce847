"""A sundial's sounds."""

from game.messages import N_
from game.sim.element_state import State
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class SundialAudio(ElementAudio[State]):
    hum = Cue("hum_sundial", 0.16, reach=3.0)


CUES = switching("sundial", N_("The sun starts to move"), N_("The hour strikes"))
AUDIO = {"sundial": SundialAudio}
