"""The sounds of a laser, its receiver and the redirecting cube."""

from game.messages import N_
from game.sound.cues import Cue, coming_and_going, switching

CUES = {
    **switching("laser", N_("Laser powers up"), N_("Laser powers down")),
    **switching("receiver", N_("Receiver lights"), N_("Receiver goes dark")),
    **coming_and_going("prism", N_("A prism appears"), N_("The prism dissolves")),
}
BEAM_HUMS = {"laser": Cue("hum_laser", 0.09, reach=1.0)}
