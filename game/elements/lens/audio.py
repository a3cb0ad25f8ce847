"""The sound of taking the lens."""

from game.elements.lens.rules import LensEvent
from game.messages import N_
from game.sound.cues import Cue

CUES = {LensEvent.LENS_TAKEN: Cue("lens_taken", 0.5, N_("Lens clicks onto the gun"))}
