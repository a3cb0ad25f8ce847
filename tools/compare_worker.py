"""One side of `tools/compare.py`. It reads a task and a level from each line, and answers in JSON.

It runs against the other commit's `game` too, so it may use only what release 1 has.
"""

import hashlib
import json
import sys
import time
from pathlib import Path
from typing import Any

from game.level.load import load_level
from game.sim.command import Command
from game.sim.events import Event
from game.sim.script import commands, load_script
from game.sim.world import World

STRETCH = 480  # Ticks.


class Tasks:
    def __init__(self) -> None:
        self._played: dict[Path, list[tuple[Command, bool]]] = {}  # With whether funnelling was on.
        self._worlds: dict[Path, World] = {}

    def trace(self, path: Path) -> list[str]:
        """Plays the solution, and gives a hash of each tick."""
        world, hashes = World(load_level(path, inspect=False)), []
        self._played[path] = []
        for command in commands(load_script(path.with_suffix(".solution")), world):
            self._played[path].append((command, world.funnelling))
            hashes.append(_hash(world, world.step(command)))
        return hashes

    def ticks(self, path: Path) -> float | None:
        """Seconds for the next stretch of the commands that `trace` found, or None after the last.

        It then starts again, with the level loaded afresh so that no cache is warm.
        """
        if path not in self._worlds:
            self._worlds[path] = World(load_level(path, inspect=False))
        world = self._worlds[path]
        if not (stretch := self._played[path][world.ticks :][:STRETCH]):
            del self._worlds[path]
            return None
        started = time.process_time()
        for command, funnelling in stretch:
            world.funnelling = funnelling
            world.step(command)
        return time.process_time() - started

    def frame(self, path: Path) -> float:
        """Seconds to draw the view from the spawn."""
        from game.bench.table import time_view
        from game.render.options import RenderOptions

        level = load_level(path, inspect=False)
        return time_view(level, None, (1280, 720), RenderOptions(quality="low"), True)["frame_ms"] / 1000


def _hash(world: World, events: list[Event]) -> str:
    """Of every bit of the bodies' motion, the portals, the beams and the events."""
    moment, values = world.moment(), list[Any]()
    for body in (moment.player, *moment.props):
        values += [body.id, *body.pose.position, *body.pose.rotation, body.pose.scale, *body.velocity]
    for pose in (moment.eye, *(portal.opening.pose for portal in moment.portals)):
        values += [*pose.position, *pose.rotation]
    for beam in moment.beams:
        values += [*beam.pose.position, *beam.pose.rotation, beam.length]
    for event in events:
        values += [str(event.kind), event.subject, *event.position, event.strength]
    return hashlib.blake2b(repr(values).encode(), digest_size=8).hexdigest()


if __name__ == "__main__":
    tasks = Tasks()
    for line in sys.stdin:
        task, level = json.loads(line)
        print(json.dumps(getattr(tasks, task)(Path(level))), flush=True)
