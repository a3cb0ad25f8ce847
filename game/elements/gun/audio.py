"""The sound of taking the gun."""

from game.messages import N_
from game.sim.events import EventKind
from game.sound.cues import Cue

CUES = {EventKind.GUN_TAKEN: Cue("gun_taken", 0.5, N_("Portal gun wakes"))}
