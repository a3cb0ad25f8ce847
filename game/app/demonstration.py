"""A chamber's solution, played so that a person can follow it.

A script turns in one tick. Slowing that turn would change the result, so the world waits instead, while
the view eases round. Only the picture's clock runs on, so that portals finish opening meanwhile.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

from game.app.session import LONGEST_FRAME
from game.sim.command import TICK
from game.sim.events import Event
from game.sim.moment import Moment
from game.sim.script import Script, commands
from game.sim.world import World
from game.ui.theme import ease

_SHARP_TURN = 4.0  # Degrees in a tick.
_TURN_SECONDS = 0.35
_DEGREES_A_SECOND = 140.0
_FIRST_LOOK, _BEFORE_SHOT, _AFTER_SHOT, _LAST_LOOK = 1.2, 0.3, 0.7, 1.0


class Demonstration:
    def __init__(self, world: World, script: Script) -> None:
        self.world = world
        self.finished = False
        self._ticks = self._play(script)
        self._accumulator = 0.0
        self._waited = 0.0  # How far the picture's clock is ahead of the world's.
        self._waiting = True
        self._turn = (0.0, 0.0)
        self._opened: dict[tuple[str, float], float] = {}

    def advance(self, seconds: float) -> list[Event]:
        """Raises ScriptError if the solution no longer fits its level."""
        events: list[Event] = []
        self._accumulator += min(seconds, LONGEST_FRAME)
        while self._accumulator >= TICK and not self.finished:
            self._accumulator -= TICK
            tick_events = next(self._ticks, None)
            self.finished = tick_events is None
            events += tick_events or []
        return events

    def moment(self) -> Moment:
        moment = self.world.moment(1.0 if self._waiting else min(self._accumulator / TICK, 1.0), *self._turn)
        portals = tuple(
            replace(p, opened_at=self._opened.setdefault((p.name, p.opened_at), p.opened_at + self._waited))
            for p in moment.portals
        )
        return replace(moment, time=moment.time + self._waited, portals=portals)

    def _play(self, script: Script) -> Iterator[list[Event]]:
        """Yields once for each tick of real time."""
        yield from self._wait(_FIRST_LOOK)
        for command in commands(script, self.world):
            angle = math.hypot(command.yaw, command.pitch)
            if angle > _SHARP_TURN:
                yield from self._wait(_TURN_SECONDS + angle / _DEGREES_A_SECOND, command.yaw, command.pitch)
            shooting = command.fire_a or command.fire_b
            if shooting and angle <= _SHARP_TURN:
                yield from self._wait(_BEFORE_SHOT)
            self._waiting, self._turn = False, (0.0, 0.0)
            yield self.world.step(command)
            if self.world.completed:
                break
            if shooting:
                self.moment()  # Records the portal's opening time before `_waited` grows.
                yield from self._wait(_AFTER_SHOT)
        yield from self._wait(_LAST_LOOK)

    def _wait(self, seconds: float, yaw: float = 0.0, pitch: float = 0.0) -> Iterator[list[Event]]:
        self._waiting = True
        ticks = round(seconds / TICK)
        for tick in range(1, ticks + 1):
            self._waited += TICK
            self._turn = (yaw * ease(tick / ticks), pitch * ease(tick / ticks))
            yield []
