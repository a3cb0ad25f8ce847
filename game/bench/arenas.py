"""Where the soak plays: sealed levels full of what breaks portal physics, and the shipped ones."""

from __future__ import annotations

from pathlib import Path

from pyglm import glm
from pyglm.glm import quat, vec3

from game.bench.arena import Arena
from game.bench.soak_carriers import wind_tunnel
from game.bench.soak_everything import everything
from game.bench.soak_paint import paint_shop
from game.bench.soak_panels import panel_hall
from game.bench.soak_sentries import watch_room
from game.bench.soak_sizes import sizes_hall
from game.bench.soak_sunlight import sunroom
from game.geometry.pose import Box
from game.level.load import load_level
from game.sim.script import load_script


def passes_through(panel: Box, start: vec3, end: vec3) -> bool:
    """Whether the segment crosses the middle of the box, from one of its two large faces to the other."""
    before, after = panel.local(start), panel.local(end)
    thin = min(range(3), key=lambda axis: panel.half[axis])
    if before[thin] * after[thin] >= 0:
        return False
    return panel.contains(glm.mix(start, end, before[thin] / (before[thin] - after[thin])), -0.002)


def shipped(path: Path) -> Arena:
    """Only the level's bounds are known, so its walls are checked by rays alone."""
    level, solution = load_level(path), path.with_suffix(".solution")
    bounds = Box((level.low + level.high) / 2, quat(), (level.high - level.low) / 2)
    script = load_script(solution) if solution.is_file() else None
    return Arena(level.name, rooms=[bounds], _level=level, solution=script)


def hall() -> Arena:
    """Slopes, stairs, free-standing panels, a pillar close to a wall, and a shelf too low to stand under."""
    arena = Arena("hall")
    arena.room((-7, -7, 0), (7, 7, 6))
    arena.block((4.5, 5, 0.6), (4, 5, 0.4), pitch=30)
    arena.block((-4.5, 6, 1.2), (3, 4.5, 0.3), pitch=60)
    arena.block((-5, -5, 5.2), (3, 4, 0.3), yaw=20, pitch=40)
    arena.block((0, 2, 1.5), (2, 0.02, 3), yaw=15)
    arena.block((-3, -1, 1.25), (0.2, 1.5, 2.5))
    arena.block((6.3, -1, 3), (0.5, 0.5, 6))
    arena.block((4.5, -5.5, 1.4), (5, 3, 0.2))
    for step in range(4):
        arena.block((-6 + 0.2 * step, 1.5 + 0.2 * step, 0.125 + 0.25 * step), (2, 3 - 0.4 * step, 0.25))
    arena.props((1, -1, 0.3), (2, -2, 0.25), (-1, -3, 0.3), (1, -1, 0.95), (-2, 4, 2))
    arena.builder.element("@spawn", (0, -2, 0))
    return arena


def closet() -> Arena:
    """So small that portals always share a corner or a wall. It is tiled, and one plane divides it."""
    arena = Arena("closet")
    arena.room((-1.7, -1.7, 0), (1.7, 1.7, 3), tiles=3)
    arena.room((1.7, -1.7, 0), (5, 1.7, 3), omit=("-x",))
    arena.props((1, 1, 0.3), (-1, 1, 0.25), (2.1, 0, 0.3), (2.1, 1, 0.25))
    arena.builder.element("@spawn", (0, -0.5, 0))
    return arena


def shaft() -> Arena:
    """Tall enough for the speed cap."""
    arena = Arena("shaft")
    arena.room((-3, -3, 0), (3, 3, 14), tiles=2)
    arena.block((0, 2.6, 1), (5, 3.2, 0.1), pitch=45)
    arena.props((1, -1, 0.3), (-1, -1, 0.25), (2, 0, 9))
    arena.builder.element("@spawn", (0, -2, 0))
    return arena


def gatehouse() -> Arena:
    """Gates that stand free, have two sides, go one way, and resize; and a lift and a bridge."""
    arena = Arena("gatehouse")
    arena.room((-6, -6, 0), (6, 6, 6))
    arena.room((6.05, -6, 0), (20, 6, 9))
    place = arena.builder.element
    place("@gate size", (0, 6, 1.25), yaw=180)
    place("@gate size", (13, -6, 2.5), scale=(2, 2, 2))
    place("@gate free", (-3, 0, 1.25), yaw=30, two_sided=True)
    place("@gate free", (13, 2, 1.25), yaw=90, two_sided=True)
    place("@gate ghost", (3, -2, 1.5), framed=False, scale=(2, 1, 1.2))
    place("@gate ghost", (17, -1, 1.5), yaw=45, framed=False, scale=(2, 1, 1.2))
    place("@gate drop", (9, -3, 0), pitch=90)
    place("@gate drop", (3, 3, 6), pitch=-90, exit_only=True)
    place("@platform", (-4.5, -4.5, 0.3), rise=5.0, pause=0.5)
    place("@bridge", (-6, 3, 0.3), yaw=-90)
    arena.props((1, 1, 0.3), (-1, 4.5, 0.25), (12, 0, 0.3), (-4.5, -4.5, 0.7))
    place("@spawn", (0, -2, 0))
    return arena


def workshop() -> Arena:
    """Fields, a pool, cramped checkpoints, and a corridor with a bridge and a door that come and go."""
    arena = Arena("workshop")
    arena.room((-7, -7, 0), (7, 7, 9))
    place = arena.builder.element
    place("@not tick", (0, 0, 8), inputs="tock")
    place("@delay tock", (1, 0, 8), inputs="tick", seconds=1.5)
    arena.block((-5.3, -3, 1.2), (0.2, 8, 2.4))
    arena.block((-6.1, -3, 2.5), (1.8, 8, 0.2))
    place("@bridge tock", (-6.2, -6.9, 1.3))
    place("@door tick", (-6.2, 0.8, 0), scale=(0.8, 1, 0.8))
    place("@checkpoint", (-6.2, -4, 0), scale=(3, 3, 0.9))  # Its box reaches out through the wall.
    arena.block((5, -5, 1.6), (4, 4, 1))  # Only a small player fits under it.
    place("@checkpoint", (5.5, -5.5, 0), scale=(3.5, 3.5, 1))
    place("@checkpoint", (-2, 2, 0))
    place("@liquid", (1, 0.5, 0.3))
    place("@gate size", (-2, -7, 1.25))
    place("@gate size", (7, 0, 2.5), yaw=90, scale=(2, 2, 2))
    place("@field", (0, 4, 0), scale=(7, 1, 3))
    place("@field tick", (1.5, -5, 0), yaw=90, scale=(2, 1, 1))
    place("@platform", (5.5, 5.6, 0.3), rise=6.4, pause=2)
    arena.props((-2, 2, 0.3), (-3, -3, 0.25), (-4.8, -1, 0.3), (5.5, 5.6, 0.6))
    place("@spawn", (-3.6, -1.8, 0))
    return arena


ARENAS = (
    hall,
    closet,
    shaft,
    gatehouse,
    workshop,
    sizes_hall,
    wind_tunnel,
    sunroom,
    panel_hall,
    paint_shop,
    watch_room,
    everything,
)
