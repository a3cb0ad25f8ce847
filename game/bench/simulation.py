"""The benchmark's rows for the simulation."""

import math
import statistics
import time
from itertools import islice
from random import Random

from pyglm.glm import vec3

from game.bench.rows import Row
from game.bench.soak_everything import everything
from game.bench.soak_play import random_play
from game.geometry import polygons
from game.geometry.opening import Opening
from game.geometry.pose import UP, Box, Pose, facing, turned
from game.level.level_builder import LevelBuilder
from game.sim.command import TICK, Command
from game.sim.world import World

FEW, MANY = 20, 200
SPACING = 1.3
ROUNDS, ROUND_TICKS = 8, 60
PLAY_TICKS = 7200
SHOTS = 80
SHOT_TILES, SHOT_STUDS = 50, 2500  # 30,000 triangles each.


def rows() -> list[Row]:
    few, many = _tick_seconds(FEW, MANY)
    shots = _shot_seconds()
    return [
        Row(
            f"simulation, player and {FEW} awake props at portals, times real time", TICK / few, "x", 8, True
        ),
        Row(
            "simulation, random play among all the elements, times real time",
            _everything_speed(),
            "x",
            8,
            True,
        ),
        Row(f"simulation, {MANY} props against {FEW}", many / few, "x", 12),
        Row("shot in 60,000 triangles, median", statistics.median(shots) * 1000, "ms", 8),
        Row(
            "shot in 60,000 triangles, slowest in twenty", statistics.quantiles(shots, n=20)[-1] * 1000, "ms"
        ),
    ]


def _tick_seconds(*counts: int) -> list[float]:
    """The median cost of a tick for each number of props. The worlds take turns, to share any noise."""
    worlds, random = [_crowd(count) for count in counts], Random(0)
    rounds = [[_round(world, random) for world in worlds] for _ in range(ROUNDS)]
    return [statistics.median(times) for times in zip(*rounds, strict=True)]


def _everything_speed() -> float:
    """The commands are found first, so that choosing them is not timed."""
    arena, commands = everything(), []
    world = World(arena.level)
    for command in islice(random_play(world, arena, Random(0)), PLAY_TICKS):
        world.step(command)
        commands.append(command)
    world, started = World(arena.level), time.process_time()
    for command in commands:
        world.step(command)
    return PLAY_TICKS * TICK / (time.process_time() - started)


def _crowd(count: int) -> World:
    """Cubes and balls, packed alike whatever their number, round a floor portal that leads to a wall."""
    side = math.ceil(math.sqrt(count))
    half = side * SPACING / 2
    builder = (
        LevelBuilder()
        .room((-half, -half, 0), (half, half, 5))
        .element("@spawn", (-half + 0.4, -half + 0.4, 1))
    )
    for number in range(count):
        x, y = ((index + 0.5) * SPACING - half for index in divmod(number, side))
        builder.element(("@cube", "@ball")[number % 2], (x, y, 0.35))
    world = World(builder.level())
    world.gun.open("a", Opening(Pose(vec3(), facing(UP))), 0.0)
    world.gun.open("b", Opening(Pose(vec3(0, half, 1.25), facing(vec3(0, -1, 0)))), 0.0)
    return world


def _round(world: World, random: Random) -> float:
    for prop in world.props.present:
        prop.set_motion(vec3(random.uniform(-3, 3), random.uniform(-3, 3), random.uniform(0, 2)), prop.spin)
    started = time.process_time()
    for _ in range(ROUND_TICKS):
        world.step(Command(forward=1, yaw=1.0))
    return (time.process_time() - started) / ROUND_TICKS


def _studded_hall() -> LevelBuilder:
    """Half its triangles are tiles, which the physics merges, and half are ornaments, which it cannot."""
    builder = LevelBuilder().room((-15, -15, 0), (15, 15, 10), tiles=SHOT_TILES).element("@spawn")
    random = Random(0)
    for number in range(SHOT_STUDS):
        along = random.choice((-15, -5, 5, 15)) + random.uniform(-1, 1)
        centre = turned(90 * number) * vec3(along, 15, random.uniform(0, 10))
        builder.triangles(polygons.from_box(Box(centre, turned(number, 7 * number), vec3(0.08))))
    return builder


def _shot_seconds() -> list[float]:
    """Whole ticks in which a portal is shot, each at a fresh part of the level."""
    world = World(_studded_hall().level())
    random, times = Random(0), []
    for number in range(SHOTS):
        world.step(
            Command(yaw=random.uniform(0, 360), pitch=random.uniform(-25, 60) - world.player.view.pitch)
        )
        # Windows counts processor time too coarsely for one shot.
        started = time.perf_counter()
        world.step(Command(fire_a=number % 2 == 0, fire_b=number % 2 == 1))
        times.append(time.perf_counter() - started)
    return times
