"""The sounds of nozzles and of paint."""

from game.elements.paint.paintwork import PaintEvent
from game.elements.paint.rules import NozzleState
from game.messages import N_
from game.sound.cues import Cue, Cues
from game.sound.element_audio import ElementAudio

_POURING = {
    "resin": N_("Resin pours"),
    "quicksilver": N_("Quicksilver pours"),
    "limewash": N_("Limewash pours"),
    "water": N_("Water pours"),
}


class NozzleAudio(ElementAudio[NozzleState]):
    hum = Cue("hum_nozzle", 0.12, reach=1.5)


CUES: Cues = {
    **{(PaintEvent.POURING, paint): Cue("nozzle_on", 0.4, text, 6) for paint, text in _POURING.items()},
    PaintEvent.POURING: Cue("nozzle_on", 0.4, reach=6),
    PaintEvent.DRY: Cue("nozzle_off", 0.4, N_("Nozzle shuts"), 6),
    PaintEvent.SPLASH: Cue("splash_*", 0.2, reach=2),
    PaintEvent.BOUNCE: Cue("bounce", 0.4, N_("Resin bounces"), 4),
    PaintEvent.SLIDE: Cue("slide", 0.25, N_("Quicksilver hisses")),
}
AUDIO = {"nozzle": NozzleAudio}
