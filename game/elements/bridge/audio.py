"""A light bridge's sounds."""

from game.messages import N_
from game.sound.cues import Cue, switching

CUES = switching("bridge", N_("Light bridge extends"), N_("Light bridge fades"))
BEAM_HUMS = {"bridge": Cue("hum_bridge", 0.09, reach=1.0)}
