"""The obvious ways round a puzzle. Each attempt is played for real, with the player's own controls."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat

import numpy as np
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.polygons import area_vectors
from game.level.materials import Surface
from game.level.spec import LevelSpec
from game.sim import snapshot
from game.sim.collision.physics import Hit
from game.sim.command import TICK_RATE, Command
from game.sim.instructions import Press
from game.sim.script import Script, commands
from game.sim.units import horizontal as flat
from game.sim.world import World
from game.solver.replay import play, solution_of

DASH_SECONDS = 14
STUCK_TICKS = TICK_RATE // 2
SIDESTEPS = (1, 1, -1, -1, -1, -1)  # Tried in turn, each time that a dash makes no headway.
SURFACE_SAMPLES = 1500
TARGETS = 8
TARGET_SPACING = 3.0


@dataclass(frozen=True)
class Attempt:
    what: str
    world: World  # As the attempt left it.


def on_foot(level: LevelSpec) -> Iterator[Attempt]:
    """Straight from the start to the exit."""
    for jumping in ("never", "at edges", "all the way"):
        world = World(level)
        yield Attempt(f"run for the exit, jumping {jumping}", play(world, _dash(world, jumping)))


def by_nearest_portal(level: LevelSpec) -> Iterator[Attempt]:
    """A portal on each of the surfaces nearest the exit that show from the start, and the other close by."""
    start = _armed(level)
    seen = _plaster_in_sight(start)
    targets: list[Hit] = []
    for hit in sorted(seen, key=lambda hit: glm.distance(hit.point, _exit(level))):
        if all(glm.distance(hit.point, other.point) > TARGET_SPACING for other in targets):
            targets.append(hit)
    for target in targets[:TARGETS]:
        world = _copy(start)
        where = "{:.1f} {:.1f} {:.1f}".format(*target.point)
        yield Attempt(f"a portal at {where}, then run", play(world, _hop(world, target, seen)))


def by_skipping(level: LevelSpec) -> Iterator[Attempt]:
    """The solution up to each of its shots and uses, but then a run for the exit instead."""
    solution, world = solution_of(level), World(level)
    for instruction in solution.instructions:
        # Letting go of something is no step of a puzzle in itself.
        if isinstance(instruction, Press) and instruction.button != "jump" and not world.hands.hold:
            copy = _copy(world)
            yield Attempt(f"skip from line {instruction.line}", play(copy, _dash(copy, "at edges")))
        if play(world, commands(Script(solution.name, (instruction,)), world)).completed:
            return


def _exit(level: LevelSpec) -> vec3:
    return level.with_trait("goal")[0].box.centre


def _copy(world: World) -> World:
    return snapshot.restore(world.level, snapshot.take(world))


def _armed(level: LevelSpec) -> World:
    """The start, or as far into the solution as it takes to pick the gun up."""
    world = World(level)
    if not level.of_type("gun"):
        return play(world, repeat(Command(), TICK_RATE // 2))
    for command in commands(solution_of(level), world):
        world.step(command)
        if world.gun.gives != level.about.gun:
            break
    return world


def _plaster_in_sight(world: World) -> list[Hit]:
    solids, random = world.level.solids, np.random.default_rng(0)
    plaster = solids.triangles[solids.surfaces == Surface.PLASTER].astype(np.float64)
    if not len(plaster):
        return []
    areas = np.linalg.norm(area_vectors(plaster), axis=1)
    chosen = plaster[random.choice(len(plaster), SURFACE_SAMPLES, p=areas / areas.sum())]
    points = np.einsum("nk,nkd->nd", random.dirichlet((1, 1, 1), SURFACE_SAMPLES), chosen)
    eye = world.player.eye
    hits = (world.gun.cast(eye, eye + (vec3(*point) - eye) * 1.05) for point in points)
    return [hit for hit in hits if hit and hit.surface is Surface.PLASTER]


def _hop(world: World, target: Hit, seen: list[Hit]) -> Iterator[Command]:
    player = world.player
    yield from _shoot(world, target.point, Command(fire_a=True))

    def effort(hit: Hit) -> float:
        walk_in_height = player.feet.z + (0 if hit.normal.z > 0.7 else 1.3)
        return float(glm.distance(hit.point, player.position) + 10 * abs(hit.point.z - walk_in_height))

    clear_of_it = [hit for hit in seen if glm.distance(hit.point, target.point) > TARGET_SPACING]
    for hit in sorted(clear_of_it, key=effort)[:40:8]:
        before = world.portals_shot
        yield from _shoot(world, hit.point, Command(fire_b=True))
        if world.portals_shot > before:
            break
    if entry := world.gun.face("b"):
        crossings = player.crossings
        for _ in range(DASH_SECONDS * TICK_RATE // 2):
            if player.crossings != crossings:
                break
            yield Command(
                forward=1, yaw=player.view.toward(entry.centre - entry.normal * 0.3 - player.eye)[0]
            )
    yield from _dash(world, "at edges")


def _shoot(world: World, at: vec3, trigger: Command) -> Iterator[Command]:
    yaw, pitch = world.player.view.toward(at - world.player.eye)
    yield from (Command(yaw=yaw, pitch=pitch), trigger, *repeat(Command(), TICK_RATE // 4))


def _dash(world: World, jumping: str) -> Iterator[Command]:
    player, goal = world.player, _exit(world.level)
    sidesteps, sidestep, was_at = iter(SIDESTEPS), 0, player.position
    for tick in range(1, DASH_SECONDS * TICK_RATE):
        if tick % STUCK_TICKS == 0:
            stuck = glm.length(flat(player.position - was_at)) < 0.5 * player.scale and player.grounded
            sidestep, was_at = next(sidesteps, 0) if stuck else 0, player.position
            if stuck and not sidestep:
                return
        # At an edge, the jump uses coyote time.
        jump = jumping == "all the way" or (jumping == "at edges" and (not player.grounded or bool(sidestep)))
        yield Command(1, sidestep, yaw=player.view.toward(goal - player.eye)[0], jump=jump and tick % 4 == 0)
