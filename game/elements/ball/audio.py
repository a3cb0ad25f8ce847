"""A ball's sounds."""

from game.messages import N_
from game.sound.cues import coming_and_going

CUES = coming_and_going("ball", N_("A ball appears"), N_("The ball dissolves"))
