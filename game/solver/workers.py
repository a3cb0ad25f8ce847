"""Runs the solver's jobs in other processes, each with its own survey of the level.

They are copies of the game itself, spoken to through pipes: `multiprocessing` starts helpers with
`python -c`, which a frozen game cannot do, and its workers outlive a parent that is killed.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import signal
import subprocess
import sys
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from io import BufferedReader
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any, Concatenate, ParamSpec, Protocol, TypeVar, cast

from game import assets
from game.errors import UserError
from game.level.load import load_level
from game.solver.survey import Survey

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"), "1")


class Workers(Protocol):
    count: int

    def submit(
        self,
        job: Callable[Concatenate[Survey, Arguments], Result],
        *arguments: Arguments.args,
        **_: Arguments.kwargs,
    ) -> Future[Result]: ...

    def close(self) -> None: ...


class InProcess:
    count = 1

    def __init__(self, survey: Survey) -> None:
        self._survey = survey

    def submit(self, job: Callable[..., Result], *arguments: Any, **_: Any) -> Future[Result]:
        future: Future[Result] = Future()
        future.set_result(job(self._survey, *arguments))
        return future

    def close(self) -> None:
        pass


class Subprocesses:
    def __init__(self, level: Path, count: int) -> None:
        self.count = count
        command = [*assets.own_command(), "solve", "--worker", str(level.resolve())]
        pipe = subprocess.PIPE
        self._processes = [
            subprocess.Popen(command, stdin=pipe, stdout=pipe, env=os.environ | ONE_THREAD)
            for _ in range(count)
        ]
        self._idle: SimpleQueue[subprocess.Popen[bytes]] = SimpleQueue()
        for process in self._processes:
            self._idle.put(process)
        self._threads = ThreadPoolExecutor(count)

    def submit(self, job: Callable[..., Result], *arguments: Any, **_: Any) -> Future[Result]:
        return self._threads.submit(self._ask, pickle.dumps((job, arguments)))

    def close(self) -> None:
        for process in self._processes:
            process.kill()
        self._threads.shutdown(cancel_futures=True)
        for process in self._processes:
            with contextlib.suppress(OSError), process:
                pass

    def _ask(self, question: bytes) -> Any:
        process = self._idle.get()
        try:
            _send(question, cast(IO[bytes], process.stdin))
            return pickle.load(cast(IO[bytes], process.stdout))
        except (OSError, EOFError, pickle.UnpicklingError):
            raise UserError(
                "one of the solver's processes stopped. If memory ran out, try fewer --jobs."
            ) from None
        finally:
            self._idle.put(process)


def start_workers(survey: Survey, count: int | None = None) -> Workers:
    """One for each core that this process may use, unless a count is given."""
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    count = count or usable or 1
    return InProcess(survey) if count == 1 else Subprocesses(survey.level.path, count)


def serve(level: Path) -> None:
    """A worker's whole life. It ends when its parent does, since its input then closes."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    with os.fdopen(os.dup(sys.stdout.fileno()), "wb") as answers:
        os.dup2(
            sys.stderr.fileno(), sys.stdout.fileno()
        )  # Whatever a library prints must not get among them.
        survey = Survey(load_level(level, inspect=False))
        questions = cast(BufferedReader, sys.stdin.buffer)
        while questions.peek(1):
            job, arguments = pickle.load(questions)
            _send(pickle.dumps(job(survey, *arguments)), answers)


def _send(message: bytes, pipe: IO[bytes]) -> None:
    pipe.write(message)
    pipe.flush()
