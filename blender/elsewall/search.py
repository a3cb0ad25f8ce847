"""One run of `elsewall solve`, followed without waiting for it. Standard library only."""

import json
import subprocess
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .launch import SET_PREFERENCE, Game

Point = tuple[float, float, float]

_FOUND, _BAD_USAGE, _NONE_FOUND = 0, 2, 3  # Exit statuses.
_UNREADABLE = "The solver's output could not be read. Install the add-on that came with this game."


@dataclass(frozen=True)
class Shot:
    """A portal, and where it was shot from."""

    colour: str
    position: Point
    normal: Point
    up: Point
    size: float
    origin: Point | None


@dataclass
class Route:
    """A way to the exit, or into a dead end."""

    number: int
    summary: str
    script: str
    path: list[list[Point]]  # The player's centre, broken at each crossing.
    shots: list[Shot]
    dead_end: Point | None
    shown: bool = True

    @property
    def name(self) -> str:
        return f"{'Dead end' if self.dead_end else 'Route'} {self.number}"


class Search:
    """Its output goes to files beside `level`: a pipe would stall the solver whenever Blender is busy."""

    def __init__(self, game: Game, level: Path, seconds: int, without: Sequence[str]) -> None:
        self.level = level
        self.routes: dict[str, Route] = {}  # By name.
        self.status, self.report = "Starting the solver.", ""
        self.fraction = 0.0  # Of the time limit.
        self.running = True
        self._events, self._errors = level.with_name("events.jsonl"), level.with_name("errors.txt")
        self._bytes_read = 0
        with self._events.open("wb") as events, self._errors.open("wb") as errors:
            self._process: subprocess.Popen[bytes] = game.solve(level, seconds, without, events, errors)

    def poll(self) -> None:
        """Takes in what the solver has printed since the last call."""
        if not self.running:
            return
        exit_status = self._process.poll()  # Before reading, so that its last lines are not missed.
        if not self._read():
            self._end(_UNREADABLE)
        elif exit_status is not None:
            self._end(self._outcome(exit_status))

    def stop(self) -> None:
        """What was found so far is kept."""
        self.poll()
        if self.running:
            self._end(f"Stopped. {self._counts()}")

    def _end(self, status: str) -> None:
        self._process.kill()
        self._process.wait()
        self.running, self.status = False, status

    def _read(self) -> bool:
        try:
            with self._events.open("rb") as file:
                file.seek(self._bytes_read)
                *lines, _unfinished = file.read().split(b"\n")
            for line in lines:
                self._bytes_read += len(line) + 1
                if line.startswith(b"{"):  # A library may print lines of its own.
                    self._take(json.loads(line))
        except (OSError, ValueError, KeyError, TypeError):
            return False
        return True

    def _take(self, event: dict[str, Any]) -> None:
        if event["event"] == "progress":
            self.status = str(event["text"])
            self.fraction = min(event["seconds"] / event["limit"], 1.0) if event["limit"] else 0.0
        elif event["event"] == "report":
            self.report = str(event["text"])
        elif event["event"] in ("route", "dead_end"):
            route = _route(event)
            route.shown = self.routes.get(route.name, route).shown
            self.routes[route.name] = route

    def _outcome(self, exit_status: int) -> str:
        if exit_status in (_FOUND, _NONE_FOUND) and (self.report or self.routes):
            return f"Done. {self._counts()}"
        if exit_status == _BAD_USAGE:
            return f"This copy of the game has no such solver. Update it, or choose another. {SET_PREFERENCE}"
        said = self._errors.read_bytes().decode(errors="replace").strip().rpartition("\n")[2]
        said = said.removeprefix("elsewall: ").replace(str(self.level), "The chamber")
        return f"The solver failed. {said or f'It ended with status {exit_status}.'}"

    def _counts(self) -> str:
        dead_ends = sum(route.dead_end is not None for route in self.routes.values())
        counts = ((len(self.routes) - dead_ends, "route"), (dead_ends, "dead end"))
        found = " and ".join(f"{count or 'no'} {noun}{'s' if count > 1 else ''}" for count, noun in counts)
        return f"It found {found}."


def _route(event: dict[str, Any]) -> Route:
    return Route(
        int(event["number"]),
        str(event["summary"]),
        str(event["script"]),
        [[_point(each) for each in line] for line in event["path"]],
        [_shot(each) for each in event["portals"]],
        _point(event["position"]) if event["event"] == "dead_end" else None,
    )


def _shot(portal: dict[str, Any]) -> Shot:
    position, normal, up = (_point(portal[name]) for name in ("position", "normal", "up"))
    origin = _point(portal["from"]) if portal.get("from") else None
    return Shot(str(portal["colour"]), position, normal, up, float(portal["size"]), origin)


def _point(values: Sequence[float]) -> Point:
    x, y, z = map(float, values)
    return x, y, z
