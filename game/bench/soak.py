"""Random play for as long as you like, with the rules of portal physics checked on every tick."""

from __future__ import annotations

import gc
import time
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from itertools import cycle, islice
from random import Random

from game.bench.arenas import ARENAS, Arena, shipped
from game.bench.resident import resident_megabytes
from game.bench.soak_play import random_play
from game.bench.soak_rules import SITUATIONS, Referee
from game.level.catalogue import campaign, extras
from game.render.heap import trim_heap
from game.sim.command import TICK_RATE
from game.sim.events import EventKind
from game.sim.world import World

BOUT_TICKS, SHIPPED_TICKS = 25_000, 6_000  # Then a fresh world, in the next arena or shipped level.
MOST_GROWTH = 6.0  # Megabytes, after every level has been played once.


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
    situations: Counter[str] = field(default_factory=Counter)  # How often each rule was exercised.
    round_bouts: int = len(ARENAS)

    @property
    def crossings(self) -> int:
        return self.player_crossings + self.prop_crossings

    @property
    def settled_megabytes(self) -> float:
        return self.megabytes[: self.round_bouts][-1] if self.megabytes else 0.0

    def __str__(self) -> str:
        last = self.megabytes[-1] if self.megabytes else 0.0
        minutes = self.ticks / TICK_RATE / 60
        lines = [
            f"Ticks       {self.ticks:,} ({minutes:.0f} min of play in {self.seconds:.0f} s)",
            f"Crossings   {self.crossings:,} ({self.player_crossings:,} by the player)",
            f"Portals     {self.portals:,}",
            f"Pick-ups    {self.pick_ups:,}",
            *(f"{name:<12}{self.situations[name]:,} ({meaning})" for name, meaning in SITUATIONS.items()),
            f"Memory      {self.settled_megabytes:.1f} MB after the first round, {last:.1f} MB at the end",
            f"Violations  {len(self.violations)}",
        ]
        return "\n".join(lines + self.violations)


def soak(ticks: int, seed: int = 0) -> Report:
    bouts, started, done = _round(), time.process_time(), 0
    report = Report(round_bouts=len(bouts))
    for number, (make, length) in enumerate(cycle(bouts)):
        if done >= ticks:
            break
        bout(make(), min(length, ticks - done), seed * 10_000 + number, report)
        done += length
        gc.collect()
        trim_heap()  # Or one large scratch array, long freed, would count as growth.
        report.megabytes.append(resident_megabytes())
    if report.megabytes and report.megabytes[-1] > report.settled_megabytes + MOST_GROWTH:
        report.violations.append("Memory grew.")
    report.seconds = time.process_time() - started
    return report


def _round() -> list[tuple[Callable[[], Arena], int]]:
    """Every level once, with its ticks. The two kinds are mixed, so that a short soak covers both."""
    paths = campaign() + extras()
    bouts: list[tuple[Callable[[], Arena], int]] = []
    for number, make in enumerate(ARENAS):
        bouts.append((make, BOUT_TICKS))
        bouts += [(partial(shipped, path), SHIPPED_TICKS) for path in paths[number :: len(ARENAS)]]
    return bouts


def bout(arena: Arena, ticks: int, seed: int, report: Report) -> World:
    """Plays one world until its time is up or it breaks a rule."""
    world = World(arena.level)
    referee = Referee(arena, world)
    for command in islice(random_play(world, arena, Random(seed)), ticks):
        events = world.step(command)
        report.ticks += 1
        report.prop_crossings += sum(e.kind is EventKind.CROSS and e.subject != "player" for e in events)
        report.pick_ups += sum(event.kind is EventKind.PICK_UP for event in events)
        if fault := referee.fault():
            report.violations.append(f"{arena.name}, bout {seed}, tick {world.ticks}: {fault}")
            break
    report.player_crossings += world.player.crossings
    report.situations += referee.situations
    report.portals += world.portals_shot
    return world
