"""A gate's sounds. One with no frame is invisible, and must not give itself away."""

from game.messages import N_
from game.sim.element_state import State
from game.sim.events import Event, EventKind
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class GateAudio(ElementAudio[State]):
    hum = Cue("hum_gate", 0.07, reach=1.0)

    def is_humming(self, state: State) -> bool:
        return state.active and self.spec.flag("framed")

    def silences(self, event: Event) -> bool:
        at_gate = event.kind == EventKind.CROSS or event.subject == "gate"
        return at_gate and not self.spec.flag("framed") and self.spec.box.contains(event.position, 0.5)


CUES = switching("gate", N_("Gate opens"), N_("Gate closes"))
AUDIO = {"gate": GateAudio}
