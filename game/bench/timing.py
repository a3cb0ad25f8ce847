"""Times frames. Cases take turns, so that a busy moment on the machine falls on all of them alike."""

from __future__ import annotations

import time
from collections.abc import Mapping
from contextlib import ExitStack
from dataclasses import dataclass, replace
from statistics import median
from typing import Any, Protocol

from panda3d.core import GraphicsOutput

from game.level.spec import LevelSpec
from game.render import graphics
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from game.sim.moment import Moment
from game.ui.hud import Hud

_FRAME_SECONDS = 1 / 60
_WARM_UP = 2  # Frames at the start of each turn, which are not counted.


class Case(Protocol):
    output: GraphicsOutput

    def begin(self) -> None: ...
    def prepare(self) -> None: ...
    def rest(self) -> None: ...


@dataclass(frozen=True)
class Timing:
    frame_ms: float  # The median, with the GL work finished.
    python_ms: float  # The part of that before Panda takes over.


class Rig:
    """A level, loaded for drawing. It is closed with `closing`."""

    def __init__(self, level: LevelSpec, size: Size, options: RenderOptions, closing: ExitStack) -> None:
        self.output = graphics.open_offscreen(size)
        closing.callback(graphics.close, self.output)
        self.renderer = Renderer(self.output, options)
        closing.callback(self.renderer.destroy)
        self.hud = Hud(self.output)
        closing.callback(self.hud.destroy)
        self.renderer.show(level)
        self.options, self.elapsed = options, 0.0

    def case(self, moment: Moment, **changes: Any) -> Still:
        return Still(self, moment, replace(self.options, **changes))


class Still:
    """One view, held while time runs on, so that everything animated does its usual work."""

    def __init__(self, rig: Rig, moment: Moment, options: RenderOptions) -> None:
        self.output, self.stats = rig.output, rig.renderer.stats
        self._rig, self._moment, self._options = rig, moment, options

    def begin(self) -> None:
        self._rig.renderer.options = self._options

    def prepare(self) -> None:
        rig = self._rig
        rig.elapsed += _FRAME_SECONDS
        moment = replace(self._moment, time=self._moment.time + rig.elapsed)
        rig.renderer.draw(moment)
        if self._options.show_gun:
            rig.hud.update(moment, (), True)

    def rest(self) -> None:
        self.stats = self._rig.renderer.stats
        self._rig.renderer.rest()


def interleave(cases: Mapping[str, Case], rounds: int, frames: int = 4) -> dict[str, Timing]:
    samples: dict[str, list[tuple[float, float]]] = {name: [] for name in cases}
    for case in cases.values():
        case.rest()
        case.output.active = False
    for _ in range(rounds):
        for name, case in cases.items():
            case.output.active = True
            case.begin()
            samples[name] += [_frame(case) for _ in range(_WARM_UP + frames)][_WARM_UP:]
            case.rest()
            case.output.active = False
    return {name: Timing(*map(median, zip(*taken, strict=True))) for name, taken in samples.items()}


def _frame(case: Case) -> tuple[float, float]:
    start = time.perf_counter()
    case.prepare()
    prepared = time.perf_counter()
    graphics.render_frame()
    graphics.finish(case.output)
    return (time.perf_counter() - start) * 1000, (prepared - start) * 1000
