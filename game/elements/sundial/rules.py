"""A sundial moves the sun. There is one sun, so all the dials of a level show the same hour."""

from typing import Annotated

from msgspec import Meta

from game.elements.sundial.hours import hours_of
from game.level.sun import EARLIEST, LATEST, NOON
from game.sim.command import TICK
from game.sim.element_state import BLENDED, State
from game.sim.elements.element import Element, Phase, toward

TOP_SPEED = 2.0  # Hours a second.
ACCELERATION = 4.0
CREEP_SPEED = 0.1

Hour = Annotated[float, Meta(ge=EARLIEST, le=LATEST)]


class SundialState(State):
    hour: Annotated[Hour, BLENDED] = NOON
    goal: Hour = NOON
    speed: Annotated[float, Meta(ge=0, le=TOP_SPEED)] = 0.0
    signalled: bool = False


class Sundial(Element):
    state: SundialState
    phase = Phase.SHINE

    def setup(self) -> None:
        self.context.add_solid(self.spec.key, self.spec.box)
        self._hours = hours_of(self.spec)
        self.state.hour = self.state.goal = hours_of(self.wiring.level.of_type(self.spec.type)[0])[0]
        self.restored()

    def use(self) -> bool:
        sun, hours = self.context.sun, self._hours
        following = hours.index(sun.next_hour) + 1 if sun.next_hour in hours else 0
        before, sun.next_hour = sun.next_hour, hours[following % len(hours)]
        return sun.next_hour != before

    def apply_forces(self) -> None:
        # Before any dial steps, so that all of them set off on the same tick.
        signalled = self.wired and self.powered()
        if signalled and not self.state.signalled:
            self.use()
        self.state.signalled = signalled

    def step(self) -> None:
        state, sun = self.state, self.context.sun
        if (sun.next_hour - state.hour) * (state.goal - state.hour) <= 0:
            state.speed = 0.0
        state.goal = sun.next_hour
        self.turn(state.hour != state.goal)
        if self.active:
            braking = max((2 * ACCELERATION * abs(state.goal - state.hour)) ** 0.5, CREEP_SPEED)
            state.speed = min(state.speed + ACCELERATION * TICK, TOP_SPEED, braking)
            sun.hour = state.hour = toward(state.hour, state.goal, state.speed * TICK)

    def restored(self) -> None:
        self.context.sun.hour, self.context.sun.next_hour = self.state.hour, self.state.goal


RULES = {"sundial": Sundial}
