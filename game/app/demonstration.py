"""A script, played so that a person can follow it.

A script turns in one tick. Slowing that turn would change the result, so only the picture's view turns
slowly: the world waits for it before a shot or a sharp turn, and goes on round the corners of a walk.
While the world waits the picture's clock runs on, so that portals finish opening.
"""

import math
from collections import deque
from collections.abc import Iterator
from dataclasses import replace

from pyglm import glm

from game.app.session import LONGEST_FRAME
from game.geometry.pose import RIGHT, UP
from game.sim.command import TICK, Command
from game.sim.events import Event
from game.sim.instructions import Goto, Script, Walk
from game.sim.moment import Moment
from game.sim.player.view import limited_pitch, wrapped
from game.sim.script import commands
from game.sim.world import World
from game.text import printable
from game.ui.theme import ease

_SHARP_TURN = 4.0  # Degrees in a tick.
_SHARP_CORNER = 60.0  # Degrees, between two legs of a walk.
_TURN_SECONDS = 0.35
_DEGREES_A_SECOND = 140.0
_FOLLOWING = 5.0  # The share of its lag that the view makes up in a second.
_WALKING_PITCH, _CARRYING_PITCH = 10.0, 25.0  # Degrees from level. A carried prop must stay in sight.
_FIRST_LOOK, _BEFORE_PRESS, _AFTER_SHOT, _LAST_LOOK = 1.2, 0.3, 0.7, 1.0
_LETTERS_A_SECOND, _LONGEST_READING = 20.0, 6.0

Ticks = Iterator[list[Event]]  # One item for each tick of real time.


class Demonstration:
    def __init__(self, world: World, script: Script) -> None:
        self.world = world
        self.finished = False
        self.caption = ""  # The script's comment on the present step.
        self._ticks = self._play(script)
        self._accumulator = 0.0
        self._waited = 0.0  # How far the picture's clock is ahead of the world's.
        self._waiting = True
        self._yaw = self._pitch = 0.0  # Degrees from the player's view to the picture's.
        self._carried = glm.quat()  # The lag in yaw at a crossing, where up may change.
        self._aim_used = False  # The pitch was for a press that is over, so there is nothing to see there.
        self._read_at = 0.0  # By the picture's clock.
        self._opened: dict[tuple[str, float], float] = {}

    def advance(self, seconds: float) -> list[Event]:
        """Raises ScriptError if the script does not fit its level."""
        events: list[Event] = []
        self._accumulator += min(seconds, LONGEST_FRAME)
        while self._accumulator >= TICK and not self.finished:
            self._accumulator -= TICK
            tick_events = next(self._ticks, None)
            self.finished = tick_events is None
            events += tick_events or []
        return events

    def moment(self) -> Moment:
        moment = self.world.moment(1.0 if self._waiting else min(self._accumulator / TICK, 1.0), self._yaw)
        # About the eye's own axes, which a crossing carries over unchanged.
        rotation = moment.eye.rotation * self._carried * glm.angleAxis(math.radians(self._pitch), RIGHT)
        portals = tuple(
            replace(p, opened_at=self._opened.setdefault((p.name, p.opened_at), p.opened_at + self._waited))
            for p in moment.portals
        )
        eye = replace(moment.eye, rotation=rotation)
        return replace(moment, time=moment.time + self._waited, portals=portals, eye=eye)

    def _play(self, script: Script) -> Ticks:
        yield from self._wait(_FIRST_LOOK)
        yield from self._follow(script)
        yield from self._wait(max(_LAST_LOOK, self._reading_left))

    def _follow(self, script: Script) -> Ticks:
        comments = deque(script.comments)
        for instruction in script.instructions:
            while comments and comments[0].line <= instruction.line:
                yield from self._show_caption(comments.popleft().text)
            for command in commands(Script(script.name, (instruction,)), self.world):
                yield from self._step(command, walking=isinstance(instruction, Goto | Walk))
                if self.world.completed:
                    return

    @property
    def _reading_left(self) -> float:
        return self._read_at - self.world.time - self._waited

    def _show_caption(self, text: str) -> Ticks:
        if self.world.player.grounded or not self.world.ticks:  # A flight is not halted for reading.
            yield from self._wait(self._reading_left)
        self.caption = printable(text)
        self._read_at = self.world.time + self._waited + min(len(text) / _LETTERS_A_SECOND, _LONGEST_READING)

    def _step(self, command: Command, walking: bool) -> Ticks:
        player = self.world.player
        shooting = command.fire_a or command.fire_b
        pressing = shooting or command.use
        yaw, pitch = command.yaw, limited_pitch(player.view.pitch + command.pitch) - player.view.pitch
        if walking:
            if player.grounded and min(abs(yaw), abs(wrapped(yaw - self._yaw))) > _SHARP_CORNER:
                yield from self._turn(yaw, self._pitch)
        elif pressing or math.hypot(yaw, pitch) > _SHARP_TURN:
            yield from self._turn(yaw, pitch)
        if pressing:
            yield from self._wait(_BEFORE_PRESS)
        self._aim_used = pressing or (self._aim_used and not command.pitch)
        if walking or self._waiting:  # Otherwise the turn is slight, and is shown as it is.
            self._yaw, self._pitch = wrapped(self._yaw - yaw), self._pitch - pitch
        self._catch_up(moving=bool(command.forward or command.right))
        self._waiting = False
        crossings, up = player.crossings, glm.conjugate(player.view.rotation * player.view.lean) * UP
        events = self.world.step(command)
        if player.crossings != crossings:
            self._carried, self._yaw = glm.angleAxis(math.radians(self._yaw), up) * self._carried, 0.0
        yield events
        if shooting and not self.world.completed:
            self.moment()  # Records the portal's opening time before `_waited` grows.
            yield from self._wait(_AFTER_SHOT)

    def _catch_up(self, moving: bool) -> None:
        """One tick of the view's way to where the player faces."""
        self._yaw -= _followed(self._yaw)
        self._ease_carried()
        if not self._aim_used:
            self._pitch -= _followed(self._pitch)
        elif moving:
            pitch = self.world.player.view.pitch
            most = _CARRYING_PITCH if self.world.hands.hold else _WALKING_PITCH
            self._pitch += _followed(min(max(pitch, -most), most) - pitch - self._pitch)

    def _ease_carried(self) -> None:
        if angle := math.degrees(2 * math.acos(min(abs(self._carried.w), 1.0))):
            self._carried = glm.slerp(self._carried, glm.quat(), _followed(angle) / angle)

    def _turn(self, yaw: float, pitch: float) -> Ticks:
        """Eases the view to that far from the player's, while the world waits."""
        start_yaw, start_pitch = self._yaw, self._pitch
        left, up = wrapped(yaw - start_yaw), pitch - start_pitch
        angle = math.hypot(left, up)
        ticks = round((_TURN_SECONDS + angle / _DEGREES_A_SECOND) / TICK) if angle > _SHARP_TURN else 1
        for tick in range(1, ticks + 1):
            done = ease(tick / ticks)
            self._yaw, self._pitch = start_yaw + left * done, start_pitch + up * done
            yield from self._wait(TICK)

    def _wait(self, seconds: float) -> Ticks:
        for _ in range(round(seconds / TICK)):
            self._waiting = True
            self._waited += TICK
            self._ease_carried()
            yield []


def _followed(degrees: float) -> float:
    """The part of a lag that is made up in one tick."""
    return math.copysign(min(abs(degrees) * _FOLLOWING, _DEGREES_A_SECOND) * TICK, degrees)
