"""Nozzles, their streams, and paint on props. decals.py draws it on the level."""

import math
from functools import cache, partial

import numpy as np
from panda3d.core import BoundingBox, NodePath, PTA_LVecBase4f

from game.elements.paint import PAINTS
from game.elements.paint.decals import Decals
from game.elements.paint.drops import HOP, HOP_TICKS
from game.elements.paint.kinds import Paint
from game.elements.paint.rules import DROP_TICKS, MOST_DROPS, MOST_SPLASHES, SPLASH_HOPS, NozzleState
from game.elements.paint.shading import set_coat_shader
from game.level.spec import ElementSpec
from game.render.convert import bytes_of
from game.render.effects import meshes
from game.render.effects.draw_state import PREMULTIPLIED, Uniform
from game.render.models.element_model import WallModel
from game.render.models.lit_effect import LitEffect
from game.render.nodes import set_shown
from game.render.shading.geoms import CORNERS
from game.render.shading.model_shading import ModelShading
from game.sim.command import TICK, TICK_RATE
from game.sim.moment import Moment
from game.sim.units import GRAVITY

SLOTS = MOST_DROPS + MOST_SPLASHES
BEADS = 7  # For each drop or splash.
_DEFINES = (
    f"SLOTS {SLOTS}",
    f"GRAVITY {GRAVITY}",
    f"DROP_SECONDS {DROP_TICKS * TICK}",
    f"SPLASH_SECONDS {(SPLASH_HOPS - 1) * HOP}",
)


class NozzleModel(WallModel[NozzleState]):
    def model(self) -> str:
        return f"nozzle_{self.spec.text('paint')}"

    def setup(self) -> None:
        self._active: bool | None = None

    def show(self, state: NozzleState) -> None:
        if state.active != self._active:
            self._active = state.active
            super().show(state)
            self.part("wheel").set_h(45 * state.active)


class Stream:
    """One nozzle's drops and splashes, in one draw call."""

    def __init__(self, spec: ElementSpec, shading: ModelShading, parent: NodePath) -> None:
        self._key, self._node = spec.key, _beads().copy_to(parent)
        self._shown: tuple[object, object] = (None, None)
        self._drops = PTA_LVecBase4f.empty_array(2 * SLOTS)
        self._lag = Uniform(self._node, "lag")
        node = self._node
        set_coat_shader(node, "coat_drop", shading, (*_DEFINES, f"PAINT {Paint.named(spec.text('paint')):d}"))
        node.set_shader_input("drops", self._drops)
        shading.light(node, spec.box.centre + spec.pose.forward)
        node.set_attrib(PREMULTIPLIED)
        node.set_bin("transparent", 0)
        node.set_two_sided(True)
        node.node().set_final(True)

    def update(self, moment: Moment) -> None:
        state = moment.state(self._key, NozzleState)
        # Drops move a hop at a time, so they are drawn where they were, up to a hop earlier.
        to_tick = math.ceil(moment.time * TICK_RATE - 1e-6) * TICK - moment.time
        self._lag.set((-state.ticks % HOP_TICKS) * TICK + to_tick)
        if (state.drops, state.splashes) == self._shown:
            return
        self._shown = state.drops, state.splashes
        rows = [
            (*each.position, -each.scale if each.borne else each.scale, *each.velocity, each.arc)
            for each in state.drops
        ]
        rows += [
            (*each.position, each.scale, *each.normal, -(each.hops + 1) * HOP) for each in state.splashes
        ]
        set_shown(self._node, bool(rows))
        if rows:
            slots = np.zeros((SLOTS, 8), np.float32)
            slots[: len(rows)] = rows
            bytes_of(self._drops)[:] = slots.tobytes()
            used = slots[: len(rows)]
            reach = 1.5 * np.abs(used[:, 3:4]) + np.abs(used[:, 4:7]) * (HOP + DROP_TICKS * TICK)
            low, high = (used[:, :3] - reach).min(axis=0), (used[:, :3] + reach).max(axis=0)
            self._node.node().set_bounds(BoundingBox(tuple(low), tuple(high)))


class Streams(LitEffect):
    def setup(self) -> None:
        self._streams = [Stream(spec, self.shading, self.parent) for spec in self.specs]

    def update(self, moment: Moment) -> None:
        for stream in self._streams:
            stream.update(moment)


@cache
def _beads() -> NodePath:
    seeds = np.random.default_rng(5).uniform(-1, 1, (BEADS, 3))
    return meshes.quads(
        [
            (x, y, z, *corner, slot, bead / BEADS)
            for slot in range(SLOTS)
            for bead, (x, y, z) in enumerate(seeds)
            for corner in CORNERS
        ]
    )


def _shade_coat(paint: Paint, copy: NodePath, shading: ModelShading) -> None:
    set_coat_shader(copy, "coat_prop", shading, [f"PAINT {paint:d}"])


MODELS = {"nozzle": NozzleModel}
LIT_EFFECTS = {Decals: ("nozzle", "paint"), Streams: ("nozzle",)}
PROP_COATS = {name: partial(_shade_coat, Paint.named(name)) for name in PAINTS}
