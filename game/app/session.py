"""The player's own world, stepped at a fixed tick rate from variable frame times."""

from collections.abc import Callable
from pathlib import Path

from game.sim.command import TICK, Command
from game.sim.events import Event
from game.sim.moment import Moment
from game.sim.recording import Recorder
from game.sim.world import World
from game.storage.files import write_atomically
from game.storage.settings import Settings
from game.ui.chamber import Chamber
from game.ui.controls import Controls

LONGEST_FRAME = 0.2  # A longer stall is not caught up: the player could not act during it.


class Session:
    def __init__(self, chamber: Chamber, world: World, controls: Controls) -> None:
        self.chamber, self.world = chamber, world
        self.recorder: Recorder | None = None
        self._controls = controls
        self._accumulator = 0.0

    def apply(self, settings: Settings) -> None:
        self.world.funnelling = settings.funnelling
        self.world.righting_speed = settings.righting_speed

    def advance(self, seconds: float, next_command: Callable[[], Command]) -> list[Event]:
        events: list[Event] = []
        self._accumulator += min(seconds, LONGEST_FRAME)
        while self._accumulator >= TICK and not self.world.completed:
            self._accumulator -= TICK
            command = next_command()
            if self.recorder:
                self.recorder.add(command, self.world.funnelling)
            events += self.world.step(command)
        return events

    def moment(self) -> Moment:
        return self.world.moment(min(self._accumulator / TICK, 1.0), self._controls.yaw, self._controls.pitch)

    def write_recording(self, path: Path) -> None:
        if self.recorder:
            write_atomically(path, self.recorder.text().encode())
