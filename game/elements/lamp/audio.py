"""A lamp's sounds."""

from game.messages import N_
from game.sound.cues import switching

CUES = switching("lamp", N_("Lamp lights"), N_("Lamp goes out"))
