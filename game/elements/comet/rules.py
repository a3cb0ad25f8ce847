"""A launcher, which owns the one comet that it has in flight, and a cradle."""

from copy import copy
from enum import StrEnum
from typing import Annotated, Self

from msgspec import Meta
from pyglm import glm
from pyglm.glm import vec3

from game.elements.comet.flight import RADIUS, Course, next_turn
from game.geometry.pose import Box, Pose, facing
from game.sim.command import TICK
from game.sim.element_state import BLENDED, Fraction, State
from game.sim.elements.element import Element, Phase, muzzle, touches, toward
from game.sim.elements.element_context import Stops, Trace
from game.sim.events import Event
from game.sim.stored import LARGEST_NUMBER, Seconds

RELOAD_SECONDS = 1.5
CLOSING_SECONDS = 0.3
MOST_TURNS = 4  # In one tick. Squeezed between two faces, it waits.

Metres = Annotated[float, Meta(ge=0, le=LARGEST_NUMBER)]


class CometEvent(StrEnum):
    LAUNCHED = "comet_launched"
    BOUNCED = "comet_bounced"
    FADED = "comet_faded"


class LauncherState(State):
    course: Course | None = None  # None with no comet in flight.
    run: Annotated[Metres, BLENDED] = 0.0  # Along that course.
    last_course: Course | None = None  # Its tail still lies along this one,
    last_run: Metres = 0.0  # which was this long.
    life: Seconds = 0.0  # Until it fades.
    reload: Seconds = 0.0  # Until the next launch.
    spent: bool = False  # Its comet was caught, and it launches no more.

    @property
    def comet(self) -> Pose | None:
        return self.course.at(self.run) if self.course else None

    def blended(self, before: Self, alpha: float) -> Self:
        """Never across a turn, which may be a jump to another portal."""
        return super().blended(before, alpha) if before.course == self.course else copy(self)


class Launcher(Element):
    state: LauncherState
    phase = Phase.SENSE
    audible = False

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)

    def step(self) -> None:
        state = self.state
        self.turn(self.powered() and not state.spent)
        if state.course is None and self.active:
            state.reload = toward(state.reload, 0.0, TICK)
            if not state.reload:
                self._launch()
        self._fly()
        if comet := state.comet:
            state.life = toward(state.life, 0.0, TICK)
            if self._grazes_player(comet):
                self._strike_player(comet)
            elif not state.life:
                self._fade(comet)

    def _launch(self) -> None:
        start = muzzle(self.spec)
        self.state.course = Course(start.position, start.rotation, 1.0)
        self.state.life = self.spec.number("seconds")
        self.context.emit(Event(CometEvent.LAUNCHED, start.position, normal=start.forward))

    def _fly(self) -> None:
        state, left = self.state, self.spec.number("speed") * TICK
        for _ in range(MOST_TURNS):
            if (comet := state.comet) is None:
                return
            if (turn := next_turn(self.context, comet, left)) is None:
                state.run += left
                return
            state.last_course, state.last_run = state.course, state.run + turn.after
            state.course, state.run = turn.course, turn.run
            left = max(left - turn.after - turn.run, 0.0)
            if turn.hit:
                self._meet(turn.hit, turn.course.at(0))

    def _meet(self, hit: Trace, comet: Pose) -> None:
        target = self.wiring.elements.get(hit.owner or "")
        if hit.body is self.context.player:
            self._strike_player(comet)
        elif isinstance(target, Cradle) and target.catch():
            self.state.spent = not self.spec.flag("refill")
            self._remove()
        elif self.state.last_run > RADIUS * comet.scale:  # A rattle in a gap is one bounce.
            self.context.emit(Event(CometEvent.BOUNCED, comet.position, normal=hit.normal))

    def _grazes_player(self, comet: Pose) -> bool:
        player = self.context.player
        if not touches(player, Box(comet.position, comet.rotation, vec3()), RADIUS * comet.scale):
            return False
        way = player.position - comet.position
        if glm.length(way) < player.radius:
            return True
        # A large comet reaches through a thin wall.
        return not self.context.trace(
            Pose(comet.position, facing(way)), Stops.BRIDGES, reach=glm.length(way)
        ).struck

    def _strike_player(self, comet: Pose) -> None:
        self._fade(comet)
        self.context.kill_player(self.spec.type)

    def _fade(self, comet: Pose) -> None:
        self.context.emit(Event(CometEvent.FADED, comet.position))
        self._remove()

    def _remove(self) -> None:
        self.state.course = self.state.last_course = None
        self.state.run, self.state.reload = 0.0, RELOAD_SECONDS


class CradleState(State):
    closed: Fraction = 0.0


class Cradle(Element):
    state: CradleState
    sleeps = True

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)

    def catch(self) -> bool:
        """False if it is full."""
        return self.turn(True)

    def step(self) -> None:
        self.state.closed = toward(self.state.closed, float(self.active), TICK / CLOSING_SECONDS)


RULES = {"comet": Launcher, "cradle": Cradle}
