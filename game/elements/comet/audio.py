"""The sounds of a comet, its launcher and its cradle."""

from pyglm.glm import vec3

from game.elements.comet.rules import CometEvent, LauncherState
from game.messages import N_
from game.sound.cues import Cue, Cues, switching
from game.sound.element_audio import ElementAudio


class CometAudio(ElementAudio[LauncherState]):
    """It fizzes in the launcher, and then wherever it flies."""

    hum = Cue("hum_comet", 0.2, reach=1.6)

    def is_humming(self, state: LauncherState) -> bool:
        return state.active or state.course is not None

    def source(self, state: LauncherState, ear: vec3) -> vec3:
        return state.comet.position if state.comet else super().source(state, ear)


CUES: Cues = {
    **switching("cradle", N_("Cradle catches the comet")),
    CometEvent.LAUNCHED: Cue("comet_launch", 0.45, N_("Comet launches"), 6),
    CometEvent.BOUNCED: Cue("comet_bounce", 0.35, N_("Comet bounces"), 4),
    CometEvent.FADED: Cue("comet_fade", 0.35, N_("Comet burns out"), 5),
}
AUDIO = {"comet": CometAudio}
