"""What the shipped chambers cost to draw at each quality, against a bare room."""

from contextlib import ExitStack
from dataclasses import replace
from statistics import median

from game.bench.bare_room import BareRoom
from game.bench.rows import Row
from game.bench.timing import Case, Rig, interleave
from game.level.catalogue import campaign
from game.level.load import load_level
from game.level.spec import LevelSpec
from game.render.graphics import Size
from game.render.options import Quality, RenderOptions
from game.render.shading.glsl import load_shader
from game.sim.command import TICK_RATE, Command
from game.sim.world import World

_COMPARED = ("low", "medium")  # With the bare room, for reference.
_BARE, _FLAT = "bare", "flat"
_QUALITIES: dict[str, Quality] = {"low": "low", "medium": "medium", "high": "high", _FLAT: "low"}


def rows(size: Size, options: RenderOptions) -> list[Row]:
    """Each is seen from its spawn a second after the start, with the gun and the HUD."""
    paths = campaign()
    if not paths:
        return []
    times = {path.stem: _time(load_level(path), size, options, (*_COMPARED, _FLAT), 5) for path in paths}

    def over_bare(case: str) -> dict[str, float]:
        return {name: each[case] / each[_BARE] for name, each in times.items()}

    rates = {name: 1000 / each["low"] for name, each in times.items()}
    slowest = min(rates, key=rates.__getitem__)
    found = [
        Row("Bare room, two texture reads a pixel", median(each[_BARE] for each in times.values()), "ms"),
        Row(f"Low: median of {len(times)} chambers", median(rates.values()), "fps", 30, at_least=True),
        Row(f"Low: slowest chamber ({slowest})", rates[slowest], "fps", 30, at_least=True),
    ]
    for quality in _COMPARED:
        ratios = over_bare(quality)
        slowest, name = max(ratios, key=ratios.__getitem__), f"{quality.capitalize()} over the bare room"
        found += [
            Row(f"{name}: median chamber", median(ratios.values()), "x"),
            Row(f"{name}: slowest ({slowest})", ratios[slowest], "x"),
        ]
    high = _time(load_level(paths[0]), size, options, ("high",), 2)
    return [
        *found,
        Row("Low with the level in one flat colour: median chamber", median(over_bare(_FLAT).values()), "x"),
        Row(f"High over the bare room ({paths[0].stem})", high["high"] / high[_BARE], "x"),
    ]


def _time(
    level: LevelSpec, size: Size, options: RenderOptions, names: tuple[str, ...], rounds: int
) -> dict[str, float]:
    world = World(level)
    for _ in range(TICK_RATE):  # The level's own portals, beams and props appear.
        world.step(Command())
    moment = world.moment()
    with ExitStack() as closing:
        cases: dict[str, Case] = {_BARE: BareRoom(size, closing)}
        for name in names:
            rig = Rig(level, size, replace(options, quality=_QUALITIES[name]), closing)
            cases[name] = rig.case(moment)
            if name == _FLAT and (scene := rig.renderer.scene):
                for batch in scene.batch_nodes:
                    batch.set_shader(load_shader("view_bare.vert", "view_bare.frag", ["FLAT"]), 1)
        return {name: timing.frame_ms for name, timing in interleave(cases, rounds).items()}
