"""The live scene behind the title: a chamber with both portals open, and a camera that drifts."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path

from pyglm import glm
from pyglm.glm import vec3

from game.errors import UserError
from game.geometry.pose import Pose, facing, turned
from game.level.load import load_level
from game.sim.command import TICK_RATE
from game.sim.events import Happened
from game.sim.moment import Moment
from game.sim.script import commands, load_script
from game.sim.world import World

_LONGEST_SETUP = 10 * TICK_RATE
_DISTANCE = 5.0
_ASIDE = 20.0  # Degrees that the subject stands to the right, clear of the menu.


class Backdrop:
    def __init__(self, world: World, place: vec3, subject: vec3) -> None:
        self.world = world
        self._place, self._subject = place, subject
        self._still = world.moment()
        self._age = 2.0  # The portals have finished opening.

    @staticmethod
    def find(paths: Sequence[Path]) -> Backdrop | None:
        """From the first of these levels that loads."""
        for path in paths:
            try:
                return Backdrop._compose(World(load_level(path)))
            except UserError:
                continue
        return None

    @staticmethod
    def _compose(world: World) -> Backdrop:
        """Follows the solution until both portals are open. The path of a shot is known to be clear."""
        eye = world.moment().eye
        start, subject = eye.position, eye.position + eye.forward * (_DISTANCE + 1)
        solution = world.level.path.with_suffix(".solution")
        for command in (
            islice(commands(load_script(solution), world), _LONGEST_SETUP) if solution.exists() else ()
        ):
            for event in world.step(command):
                if event.kind is Happened.SHOT and event.legs:
                    start, subject = event.legs[0]
            if all(world.state()["portals"].values()):
                break
        reach = min(_DISTANCE, glm.distance(start, subject) * 0.8)
        return Backdrop(world, subject + glm.normalize(start - subject) * reach, subject)

    def advance(self, seconds: float) -> None:
        self._age += seconds

    def moment(self) -> Moment:
        return replace(self._still, time=self._still.time + self._age, prompt="")

    def eye(self) -> Pose:
        steady = Pose(self._place, facing(self._subject - self._place))
        sway = vec3(
            0.5 * math.sin(self._age / 5), 0.4 * math.sin(self._age / 8), 0.1 * math.sin(self._age / 3.7)
        )
        place = steady.point(sway)
        return Pose(place, turned(_ASIDE) * facing(self._subject - place))
