"""A nozzle, and the drops that it has in the air."""

import math
from typing import Annotated, cast

from msgspec import Meta
from pyglm.glm import vec3

from game.elements.paint.drops import HOP_TICKS, LIFE_HOPS, Drop, Splash, hop
from game.elements.paint.kinds import Paint
from game.elements.paint.paintwork import KEY, PaintEvent, Paintwork
from game.elements.paint.splashes import coat_prop
from game.sim.element_state import State
from game.sim.elements.element import Element, muzzle
from game.sim.events import Event

DROP_TICKS = 12
PATTERN = 16  # The drops' strays repeat after this many, so a steady nozzle soon changes nothing more.
CYCLE_TICKS = DROP_TICKS * PATTERN
MOST_DROPS = LIFE_HOPS * HOP_TICKS // DROP_TICKS
SPLASH_HOPS = 12  # How long a splash is kept, for the picture.
MOST_SPLASHES = 8
HEARD_EVERY = 3  # Drops, for each splash that makes a sound.

_GOLDEN_ANGLE = math.pi * (3 - math.sqrt(5))
# A sunflower spiral over a disc, in an order that jumps about.
_STRAYS = [
    vec3(math.cos(seed * _GOLDEN_ANGLE), 0, math.sin(seed * _GOLDEN_ANGLE)) * math.sqrt(seed / (PATTERN - 1))
    for seed in (number * 7 % PATTERN for number in range(PATTERN))
]


class NozzleState(State):
    ticks: Annotated[int, Meta(ge=0, lt=CYCLE_TICKS)] = 0  # Into its pattern.
    drops: Annotated[tuple[Drop, ...], Meta(max_length=MOST_DROPS)] = ()
    splashes: Annotated[tuple[Splash, ...], Meta(max_length=MOST_SPLASHES)] = ()


class Nozzle(Element):
    state: NozzleState
    audible = False

    def setup(self) -> None:
        self.paint = Paint.named(self.spec.text("paint"))
        self.context.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        state = self.state
        if self.turn(self.powered()):
            self.emit(PaintEvent.POURING if self.active else PaintEvent.DRY, self.paint.label)
        if not (self.active or state.drops or state.splashes):
            state.ticks = 0
            return
        if self.active and state.ticks % DROP_TICKS == 0 and len(state.drops) < MOST_DROPS:
            state.drops = (*state.drops, self._new_drop(state.ticks // DROP_TICKS))
        if state.ticks % HOP_TICKS == 0:
            self._fly()
        state.ticks = (state.ticks + 1) % CYCLE_TICKS

    def _new_drop(self, number: int) -> Drop:
        spec, mouth = self.spec, muzzle(self.spec, 0.02)
        stray = mouth.direction(_STRAYS[number]) * spec.number("spread")
        return Drop(mouth.position, mouth.forward * spec.number("speed") + stray)

    def _fly(self) -> None:
        state, paintwork = self.state, cast(Paintwork, self.wiring.elements[KEY])
        drops: list[Drop] = []
        splashes = [
            Splash(old.position, old.normal, old.scale, old.hops + 1)
            for old in state.splashes
            if old.hops < SPLASH_HOPS
        ]
        for drop in state.drops:
            if drop.hops == LIFE_HOPS:
                continue
            after, prop = hop(drop, self.context, paintwork.coats, paintwork.flow_for(drop))
            if isinstance(after, Drop):
                drops.append(after)
                continue
            splashes.append(after)
            paintwork.splash(after, self.paint)
            if prop:
                coat_prop(prop, self.paint)
            if (state.ticks - drop.hops * HOP_TICKS) // DROP_TICKS % HEARD_EVERY == 0:
                self.context.emit(Event(PaintEvent.SPLASH, after.position, self.paint.label))
        state.drops, state.splashes = tuple(drops), tuple(splashes[-MOST_SPLASHES:])


RULES = {"nozzle": Nozzle}
SHARED_RULES = {"paint": (Paintwork, ("nozzle", "paint"))}
