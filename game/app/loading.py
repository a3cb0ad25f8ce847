"""Background work: loading a level, and watching its file."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import suppress
from pathlib import Path
from typing import Generic, TypeVar

from game.level.load import load_level
from game.level.spec import LevelSpec

Made = TypeVar("Made")
Progress = Callable[[float], None]

_POLL_SECONDS = 0.05


class Job(Generic[Made]):
    """On a daemon thread rather than in an executor, so that quitting never waits for a large level."""

    def __init__(self, work: Callable[[Progress], Made]) -> None:
        self.progress = 0.0
        self._future: Future[Made] = Future()
        threading.Thread(target=self._run, args=(work,), daemon=True).start()

    def done(self, timeout: float = 0.0) -> bool:
        return bool(wait([self._future], timeout).done)

    def result(self) -> Made:
        """Raises whatever the work did."""
        return self._future.result()

    def _run(self, work: Callable[[Progress], Made]) -> None:
        try:
            self._future.set_result(work(lambda fraction: setattr(self, "progress", fraction)))
        except Exception as error:
            self._future.set_exception(error)


class Watcher:
    """Loads a level afresh whenever its files have changed and then stopped changing."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._seen = self._loaded = self._stamps()
        self._since_poll = 0.0
        self._job: Job[LevelSpec] | None = None

    def poll(self, seconds: float) -> LevelSpec | None:
        """Raises LevelError, once, for an export that is broken."""
        if job := self._job:
            if not job.done(timeout=0.25):  # Waiting gives the loader thread the CPU.
                return None
            self._job = None
            # If the files changed again meanwhile, the export was unfinished and will be loaded again.
            return job.result() if self._stamps() == self._loaded else None
        self._since_poll += seconds
        if self._since_poll >= _POLL_SECONDS:
            self._since_poll = 0.0
            before, self._seen = self._seen, self._stamps()
            if before == self._seen != self._loaded:
                self._loaded = self._seen
                self._job = Job(lambda progress: load_level(self.path, progress))
        return None

    def _stamps(self) -> list[tuple[int, int, int]]:
        """A .gltf's buffer may be written before or after it."""
        stamps = []
        for path in (self.path, self.path.with_suffix(".bin")):
            with suppress(OSError):
                status = path.stat()
                stamps.append((status.st_mtime_ns, status.st_size, status.st_ino))
        return stamps
