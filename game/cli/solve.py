"""`elsewall solve`: runs a search, shows its progress, and writes each finding as soon as there is one."""

import json
import sys
import time
from argparse import Namespace
from contextlib import closing
from pathlib import Path
from typing import Any

from game.errors import ScriptError, writing
from game.level.load import load_level
from game.sim.script import load_script
from game.solver import report
from game.solver.findings import Findings
from game.solver.routes import Run, replay
from game.solver.search import Limits, solve
from game.solver.survey import Survey

NO_ROUTE = 3
TERMINAL_SECONDS, LOG_SECONDS = 0.5, 10.0  # Between two lines of progress.


def search_and_report(path: Path, arguments: Namespace) -> int:
    began, level = time.monotonic(), load_level(path, inspect=False)
    for folder in (arguments.out and arguments.out.parent, arguments.routes):
        if folder:
            with writing(folder / "route"):  # Now, and not after a long search.
                pass
    limits = Limits(arguments.seconds, tuple(arguments.without), arguments.seed, arguments.first)
    survey, findings = Survey(level), Findings()
    output, stopped = _Output(arguments, findings), False
    try:
        findings.solution = _solution(survey)
        with closing(solve(survey, limits, findings, arguments.jobs)) as search:
            for _ in search:
                output.update(time.monotonic() - began)
    except KeyboardInterrupt:
        stopped = True
    seconds = time.monotonic() - began
    output.update(seconds)
    why = "was stopped" if stopped else "ran out of time" if findings.timed_out else "ended"
    output.finish(report.report(survey, limits, findings, f"The search {why} after {seconds:.0f} s."))
    return 0 if findings.routes else NO_ROUTE


def _solution(survey: Survey) -> Run | None:
    path = survey.level.path.with_suffix(".solution")
    if not path.is_file():
        return None
    try:
        run = replay(survey, load_script(path))
        if run and run.completed:
            return run
        problem = f"{path}: it does not finish the level."
    except ScriptError as error:
        problem = str(error)
    print(f"elsewall: {problem} Routes are not compared with it.", file=sys.stderr)
    return None


class _Output:
    def __init__(self, arguments: Namespace, findings: Findings) -> None:
        self._arguments, self._findings = arguments, findings
        self._routes: list[Run] = []
        self._dead_ends = 0
        self._in_place = sys.stderr.isatty() and not arguments.json
        self._progress_every = TERMINAL_SECONDS if self._in_place or arguments.json else LOG_SECONDS
        self._progress_at, self._width = 0.0, 0

    def update(self, seconds: float) -> None:
        findings, folder = self._findings, self._arguments.routes
        for number, route in enumerate(findings.routes, 1):
            if not any(route is known for known in self._routes):
                self._routes.append(route)
                self._write(folder and folder / f"route_{number}.script", route)
                self._write(self._arguments.out, findings.best or route)
                self._event(report.route_event(findings, number))
        for number, dead_end in enumerate(findings.dead_ends[self._dead_ends :], self._dead_ends + 1):
            self._dead_ends = number
            self._write(folder and folder / f"dead_end_{number}.script", dead_end.run)
            self._event(report.dead_end_event(findings, number))
        if seconds - self._progress_at >= self._progress_every:
            self._progress_at = seconds
            self._show_progress(seconds)

    def finish(self, text: str) -> None:
        if self._width:
            print(" " * self._width, end="\r", file=sys.stderr, flush=True)
        if self._arguments.json:
            self._event({"event": "report", "text": text})
        else:
            print(text)

    def _show_progress(self, seconds: float) -> None:
        findings = self._findings
        text = report.progress(findings, seconds)
        if self._arguments.json:
            figures = {"trials": findings.trials, "routes": len(findings.routes), "text": text}
            self._event(
                {
                    "event": "progress",
                    "seconds": round(seconds, 1),
                    "limit": self._arguments.seconds,
                    **figures,
                }
            )
        elif self._in_place:
            print(text.ljust(self._width), end="\r", file=sys.stderr, flush=True)
            self._width = max(self._width, len(text))
        else:
            print(text, file=sys.stderr, flush=True)

    def _event(self, event: dict[str, Any]) -> None:
        if self._arguments.json:
            print(json.dumps(event), flush=True)

    def _write(self, path: Path | None, run: Run) -> None:
        if path:
            with writing(path):
                path.write_text(run.script, encoding="utf-8", newline="\n")
