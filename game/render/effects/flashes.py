"""Short-lived effects that events start: the streaks of shots, and bursts of sparks."""

from collections import deque
from collections.abc import Iterable
from dataclasses import replace
from enum import StrEnum

from panda3d.core import NodePath
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import UP, Pose, facing
from game.level.materials import Colour
from game.level.registry import Table
from game.render import palette
from game.render.effects.beams import ribbon
from game.render.effects.draw_state import Uniform
from game.render.effects.sparks import Burst, Sparks
from game.render.models.viewmodel import muzzle
from game.render.options import RenderOptions
from game.sim.events import Event, EventKind
from game.sim.moment import Moment

STREAK_SECONDS = 0.32
_FLIGHT_SHARE = 0.2  # Of a streak's life, in which its head gets to the end.
_STREAK_HALF_WIDTH = 0.1
_MAX_BURSTS = 10
_MAX_LEGS = 8

# With no colour of its own, a burst has that of the portal which is the event's subject.
_OWN_BURSTS: dict[StrEnum, tuple[Burst, Colour | None]] = {
    EventKind.SHOT_REFUSED: (Burst(0.75, fly=1.3, fall=0.9, flash=0.8, ripple=0.8, off_surface=True), None),
    EventKind.PORTAL_OPENED: (Burst(0.7, fly=1.5, fall=0.2, spark=0.016, off_surface=True), None),
    EventKind.DISSOLVE: (Burst(1.4, fly=0.35, fall=-1.1, source=0.3, spark=0.035, flash=0.95), palette.FIELD),
    EventKind.APPEAR: (Burst(0.7, fly=0.3, fall=0.3, source=0.3, flash=0.6), palette.EMBER),
}
_BURSTS: Table[StrEnum, tuple[Burst, Colour | None]] = Table("view", "BURSTS", _OWN_BURSTS)


class _BurstFlash:
    def __init__(self, parent: NodePath) -> None:
        self._sparks = Sparks(parent)
        self.node = self._sparks.node
        self.began, self.seconds = 0.0, 1.0

    def begin(self, now: float, event: Event, burst: Burst, colour: Colour) -> None:
        self.began, self.seconds = now, burst.seconds
        self._sparks.set_style(burst, colour)
        self._sparks.lay(Pose(event.position, facing(UP if event.normal is None else event.normal)))

    def animate(self, age: float) -> None:
        self._sparks.age.set(age)


class _StreakLeg:
    """One straight piece of a shot's streak."""

    def __init__(self, parent: NodePath) -> None:
        self._strip = ribbon(parent, "streak")
        self.node = self._strip.node
        self.node.hide()
        self._life = Uniform(self.node, "life", 3)
        self.began, self.seconds = 0.0, STREAK_SECONDS
        self._before = self._whole = 0.0

    def begin(self, now: float, start: vec3, end: vec3, before: float, whole: float, colour: Colour) -> None:
        self.began, self._before, self._whole = now, before, whole
        self.node.set_shader_input("colour", colour)
        self._strip.lay(Pose(start, facing(end - start)), _STREAK_HALF_WIDTH, glm.distance(start, end))

    def animate(self, age: float) -> None:
        self._life.set(age, self._before, (self._whole + 0.4) * min(0.3 + age / _FLIGHT_SHARE, 1))


class Flashes:
    """Fixed pools of bursts and streaks. When one is full, its oldest entry is reused."""

    def __init__(self, parent: NodePath) -> None:
        self._options = RenderOptions()
        self._bursts = deque(_BurstFlash(parent) for _ in range(_MAX_BURSTS))
        self._legs = deque(_StreakLeg(parent) for _ in range(_MAX_LEGS))
        self._live: set[_BurstFlash | _StreakLeg] = set()

    def set_options(self, options: RenderOptions) -> None:
        self._options = options

    def update(self, moment: Moment, events: Iterable[Event]) -> None:
        for event in events:
            if event.kind == EventKind.SHOT and event.legs:
                self._shoot(moment, event)
            elif event.kind in _BURSTS:
                burst, colour = _BURSTS[event.kind]
                if event.kind == EventKind.PORTAL_OPENED:
                    burst = replace(burst, fly=burst.fly * event.strength)
                self._bursts.rotate()
                self._bursts[0].begin(
                    moment.time, event, burst, colour or palette.portal(event.subject, self._options)
                )
                self._live.add(self._bursts[0])
        for flash in list(self._live):
            age = (moment.time - flash.began) / flash.seconds
            if 0 <= age < 1:
                flash.animate(age)
            else:
                flash.node.hide()
                self._live.remove(flash)

    def _shoot(self, moment: Moment, event: Event) -> None:
        (start, end), *rest = event.legs[:_MAX_LEGS]
        # The ray leaves the eye, but the streak leaves the gun, unless the eye has since crossed a portal.
        if glm.distance(start, moment.eye.position) < moment.eye.scale < glm.distance(start, end):
            start = moment.eye.point(muzzle(self._options.fov))
        legs = [leg for leg in ((start, end), *rest) if glm.distance(*leg) > 1e-3]
        before, whole = 0.0, sum(glm.distance(*leg) for leg in legs)
        for start, end in legs:
            self._legs.rotate()
            self._legs[0].begin(
                moment.time, start, end, before, whole, palette.portal(event.subject, self._options)
            )
            self._live.add(self._legs[0])
            before += glm.distance(start, end)
