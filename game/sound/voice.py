"""One sound as it plays."""

import math
from typing import Literal

from panda3d.core import AudioSound

from game.sound.cues import Cue
from game.sound.propagation import Listener, loudness

Bus = Literal["world", "menu", "music"]

SILENT = 0.002
_SETTLE = 0.06  # Seconds for OpenAL to have mixed a gain of 0. It does not ramp a start or a stop.


def decay(progress: float) -> float:
    """The envelope that every one-shot sound stays under, as a share of its peak, from `progress` on."""
    return min(1.0, 2.5 * (1 - progress) ** 2 + 0.03)


class Voice:
    def __init__(
        self, sound: AudioSound, cue: Cue, bus: Bus, *, looping: bool = False, fade: float = 0.05
    ) -> None:
        """`fade` is the time constant of its level. A loop fades in; anything else starts at once."""
        self.cue = cue
        self.bus = bus
        self.ending = False
        self.level = 0.0
        self._sound = sound
        self._fade = fade
        self._looping = looping
        self._started = False
        self._age = 0.0
        self._silent_for = 0.0
        self._attenuation = 1.0
        sound.set_loop(looping)
        sound.set_play_rate(cue.rate)

    @property
    def peak(self) -> float:
        """The most of its level that it can still reach."""
        if self._looping or not self._started:
            return self.level
        return self.level * decay(self._sound.get_time() / max(self._sound.length(), 1e-3))

    def locate(self, ear: Listener) -> None:
        if self.cue.position is not None:
            arrival = ear.hear(self.cue.position)
            self._attenuation = loudness(arrival.distance, self.cue.reach)
            # What is very near fills both ears, rather than leaping from one to the other as it passes.
            x, y, z = arrival.direction
            self._sound.set_3d_attributes(x, y + 2 * max(0.0, 1 - arrival.distance), z, 0, 0, 0)

    def follow(self, volume: float, elapsed: float) -> None:
        """Moves its level toward what its cue, its distance and its bus's volume ask for."""
        self._age += elapsed if self._started else 0.0
        muted = self.ending or (self._looping and self._age < _SETTLE)
        wanted = 0.0 if muted else self.cue.gain * self._attenuation * volume
        share = 1 - math.exp(-elapsed / self._fade) if self._started else 1.0
        self._silent_for = self._silent_for + elapsed if self.ending and self.level == 0 else 0.0
        self.level += (wanted - self.level) * share
        if wanted == 0 and self.level < SILENT:
            self.level = 0.0

    def sound(self, headroom: float) -> bool:
        """Sets its volume on the device, starting it if need be. Returns False once it has finished."""
        self._sound.set_volume(self.level * headroom)
        if self._sound.get_play_rate() != self.cue.rate:
            self._sound.set_play_rate(self.cue.rate)
        if not self._started:
            self._started = True
            self._sound.play()
        if self._silent_for > _SETTLE:
            self._sound.stop()
        return bool(self._sound.status() == AudioSound.PLAYING)
