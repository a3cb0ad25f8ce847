"""Benchmark rows for loading: the shipped chambers, and how time and memory grow with a level's size."""

import tempfile
import time
import tracemalloc
from contextlib import ExitStack
from pathlib import Path

from game.bench.rows import Row
from game.bench.timing import Rig
from game.level.catalogue import campaign
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.render.graphics import Size, render_frame
from game.render.options import RenderOptions
from game.sim.world import World

_TILES = 10  # A room then has 1,200 triangles.
_ROUNDS = 3


def rows(size: Size = (1280, 720), options: RenderOptions | None = None) -> list[Row]:
    with tempfile.TemporaryDirectory() as folder:
        small, large = (_rooms(count).save(Path(folder) / f"{count}.glb") for count in (50, 500))
        # Interleaved, so that a busy moment on the machine does not fall on one size alone.
        times = [(_seconds(small), _seconds(large)) for _ in range(_ROUNDS)]
        small_time, large_time = map(min, zip(*times, strict=True))
        small_memory, large_memory = _peak_megabytes(small), _peak_megabytes(large)
    shipped = _shipped_seconds(size, options or RenderOptions())
    return [
        *(
            [Row("Slowest shipped chamber, from its file to its first frame", max(shipped), "s", 1.0)]
            if shipped
            else []
        ),
        Row("Load 60,000 triangles", small_time, "s"),
        Row("Load 600,000 triangles", large_time, "s"),
        Row("Load time, 600,000 triangles over 60,000", large_time / small_time, "x", 12.0),
        Row("Peak memory of loading 600,000 triangles", large_memory, "MB"),
        Row("Load memory, 600,000 triangles over 60,000", large_memory / small_memory, "x", 12.0),
    ]


def _shipped_seconds(size: Size, options: RenderOptions) -> list[float]:
    """As in play, one renderer shows each in turn, and has drawn before: the title's scene comes first."""
    paths, times = campaign(), []
    if not paths:
        return []
    with ExitStack() as closing:
        renderer = Rig(load_level(paths[-1]), size, options, closing).renderer
        for path in [paths[-1], *paths]:
            start = time.perf_counter()
            level = load_level(path, inspect=False)
            renderer.show(level)
            renderer.draw(World(level).moment())
            render_frame()
            times.append(time.perf_counter() - start)
    return times[1:]


def _rooms(count: int) -> LevelBuilder:
    builder = LevelBuilder().element("@spawn", (4, 4, 0)).element("@exit", (6, 6, 0))
    for index in range(count):
        x, y = 10 * (index % 25), 10 * (index // 25)
        builder.room((x, y, 0), (x + 8, y + 8, 4), "metal" if index % 3 else "plaster", tiles=_TILES)
    return builder


def _seconds(path: Path) -> float:
    """From the file to a world that can be stepped."""
    start = time.perf_counter()
    World(load_level(path))
    return time.perf_counter() - start


def _peak_megabytes(path: Path) -> float:
    """Python's and numpy's, in the reader."""
    tracemalloc.start()
    try:
        load_level(path)
        return tracemalloc.get_traced_memory()[1] / 2**20
    finally:
        tracemalloc.stop()
