"""The sounds of the trophy and the exit gate."""

from game.messages import N_
from game.sim.element_state import State
from game.sim.events import EventKind
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class ExitGateAudio(ElementAudio[State]):
    hum = Cue("hum_exit", 0.14, reach=1.6)


class TrophyAudio(ExitGateAudio):
    def is_humming(self, state: State) -> bool:
        return True


CUES = {
    **switching("exitgate", N_("Exit opens"), N_("Exit closes")),
    EventKind.COMPLETE: Cue("complete", 0.55, N_("Bells ring out")),
}
AUDIO = {"exit": TrophyAudio, "exitgate": ExitGateAudio}
