"""Random play for as long as you like, with the rules of portal physics checked on every tick."""

from __future__ import annotations

import gc
import time
from dataclasses import dataclass, field
from itertools import islice
from random import Random

from game.bench.arenas import ARENAS, Arena
from game.bench.resident import resident_megabytes
from game.bench.soak_play import random_play
from game.bench.soak_rules import Referee
from game.render.graphics import trim_heap
from game.sim.command import TICK_RATE
from game.sim.events import Happened
from game.sim.world import World

BOUT_TICKS = 25_000  # Then a fresh world, in the next arena.
MOST_GROWTH = 6.0  # Megabytes, after every arena has been played once.


@dataclass
class Report:
    ticks: int = 0
    player_crossings: int = 0
    prop_crossings: int = 0
    portals: int = 0
    pick_ups: int = 0
    seconds: float = 0.0
    megabytes: list[float] = field(default_factory=list)  # After each bout.
    violations: list[str] = field(default_factory=list)

    @property
    def crossings(self) -> int:
        return self.player_crossings + self.prop_crossings

    @property
    def settled_megabytes(self) -> float:
        return self.megabytes[: len(ARENAS)][-1] if self.megabytes else 0.0

    def __str__(self) -> str:
        last = self.megabytes[-1] if self.megabytes else 0.0
        minutes = self.ticks / TICK_RATE / 60
        lines = [
            f"Ticks       {self.ticks:,} ({minutes:.0f} min of play in {self.seconds:.0f} s)",
            f"Crossings   {self.crossings:,} ({self.player_crossings:,} by the player)",
            f"Portals     {self.portals:,}",
            f"Pick-ups    {self.pick_ups:,}",
            f"Memory      {self.settled_megabytes:.1f} MB after the first round, {last:.1f} MB at the end",
            f"Violations  {len(self.violations)}",
        ]
        return "\n".join(lines + self.violations)


def soak(ticks: int, seed: int = 0) -> Report:
    report, started = Report(), time.process_time()
    arenas = [make() for make in ARENAS]
    for number, done in enumerate(range(0, ticks, BOUT_TICKS)):
        bout(arenas[number % len(arenas)], min(BOUT_TICKS, ticks - done), seed * 10_000 + number, report)
        gc.collect()
        trim_heap()  # Or one large scratch array, long freed, would count as growth.
        report.megabytes.append(resident_megabytes())
    if report.megabytes and report.megabytes[-1] > report.settled_megabytes + MOST_GROWTH:
        report.violations.append("Memory grew.")
    report.seconds = time.process_time() - started
    return report


def bout(arena: Arena, ticks: int, seed: int, report: Report) -> World:
    """Plays one world until its time is up or it breaks a rule."""
    world = World(arena.level)
    referee = Referee(arena, world)
    for command in islice(random_play(world, arena, Random(seed)), ticks):
        events = world.step(command)
        report.ticks += 1
        report.prop_crossings += sum(e.kind is Happened.CROSS and e.subject != "player" for e in events)
        report.pick_ups += sum(event.kind is Happened.PICK_UP for event in events)
        if fault := referee.fault():
            report.violations.append(f"{arena.name}, bout {seed}, tick {world.ticks}: {fault}")
            break
    report.player_crossings += world.player.crossings
    report.portals += world.portals_shot
    return world
