"""A dispenser's sounds."""

from game.messages import N_
from game.sound.cues import switching

CUES = switching("dispenser", N_("Dispenser clanks"))
