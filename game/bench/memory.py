"""The memory of this process with a chamber loaded, and whether changing level leaves any behind."""

import gc
from contextlib import ExitStack
from itertools import cycle, islice

from game.bench.posing import looking, pair, posed
from game.bench.recursion import facing_walls
from game.bench.resident import resident_megabytes
from game.bench.rows import Row
from game.bench.timing import Rig
from game.level.catalogue import campaign
from game.level.load import load_level
from game.render import graphics
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.sim.world import World

_CHANGES = 50
_CHAMBERS = 2  # Taken in turn. Textures and shaders are cached, so the first rounds are not counted.
_SETTLING = 3 * _CHAMBERS


def rows(size: Size, options: RenderOptions) -> list[Row]:
    paths = sorted(campaign(), key=lambda path: -path.stat().st_size)[:_CHAMBERS]
    if not paths:
        return []
    with ExitStack() as closing:
        world = World(load_level(paths[0]))
        rig = Rig(world.level, size, options, closing)
        first, used = _play(rig, world), []
        for path in islice(cycle(reversed(paths)), _SETTLING + _CHANGES):
            world = World(load_level(path))
            rig.renderer.show(world.level)
            used.append(_play(rig, world))
    growth = min(used[-2 * _CHAMBERS :]) - min(used[_SETTLING - 2 * _CHAMBERS : _SETTLING])
    return [
        Row(f"Memory in the largest chamber ({paths[0].stem})", first, "MB", 400),
        Row("Most memory after a level change", max(used), "MB", 400),
        Row(f"Memory gained over {_CHANGES} level changes", growth, "MB", 20),
    ]


def _play(rig: Rig, world: World) -> float:
    """Looks down a corridor of portals, which puts the buffers to use. Returns the megabytes in use."""
    ahead, behind = facing_walls(world.level, 3)
    rig.renderer.draw(posed(looking(ahead.at(0.4, 0.3, 2.5), ahead.centre), pair(ahead, behind)))
    graphics.render_frame()
    graphics.finish(rig.output)
    gc.collect()
    return resident_megabytes()
