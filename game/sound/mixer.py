"""Plays what the soundscape asks for, with fades and headroom, and returns captions."""

import random
import time
from collections.abc import Iterable
from dataclasses import dataclass, replace

from game.level.spec import LevelSpec
from game.sim.events import Event
from game.sim.moment import Moment
from game.sound.cues import Cue
from game.sound.device import Device
from game.sound.propagation import Listener, loudness
from game.sound.soundscape import Soundscape
from game.sound.voice import SILENT, Bus, Voice

MAX_VOICES = 32
MAX_HUMS = 8
MAX_STARTS = 5  # In one frame. More would be masked, and would only take headroom from the loudest.
# The most that all levels may add up to. Files peak below 0.87, so even in phase they cannot clip.
_CEILING = 1.15
_RECOVERY = 0.8  # How fast the mix comes back up after a loud moment, in gain a second.
_MUSIC_GAINS = {"title": 0.5, "chamber": 0.24}
_MUSIC_FADE = 0.7
_LONGEST_STEP = 0.05  # After a stall, fades go on from where they were.
_CAPTIONED_LOUDNESS = 0.05
_VARIED = ("step", "land", "impact")  # Unpitched, and heard so often that each is detuned a little.


@dataclass(frozen=True)
class Volumes:
    """Each from 0 to 1."""

    master: float = 1.0
    effects: float = 1.0
    music: float = 1.0


class Mixer:
    """Call `update` or `idle` every frame. With no audio device it is silent, and still gives captions."""

    def __init__(self, volumes: Volumes) -> None:
        self._device = Device()
        self._volumes = volumes
        self._paused = False
        self._soundscape: Soundscape | None = None
        self._voices: list[Voice] = []
        self._hums: dict[str, Voice] = {}
        self._music: Voice | None = None
        self._headroom = 1.0
        self._mixed_at = time.monotonic()

    def load(self, level: LevelSpec | None) -> None:
        """Changes to a level's sounds and music, or with None to the title's. The last fanfare rings on."""
        self._soundscape = Soundscape(level) if level else None
        self._set_hums({})
        piece = f"music_{level.about.sky if level else 'title'}"
        if self._device.present and (self._music is None or self._music.cue.sound != piece):
            if self._music:
                self._music.ending = True
            cue = Cue(piece, _MUSIC_GAINS["chamber" if level else "title"])
            self._music = Voice(
                self._device.sound(piece, streamed=True), cue, "music", looping=True, fade=_MUSIC_FADE
            )
            self._voices.append(self._music)

    def update(self, moment: Moment, events: Iterable[Event]) -> list[str]:
        """Returns captions for what has just begun within earshot."""
        if self._soundscape is None:
            self.idle()
            return []
        ear = Listener(moment.eye, moment.portals)
        heard = [(_loudness(cue, ear), cue) for cue in self._soundscape.cues(moment, events)]
        if self._device.present:
            # Of several alike in one frame only the loudest plays, as in a heap of cubes landing.
            heard.sort(key=lambda pair: pair[0] * pair[1].gain, reverse=True)
            starting: dict[str, Cue] = {}
            for loud, cue in heard:
                if loud * cue.gain > SILENT and len(starting) < MAX_STARTS:
                    starting.setdefault(cue.sound, cue)
            for cue in starting.values():
                self._play(cue, "world")
            self._set_hums(_loudest(self._soundscape.hums(moment), ear))
            for voice in self._voices:
                voice.locate(ear)
            self._mix()
        return list(dict.fromkeys(c.caption for loud, c in heard if c.caption and loud > _CAPTIONED_LOUDNESS))

    def idle(self) -> None:
        """Keeps the music and the fades going while the world stands still, or there is none."""
        if self._device.present:
            self._set_hums({})
            self._mix()

    def click(self, name: str) -> None:
        """A menu's sound: "move", "select" or "back"."""
        if self._device.present:
            self._play(Cue(f"menu_{name}", 0.12 if name == "move" else 0.22), "menu")
            self._mix()

    def set_volumes(self, volumes: Volumes) -> None:
        self._volumes = volumes

    def set_paused(self, paused: bool) -> None:
        """Silences the world. The music and the menus go on."""
        self._paused = paused

    def close(self) -> None:
        if not self._device.present:
            return
        for step in range(9, -6, -1):  # A short fade, and time for it to be heard.
            for voice in self._voices:
                voice.sound(self._headroom * max(step, 0) / 10)
            time.sleep(0.01)
        self._voices.clear()
        self._device.close()

    def _play(self, cue: Cue, bus: Bus) -> None:
        if len(self._voices) < MAX_VOICES:
            if cue.sound.startswith(_VARIED):
                cue = replace(cue, rate=random.uniform(0.94, 1.06))
            self._voices.append(
                Voice(self._device.sound(cue.sound, placed=cue.position is not None), cue, bus)
            )

    def _set_hums(self, hums: dict[str, Cue]) -> None:
        for key in self._hums.keys() - hums.keys():
            self._hums.pop(key).ending = True
        for key, cue in hums.items():
            if key not in self._hums:
                sound = self._device.sound(cue.sound, placed=cue.position is not None)
                self._hums[key] = Voice(sound, cue, "world", looping=True, fade=0.1)
                self._voices.append(self._hums[key])
            self._hums[key].cue = cue

    def _mix(self) -> None:
        now = time.monotonic()
        elapsed, self._mixed_at = min(now - self._mixed_at, _LONGEST_STEP), now
        effects = self._volumes.master * self._volumes.effects
        music = self._volumes.master * self._volumes.music
        volumes = {"world": 0.0 if self._paused else effects, "menu": effects, "music": music}
        for voice in self._voices:
            voice.follow(volumes[voice.bus], elapsed)
        total = sum(voice.peak for voice in self._voices)
        self._headroom = min(self._headroom + _RECOVERY * elapsed, _CEILING / max(total, _CEILING))
        self._device.feed()
        self._voices = [voice for voice in self._voices if voice.sound(self._headroom)]


def _loudness(cue: Cue, ear: Listener) -> float:
    return 1.0 if cue.position is None else loudness(ear.hear(cue.position).distance, cue.reach)


def _loudest(hums: dict[str, Cue], ear: Listener) -> dict[str, Cue]:
    levels = {key: cue.gain * _loudness(cue, ear) for key, cue in hums.items()}
    ranked = sorted(levels, key=levels.__getitem__, reverse=True)[:MAX_HUMS]
    return {key: hums[key] for key in ranked if levels[key] > SILENT}
