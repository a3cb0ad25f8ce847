"""Plays commands until they run out, or the chamber is won."""

from collections.abc import Iterable

from game.errors import ScriptError
from game.level.spec import LevelSpec
from game.sim.command import Command
from game.sim.script import Script, load_script
from game.sim.world import World


def solution_of(level: LevelSpec) -> Script:
    return load_script(level.path.with_suffix(".solution"))


def play(world: World, commands: Iterable[Command]) -> World:
    for command in commands:
        world.step(command)
        if world.completed or world.deaths:
            break
    return world


def failure(world: World, commands: Iterable[Command]) -> str | None:
    """Why the commands did not finish the chamber alive, or None if they did."""
    try:
        play(world, commands)
    except ScriptError as error:
        return str(error)
    if world.completed and not world.deaths:
        return None
    x, y, z = world.player.position
    return f"died at {world.time:.1f} s" if world.deaths else f"ended unfinished at {x:.1f} {y:.1f} {z:.1f}"
