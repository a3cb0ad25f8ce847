"""A clearing field's sounds."""

from game.messages import N_
from game.sim.element_state import State
from game.sim.events import EventKind
from game.sound.cues import Cue, switching
from game.sound.element_audio import ElementAudio


class FieldAudio(ElementAudio[State]):
    hum = Cue("hum_field", 0.12, reach=1.0)


CUES = {
    **switching("field", N_("Clearing field rises"), N_("Clearing field falls")),
    EventKind.CLEARED: Cue("cleared", 0.42, N_("Portals cleared")),
}
AUDIO = {"field": FieldAudio}
