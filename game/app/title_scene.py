"""The live scene behind the title: a chamber with both portals open, and a camera that drifts."""

import math
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from pyglm.glm import vec3

from game.errors import UserError
from game.geometry.pose import Pose, turned
from game.level.load import load_level
from game.level.spec import LevelSpec
from game.sim.moment import Moment
from game.sim.script import commands, parse_script
from game.sim.world import World

CHAMBER = "03_gap"

_SHOTS = "look 7 6 1.3\nfire a\nlook 5 19.6 1.4\nfire b\n"
_VIEWPOINT = Pose(vec3(4.1, 1.1, 1.45), turned(4, 11))  # The hall and both portals, clear of the menu.


class TitleScene:
    def __init__(self, world: World) -> None:
        self.world = world
        self._viewpoint: Pose | None = None
        if world.level.name == CHAMBER:
            world.gun.gives = "both"
            for command in commands(parse_script(_SHOTS, "the title"), world):
                world.step(command)
            self._viewpoint = _VIEWPOINT
        self._still = world.moment()
        self._age = 0.0

    @staticmethod
    def find_level(paths: Sequence[Path]) -> LevelSpec | None:
        """CHAMBER, or else the first level that loads, which is then viewed from its spawn."""
        for path in sorted(paths, key=lambda path: path.stem != CHAMBER):
            try:
                return load_level(path, inspect=False)
            except UserError:
                continue
        return None

    def advance(self, seconds: float) -> None:
        self._age += seconds

    def moment(self) -> Moment:
        return replace(self._still, time=self._still.time + self._age, prompt="")

    def eye(self) -> Pose:
        start = self._viewpoint or self._still.eye @ Pose(vec3(0, 1, 0))  # Out of the player's head.
        across, ahead, up = (math.sin(self._age / period) for period in (6.0, 9.0, 4.3))
        return Pose(
            start.point(vec3(0.4 * across, 0.35 * ahead, 0.08 * up)), turned(2.5 * across) * start.rotation
        )
