"""A cube's sounds."""

from game.messages import N_
from game.sound.cues import coming_and_going

CUES = coming_and_going("cube", N_("A cube appears"), N_("The cube dissolves"))
