"""A mirror's sounds."""

from game.messages import N_
from game.sound.cues import coming_and_going

CUES = coming_and_going("mirror", N_("A mirror appears"), N_("The mirror dissolves"))
