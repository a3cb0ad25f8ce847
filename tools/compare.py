"""`python build.py compare COMMIT`: this checkout's speed over that commit's, and whether both play alike.

Both play that commit's levels and solutions, in two processes that take turns, and each counts its best.
"""

from __future__ import annotations

import argparse
import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing
from functools import partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from game.assets import ROOT

DRAWN = ("03_gap", "05_weight", "11_ray", "13_veil", "14_clockwork", "17_heavy")
ROUNDS = 3


class WorkerFailed(Exception):
    pass


class Worker:
    """A process that runs the game in one tree."""

    def __init__(self, name: str, tree: Path) -> None:
        self.name = name
        self._process = subprocess.Popen(
            [sys.executable, "-P", Path(__file__).with_name("compare_worker.py")],
            cwd=tree,
            env=os.environ | {"PYTHONPATH": str(tree)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def ask(self, task: str, level: Path) -> Any:
        print(json.dumps([task, str(level)]), file=self._process.stdin, flush=True)
        assert self._process.stdout
        if not (answer := self._process.stdout.readline()):
            raise WorkerFailed(f"{self.name} could not run {level.stem}. Its error is above.")
        return json.loads(answer)

    def close(self) -> None:
        self._process.communicate()


def report(then: Worker, now: Worker, levels: Sequence[Path], drawn: Sequence[Path]) -> Iterator[str]:
    sides = then, now
    traces = {level.stem: [side.ask("trace", level) for side in sides] for level in levels}
    differing = {name: first_difference(*pair) for name, pair in traces.items() if pair[0] != pair[1]}
    yield f"traces  the same in {len(levels) - len(differing)} of {len(levels)} solutions"
    yield from (f"        {name} differs from tick {tick}" for name, tick in differing.items())

    ticks = np.sum([list(map(len, pair)) for pair in traces.values()], axis=0)
    yield _row("ticks", then.name, *ticks / sum(tick_seconds(sides, level) for level in levels))
    if drawn:
        frames = [[[side.ask("frame", level) for side in sides] for level in drawn] for _ in range(ROUNDS)]
        yield _row("frames", then.name, *1 / np.min(frames, axis=0).mean(axis=0))


def first_difference(one: Sequence[str], other: Sequence[str]) -> int:
    return next(tick for tick, (a, b) in enumerate(zip_longest(one, other), 1) if a != b)


def tick_seconds(sides: Sequence[Worker], level: Path) -> NDArray[np.float64]:
    """For each side, the sum of each stretch's least time. They take turns, to share the machine's noise."""
    rounds = []
    for _ in range(ROUNDS):
        stretches = zip_longest(
            *(iter(partial(side.ask, "ticks", level), None) for side in sides), fillvalue=0
        )
        rounds.append(list(stretches))
    return np.min(rounds, axis=0).sum(axis=0)


def _row(name: str, commit: str, then: float, now: float) -> str:
    return f"{name:8}{then:,.0f} a second at {commit}, {now:,.0f} now: {now / then:.2f} x"


def main() -> int:
    parser = argparse.ArgumentParser(prog="python build.py compare", description=__doc__)
    parser.add_argument("commit", metavar="COMMIT")
    parser.add_argument("--no-frames", action="store_true", help="time the simulation alone")
    arguments = parser.parse_args()
    commit = arguments.commit
    archive = subprocess.run(["git", "archive", "--end-of-options", commit], cwd=ROOT, capture_output=True)
    if archive.returncode:
        parser.error(f"git cannot find {commit}. Give a commit of this repository, such as 241b258")
    with ExitStack() as stack:
        tree = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        stack.enter_context(tarfile.open(fileobj=io.BytesIO(archive.stdout))).extractall(tree, filter="data")
        levels = [path.with_suffix(".glb") for path in sorted(tree.glob("levels/*.solution"))]
        if not levels:
            parser.error(f"{commit} has no solutions to play. Give 241b258 or a later commit")
        drawn = [] if arguments.no_frames else [level for level in levels if level.stem in DRAWN]
        then = stack.enter_context(closing(Worker(commit, tree)))
        now = stack.enter_context(closing(Worker("This checkout", ROOT)))
        try:
            for line in report(then, now, levels, drawn):
                print(line, flush=True)
        except WorkerFailed as error:
            print(error, file=sys.stderr)
            return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
