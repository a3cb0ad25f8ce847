"""A checkpoint's chime."""

from game.messages import N_
from game.sim.events import EventKind
from game.sound.cues import Cue

CUES = {EventKind.CHECKPOINT: Cue("checkpoint", 0.22, N_("Checkpoint chimes"))}
