"""The whole benchmark, and the timing of one view."""

import json
from collections.abc import Callable, Collection, Sequence
from contextlib import ExitStack
from dataclasses import asdict, replace

from game.bench import chambers, loading, many_rooms, memory, recursion, simulation, solver, start, sun_shafts
from game.bench.rows import Row
from game.bench.timing import Rig, interleave
from game.level.spec import LevelSpec
from game.render.graphics import Size
from game.render.options import Quality, RenderOptions
from game.sim.script import Script, commands
from game.sim.world import World

# Memory is first, because it measures this process.
SECTIONS: dict[str, Callable[[Size, RenderOptions], list[Row]]] = {
    "memory": memory.rows,
    "start": lambda *_: start.rows(),
    "recursion": recursion.rows,
    "cells": many_rooms.rows,
    "sun": sun_shafts.rows,
    "chambers": chambers.rows,
    "simulation": lambda *_: simulation.rows(),
    "loading": loading.rows,
    "solver": lambda *_: solver.chamber_rows(),
    "shortcuts": lambda *_: solver.shortcut_rows(),
    "claims": lambda *_: solver.claim_rows(),
}
LONG = ("solver", "shortcuts", "claims")  # Many minutes each, so they run only when asked for.


def run(size: Size, quality: Quality, depth: int, only: Collection[str] = ()) -> list[Row]:
    options = RenderOptions(quality=quality, depth=depth)
    chosen = only or SECTIONS.keys() - LONG
    return [row for name, rows in SECTIONS.items() if name in chosen for row in rows(size, options)]


def time_view(
    level: LevelSpec, script: Script | None, size: Size, options: RenderOptions, hud: bool
) -> dict[str, float]:
    """Times the view at the script's end."""
    world = World(level)
    for command in commands(script, world) if script else ():
        world.step(command)
    with ExitStack() as closing:
        case = Rig(level, size, replace(options, show_gun=hud), closing).case(world.moment())
        timing = interleave({"": case}, rounds=1, frames=40)[""]
    return {name: round(value, 3) for name, value in asdict(timing).items()} | asdict(case.stats)


def as_text(rows: Sequence[Row]) -> str:
    width = max((len(row.name) for row in rows), default=0)
    lines = []
    for row in rows:
        line = f"{row.name:<{width}}  {row.value:>8.{2 if abs(row.value) < 100 else 0}f} {row.unit:<3}"
        if row.target is not None:
            line += f"  {'>=' if row.at_least else '<='} {row.target:<5g} {'met' if row.met else 'MISSED'}"
        lines.append(line.rstrip())
    return "\n".join(lines)


def as_json(rows: Sequence[Row]) -> str:
    """`frame_ms` is the first frame time in the table, if it has one."""
    frame_ms = next((row.value for row in rows if row.unit == "ms" and "frame" in row.name.lower()), None)
    return json.dumps(
        {"frame_ms": frame_ms, "rows": [asdict(row) | {"met": row.met} for row in rows]}, indent=1
    )
