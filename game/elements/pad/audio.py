"""A launch pad's sounds."""

from game.messages import N_
from game.sim.element_state import State
from game.sim.events import EventKind
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class PadAudio(ElementAudio[State]):
    hum = Cue("hum_pad", 0.08, reach=0.8)


CUES = {
    **switching("pad", N_("Launch pad powers up"), N_("Launch pad powers down")),
    EventKind.LAUNCH: Cue("launch", 0.6, N_("Launch pad fires"), 5),
}
AUDIO = {"pad": PadAudio}
