"""Plays a world by writing script lines and running each at once, so that whatever it does is a script."""

from __future__ import annotations

from collections.abc import Callable
from random import Random

from pyglm import glm
from pyglm.glm import vec3

from game.errors import ScriptError
from game.sim.command import TICK_RATE, Command
from game.sim.script import commands, parse_script
from game.sim.world import World
from game.solver.situation import Failed, Situation
from game.solver.survey import Survey
from game.solver.usage import Usage

STUCK_TICKS, STUCK_METRES = 60, 0.15
GLANCE_TICKS = 24
FAR = 100.0


class Finished(Exception):
    """The level is complete."""


class Pilot:
    def __init__(self, world: World, survey: Survey) -> None:
        self.world, self.player, self.survey = world, world.player, survey
        self.lines: list[str] = []
        self.usage = Usage(world, survey)
        self.random = Random(0)
        self.wobble = 0.0  # From 0 to 1: how much a step's choices are varied, on trying it again.
        self.in_flight: Callable[[], None] | None = None  # Called often while flying out of a portal.
        self.eyes_in_flight: list[vec3] | None = None  # Since the last crossing, if they are wanted.
        self.may_die = False
        self._situation: tuple[int, Situation] | None = None

    @property
    def now(self) -> Situation:
        if self._situation is None or self._situation[0] != self.world.ticks:
            self._situation = self.world.ticks, Situation(self.world, self.survey)
        return self._situation[1]

    def vary(self, variant: int) -> None:
        self.random, self.wobble = Random(variant), float(variant > 0)

    def jitter(self, most: float) -> float:
        return self.random.uniform(-most, most) * self.wobble

    def do(self, line: str) -> None:
        self.lines.append(line)
        walking, was_at = line.startswith(("goto", "walk")), self.player.position
        try:
            for tick, command in enumerate(commands(parse_script(line), self.world), 1):
                self._step(command)
                if walking and tick % STUCK_TICKS == 0:
                    if glm.distance(was_at, self.player.position) < STUCK_METRES * self.player.scale:
                        raise Failed("something is in the way")
                    was_at = self.player.position
        except ScriptError as error:
            raise Failed(str(error)) from None
        if self.world.completed:
            raise Finished

    def look(self, point: vec3) -> None:
        self.do(f"look {_numbers(*point)}")

    def face(self, way: vec3) -> None:
        self.look(self.player.eye + glm.normalize(way) * FAR)

    def go(self, point: vec3, stop: bool = True) -> None:
        self.do(f"{'walk' if stop else 'goto'} {_numbers(point.x, point.y)}")

    def wait(self, seconds: float, keys: str = "") -> None:
        self.wait_until(lambda: False, seconds, keys)

    def wait_until(self, met: Callable[[], bool], seconds: float, keys: str = "", every: int = 1) -> bool:
        """The script has the time that it took, since it cannot ask the question. False if time ran out."""
        verb = f"hold {keys}" if keys else "wait"
        command = next(commands(parse_script(f"{verb} 1"), self.world))
        ticks, done = 0, met()
        while not done and ticks < round(seconds * TICK_RATE) and not self.world.completed:
            self._step(command)
            ticks += 1
            done = ticks % every == 0 and met()
        if ticks and self.lines and self.lines[-1].rpartition(" ")[0] == verb:
            ticks += round(float(self.lines.pop().rpartition(" ")[2]) * TICK_RATE)
        if ticks:
            self.lines.append(f"{verb} {round(ticks / TICK_RATE, 3):g}")
        if self.world.completed:
            raise Finished
        return done

    def _step(self, command: Command) -> None:
        world, deaths = self.world, self.world.deaths
        self.usage.watch(world.step(command), command.use)
        if world.deaths > deaths and not self.may_die:
            raise Failed("the player died")
        if self.eyes_in_flight is not None:
            if self.player.passed:
                self.eyes_in_flight.clear()
            elif world.ticks % GLANCE_TICKS == 0 and not self.player.grounded:
                self.eyes_in_flight.append(glm.round(self.player.eye * 2) / 2)


def _numbers(*values: float) -> str:
    return " ".join(f"{round(value, 2) + 0.0:.10g}" for value in values)
