"""Finds a quality that the machine can hold, from the frames that it is drawing anyway."""

from math import isclose
from statistics import median

from game.render.options import QUALITIES, Quality

_WARM_UP = 3  # Frames that compile shaders and upload textures.
_FRAMES = 15
_LONGEST_TRIAL = 1.0
_SMOOTH = 1 / 54  # With room for jitter on a 60 Hz display.
_PLAYABLE = 1 / 28  # And on a 30 Hz one.
_SAME_RATE_TOLERANCE = 0.05
# With no GPU, upscaling costs more than a scale between 0.7 and 1 saves.
_SCALES = (1.0, 0.7, 0.6, 0.5)
_MAX_SCALED_TIME = 0.9  # A lower scale is kept only below this fraction of the full-scale frame time.


class Calibration:
    """Raises quality from low while frames stay smooth, or no slower than on low (limited by the display).

    If even low is too slow, it first tries drawing fewer pixels.
    """

    def __init__(self) -> None:
        self.quality: Quality = QUALITIES[0]  # What to draw with now.
        self.render_scale = _SCALES[0]
        self.finished = False
        self._frames: list[float] = []
        self._low_frame_time = 0.0  # A frame's time, at full scale.

    def add(self, seconds: float) -> None:
        self._frames.append(seconds)
        timed = self._frames[_WARM_UP:]
        if len(timed) < _FRAMES and (len(timed) < 3 or sum(timed) < _LONGEST_TRIAL):
            return
        frame, self._frames = median(timed), []
        if self.render_scale < 1:
            self._judge_scale(frame)
        else:
            self._judge_quality(frame)

    def _judge_quality(self, frame: float) -> None:
        index = QUALITIES.index(self.quality)
        if index == 0:
            self._low_frame_time = frame
        if index == 0 and frame > _PLAYABLE:
            self.render_scale = _SCALES[1]
        elif frame > _SMOOTH and not isclose(frame, self._low_frame_time, rel_tol=_SAME_RATE_TOLERANCE):
            self.quality, self.finished = QUALITIES[index - 1], True
        elif self.quality == QUALITIES[-1]:
            self.finished = True
        else:
            self.quality = QUALITIES[index + 1]

    def _judge_scale(self, frame: float) -> None:
        if frame > _PLAYABLE and self.render_scale != _SCALES[-1]:
            self.render_scale = _SCALES[_SCALES.index(self.render_scale) + 1]
        elif frame > max(self._low_frame_time * _MAX_SCALED_TIME, _PLAYABLE):
            self.quality, self.render_scale = QUALITIES[1], _SCALES[0]  # Not limited by fill rate.
        else:
            self.finished = True
