"""A script as human hands would play it: the aim a degree off, and the timing off by up to 0.15 s."""

import math
from collections.abc import Iterator
from dataclasses import replace
from random import Random

from game.sim.command import TICK_RATE, Command
from game.sim.instructions import Goto, Hold, Instruction, Look, Turn, Until, Wait, Walk
from game.sim.script import Script, commands
from game.sim.world import World

AIM_DEGREES = 1.0
TIMING_SECONDS = 0.15


def shaky(script: Script, world: World, seed: int) -> Iterator[Command]:
    random = Random(seed)
    for instruction in script.instructions:
        command = Command()
        for command in commands(Script(script.name, (_misjudged(instruction, world, random),)), world):
            yield _off_aim(command, random) if isinstance(instruction, Look | Turn) else command
        if isinstance(instruction, Goto | Walk | Until):
            # Reaction time: the keys stay down a little after the instruction has ended.
            for _ in range(round(random.uniform(0, TIMING_SECONDS) * TICK_RATE)):
                yield Command(command.forward, command.right)


def _misjudged(instruction: Instruction, world: World, random: Random) -> Instruction:
    match instruction:
        case Hold(seconds=seconds) | Wait(seconds=seconds):
            return replace(instruction, seconds=max(0.0, seconds + random.uniform(-1, 1) * TIMING_SECONDS))
        case Goto(x=x, y=y) | Walk(x=x, y=y):
            miss = math.radians(random.choice((-1, 1)) * AIM_DEGREES)
            here = world.player.position
            return replace(instruction, x=x - (y - here.y) * miss, y=y + (x - here.x) * miss)
    return instruction


def _off_aim(command: Command, random: Random) -> Command:
    angle = random.uniform(0, math.tau)
    left, up = AIM_DEGREES * math.cos(angle), AIM_DEGREES * math.sin(angle)
    return replace(command, yaw=command.yaw + left, pitch=command.pitch + up)
