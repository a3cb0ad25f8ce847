"""Finds a quality that the machine can hold, from the frames that it is drawing anyway."""

from statistics import median

from game.render.options import QUALITIES, Quality

_WARM_UP = 3  # Frames that compile shaders and upload textures.
_FRAMES = 15
_LONGEST_TRIAL = 1.0
_SMOOTH = 1 / 54  # Under vertical sync nothing beats 1/60.
_PLAYABLE = 1 / 30
# With no GPU, stretching the picture costs more than any larger scale saves.
_SCALES = (1.0, 0.7, 0.6, 0.5)
_WORTH_THE_BLUR = 0.9  # Of the frame's time at full scale.


class Calibration:
    """Climbs from low while frames stay smooth. If even low is too slow, it tries drawing fewer pixels."""

    def __init__(self) -> None:
        self.quality: Quality = QUALITIES[0]  # What to draw with now.
        self.render_scale = _SCALES[0]
        self.finished = False
        self._frames: list[float] = []
        self._at_full_scale = 0.0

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
        rung = QUALITIES.index(self.quality)
        if frame <= _SMOOTH and self.quality != QUALITIES[-1]:
            self.quality = QUALITIES[rung + 1]
        elif frame > _PLAYABLE and rung == 0:
            self._at_full_scale, self.render_scale = frame, _SCALES[1]
        else:
            self.finished = True
            if frame > _SMOOTH:
                self.quality = QUALITIES[max(rung - 1, 0)]

    def _judge_scale(self, frame: float) -> None:
        if frame > _PLAYABLE and self.render_scale != _SCALES[-1]:
            self.render_scale = _SCALES[_SCALES.index(self.render_scale) + 1]
            return
        self.finished = True
        if frame > max(self._at_full_scale * _WORTH_THE_BLUR, _PLAYABLE):
            self.render_scale = _SCALES[0]
