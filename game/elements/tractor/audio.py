"""A tractor beam's sounds."""

from game.elements.tractor.rules import TractorEvent
from game.messages import N_
from game.sound.cues import Cue, Cues, switching

CUES: Cues = {
    **switching("tractor", N_("Tractor beam powers up"), N_("Tractor beam powers down")),
    TractorEvent.PUSHES: Cue("tractor_push", 0.4, N_("Tractor beam pushes"), 6),
    TractorEvent.PULLS: Cue("tractor_pull", 0.4, N_("Tractor beam pulls"), 6),
}
BEAM_HUMS = {
    "tractor_push": Cue("hum_tractor", 0.12, reach=1.2),
    "tractor_pull": Cue("hum_tractor", 0.12, reach=1.2, rate=0.75),
}
