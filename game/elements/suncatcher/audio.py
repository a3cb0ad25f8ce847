"""A suncatcher's sounds."""

from game.messages import N_
from game.sound.cues import switching

CUES = switching("suncatcher", N_("Suncatcher opens"), N_("Suncatcher closes"))
