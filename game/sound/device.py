"""Panda's OpenAL, and the files that it plays."""

import os
import random
import re
from collections.abc import Iterator
from contextlib import contextmanager

from panda3d.core import AudioManager, AudioSound, Filename

from game.assets import SOUNDS

_TAKE = re.compile(r"_\d+$")
_STDERR = 2


def takes() -> dict[str, list[Filename]]:
    """The files of each sound, by its name."""
    found: dict[str, list[Filename]] = {}
    for path in sorted((*SOUNDS.glob("*.wav"), *SOUNDS.glob("*.ogg"))):
        found.setdefault(_TAKE.sub("", path.stem), []).append(Filename.from_os_specific(str(path)))
    return found


class Device:
    """The listener stays at the origin, facing +Y: OpenAL only pans, and the mixer sets every gain."""

    def __init__(self) -> None:
        with _quiet_terminal():
            self._manager = AudioManager.create_AudioManager()
        self.present: bool = self._manager.is_valid()
        self._takes = takes()
        self._manager.set_cache_limit(sum(map(len, self._takes.values())))
        self._manager.audio_3d_set_listener_attributes(0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1)
        self._manager.audio_3d_set_drop_off_factor(0)

    def sound(self, name: str, *, placed: bool = False, streamed: bool = False) -> AudioSound:
        """A take of the sound, never the same twice running. It is silent if its file is missing."""
        files = self._takes.get(name)
        if not files:
            return self._manager.get_null_sound()
        files.append(files.pop(random.randrange(max(len(files) - 1, 1))))
        mode = AudioManager.SM_stream if streamed else AudioManager.SM_sample
        return self._manager.get_sound(files[-1], placed, mode)

    def feed(self) -> None:
        self._manager.update()

    def close(self) -> None:
        self._manager.shutdown()
        self.present = False


@contextmanager
def _quiet_terminal() -> Iterator[None]:
    """ALSA and OpenAL print a page of errors from C when there is no device, which is no fault."""
    try:
        saved = os.dup(_STDERR)
    except OSError:  # A windowed program on Windows has no stderr.
        yield
        return
    with open(os.devnull, "wb") as nowhere:  # noqa: PTH123
        os.dup2(nowhere.fileno(), _STDERR)
    try:
        yield
    finally:
        os.dup2(saved, _STDERR)
        os.close(saved)
