"""A checkpoint's chime."""

from game.messages import N_
from game.sim.events import Happened
from game.sound.cues import Cue

CUES = {Happened.CHECKPOINT: Cue("checkpoint", 0.22, N_("Checkpoint chimes"))}
