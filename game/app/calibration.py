"""Finds a quality that the machine can hold, from the frames that it is drawing anyway."""

import math
from statistics import median

from game.render.options import QUALITIES, Quality

_WARM_UP = 3  # Frames that compile shaders and upload textures.
_FRAMES = 15
_LONGEST_TRIAL = 1.0
_SMOOTH = 1 / 54  # Under vertical sync nothing beats 1/60.
_PLAYABLE = 1 / 30
_SMALLEST_SCALE = 0.5


class Calibration:
    """Climbs from low while frames stay smooth. If even low is too slow, it draws fewer pixels."""

    def __init__(self) -> None:
        self.quality: Quality = QUALITIES[0]  # The one to draw with now.
        self.render_scale = 1.0
        self.finished = False
        self._frames: list[float] = []

    def add(self, seconds: float) -> None:
        self._frames.append(seconds)
        timed = self._frames[_WARM_UP:]
        if len(timed) < _FRAMES and (len(timed) < 3 or sum(timed) < _LONGEST_TRIAL):
            return
        frame, rung = median(timed), QUALITIES.index(self.quality)
        self._frames = []
        self.finished = frame > _SMOOTH or self.quality == QUALITIES[-1]
        if not self.finished:
            self.quality = QUALITIES[rung + 1]
        elif frame > _SMOOTH and rung:
            self.quality = QUALITIES[rung - 1]
        elif frame > _PLAYABLE:
            self.render_scale = max(math.floor(math.sqrt(_PLAYABLE / frame) * 20) / 20, _SMALLEST_SCALE)
