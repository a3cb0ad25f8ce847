"""Plays a script back, as one command for each tick."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import repeat

from pyglm import glm
from pyglm.glm import vec3

from game.errors import ScriptError
from game.geometry.opening import PORTAL_SIZES
from game.sim.command import TICK, TICK_RATE, Command
from game.sim.instructions import (
    KEYS,
    Funnelling,
    Goto,
    Hold,
    Instruction,
    Look,
    Press,
    Script,
    Size,
    Tick,
    Turn,
    Until,
    Wait,
    Walk,
)
from game.sim.player.locomotion import stopping_distance
from game.sim.units import horizontal
from game.sim.world import World

GOTO_SECONDS = 20
GOTO_NEAR = 0.15  # Releasing the keys at this distance stops the player about on the target.
WALK_NEAR = 0.03
STILL = 0.05


class _TimedOut(Exception):
    """An instruction ran out of time."""


def commands(script: Script, world: World) -> Iterator[Command]:
    """Step the world with each command before asking for the next."""
    for instruction in script.instructions:
        try:
            yield from _execute(instruction, world)
        except _TimedOut as failure:
            x, y, z = world.player.position
            where = (
                f"The player is at {x:.2f} {y:.2f} {z:.2f}: check what is in the way, and the lines before"
            )
            raise ScriptError(f"{script.name}, line {instruction.line}: {failure}. {where}.") from None


def _execute(instruction: Instruction, world: World) -> Iterator[Command]:
    player = world.player
    match instruction:
        case Look(_, x, y, z):
            # From where the eye will be when this tick is over.
            yaw, pitch = player.view.toward(vec3(x, y, z) - player.eye - player.velocity * TICK)
            yield Command(yaw=yaw, pitch=pitch)
        case Turn(_, yaw, pitch):
            yield Command(yaw=yaw, pitch=pitch)
        case Press(_, button):
            yield _command((button,))
        case Size(_, size):
            steps = PORTAL_SIZES.index(size) - PORTAL_SIZES.index(world.gun.size)
            yield from repeat(Command(larger=steps > 0, smaller=steps < 0), max(abs(steps), 1))
        case Goto(_, x, y) | Walk(_, x, y):
            yield from _go(world, vec3(x, y, 0), stop=isinstance(instruction, Walk))
        case Hold(_, keys, seconds):
            yield from repeat(_command(keys), round(seconds * TICK_RATE))
        case Wait(_, seconds):
            yield from repeat(Command(), round(seconds * TICK_RATE))
        case Until(_, condition, keys, timeout):
            met, command = _condition(condition, world), _command(keys)
            for _ in range(max(round(timeout * TICK_RATE), 1)):
                yield command
                if met():
                    return
            raise _TimedOut(f"still not {condition} after {timeout:g} s")
        case Funnelling(_, on):
            world.funnelling = on
        case Tick(_, count, inputs, yaw, pitch):
            yield from repeat(_command(inputs, yaw, pitch), count)


def _command(inputs: tuple[str, ...], yaw: float = 0.0, pitch: float = 0.0) -> Command:
    down = {name: float(amount or 1) for name, _, amount in (word.partition("=") for word in inputs)}
    forward = down.get("forward", 0) - down.get("back", 0)
    right = down.get("right", 0) - down.get("left", 0)
    return Command(forward, right, yaw, pitch, **{name: True for name in down if name not in KEYS})


def _go(world: World, spot: vec3, stop: bool) -> Iterator[Command]:
    player = world.player
    crossings = player.crossings
    for _ in range(GOTO_SECONDS * TICK_RATE):
        way = spot - horizontal(player.position)
        distance, speed = glm.length(way), glm.length(horizontal(player.velocity))
        near = WALK_NEAR * max(player.scale, 1.0) if stop else max(GOTO_NEAR * player.scale, speed * TICK)
        if player.crossings != crossings or (distance <= near and not (stop and speed > STILL)):
            return
        coasting = stop and player.grounded and distance <= stopping_distance(speed, player.scale) + near / 2
        if coasting or distance <= near:
            yield Command()
        else:
            yield Command(forward=1, yaw=player.view.toward(way)[0])
    raise _TimedOut(f"did not reach {spot.x:g} {spot.y:g} in {GOTO_SECONDS} s")


def _condition(name: str, world: World) -> Callable[[], bool]:
    player, crossings = world.player, world.player.crossings
    return {
        "grounded": lambda: player.grounded,
        "airborne": lambda: not player.grounded,
        "falling": lambda: not player.grounded and player.velocity.z < 0,
        "crossed": lambda: player.crossings != crossings,
        "still": lambda: player.grounded and glm.length(player.velocity) < STILL,
        "settled": lambda: all(
            prop.held or (prop.steady and glm.length(prop.velocity) < STILL) for prop in world.props.present
        ),
        "completed": lambda: world.completed,
    }[name]
