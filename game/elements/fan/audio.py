"""A fan's sounds."""

from game.elements.fan.rules import FanState
from game.messages import N_
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class FanAudio(ElementAudio[FanState]):
    hum = Cue("hum_fan", 0.15, reach=2.0)


CUES = switching("fan", N_("Fan starts"), N_("Fan stops"))
AUDIO = {"fan": FanAudio}
BEAM_HUMS = {"wind": Cue("hum_draught", 0.1, reach=1.2)}
