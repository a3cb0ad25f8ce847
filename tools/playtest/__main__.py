"""`python build.py playtest [LEVEL...]`: is each chamber solvable by a person, and is its puzzle real?"""

import argparse
import sys
from itertools import chain
from pathlib import Path

from game.errors import UserError
from game.level.catalogue import campaign, find_level
from game.level.load import load_level
from game.sim.script import commands
from game.sim.world import World
from game.solver.replay import failure, solution_of
from game.solver.shaky import shaky
from tools.playtest import shortcuts


def faults(path: Path, seeds: int) -> list[str]:
    level = load_level(path)
    solution, world = solution_of(level), World(level)
    if reason := failure(world, commands(solution, world)):
        return [f"the solution fails: {reason}"]
    print(f"{level.name}: solved in {world.time:.1f} s with {world.portals_shot} portals", flush=True)
    found = []
    for seed in range(seeds):
        world = World(level)
        if reason := failure(world, shaky(solution, world, seed)):
            found.append(f"with shaky hands (seed {seed}): {reason}")
    ways = (shortcuts.on_foot, shortcuts.by_nearest_portal, shortcuts.by_skipping)
    attempts = chain.from_iterable(way(level) for way in ways)
    return found + [f"a shortcut works: {attempt.what}" for attempt in attempts if attempt.world.completed]


def main() -> int:
    parser = argparse.ArgumentParser("build.py playtest", description=__doc__)
    parser.add_argument(
        "levels", metavar="LEVEL", nargs="*", help="with a .solution beside it (the campaign)"
    )
    parser.add_argument("--seeds", type=int, default=8, help="runs with shaky hands (8)")
    arguments = parser.parse_args()
    status = 0
    try:
        for path in list(map(find_level, arguments.levels)) or campaign():
            for fault in faults(path, arguments.seeds):
                print(f"{path.stem}: {fault}")
                status = 1
    except UserError as error:
        sys.exit(str(error))
    return status


sys.exit(main())
