"""A floor button's sounds."""

from game.messages import N_
from game.sound.cues import switching

CUES = switching("button", N_("Button pressed"), N_("Button released"))
