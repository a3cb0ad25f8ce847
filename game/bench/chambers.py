"""What the shipped chambers cost to draw at each quality, against a bare room."""

from contextlib import ExitStack
from dataclasses import replace

from game.bench.bare_room import BareRoom
from game.bench.rows import Row
from game.bench.timing import Case, Rig, interleave
from game.level.catalogue import campaign
from game.level.load import load_level
from game.render.graphics import Size
from game.render.options import QUALITIES, RenderOptions
from game.sim.world import World

_TARGETS = {"low": 1.5, "medium": 3.0, "high": None}
_SAMPLED = 4  # One from each act.


def rows(size: Size, options: RenderOptions) -> list[Row]:
    """Each is seen from its spawn, with the gun and the HUD."""
    paths = campaign()
    levels = [load_level(path) for path in paths[:: max(len(paths) // _SAMPLED, 1)][:_SAMPLED]]
    found = []
    for quality in QUALITIES if levels else ():
        with ExitStack() as closing:
            cases: dict[str, Case] = {"": BareRoom(size, closing)}
            for level in levels:
                rig = Rig(level, size, replace(options, quality=quality), closing)
                cases[level.name] = rig.case(World(level).moment())
            times = interleave(cases, rounds=2 if quality == "high" else 15)
        bare = times.pop("").frame_ms
        slowest = max(times, key=lambda name: times[name].frame_ms)
        frame_ms = times[slowest].frame_ms
        if quality == "low":
            found.append(Row("Bare room, two texture reads a pixel", bare, "ms"))
            found.append(Row("Frames a second on low", 1000 / frame_ms, "fps", 30, at_least=True))
        name = f"Slowest of {len(times)} chambers on {quality} ({slowest}), over the bare room"
        found.append(Row(name, frame_ms / bare, "x", _TARGETS[quality]))
    return found
