"""What a shaft of sunlight costs, as a ratio to the same frame without it."""

from contextlib import ExitStack
from dataclasses import replace

from pyglm.glm import vec3

from game.assets import LEVELS
from game.bench.posing import looking, posed, upright
from game.bench.rows import Row
from game.bench.timing import Rig, Still, interleave
from game.geometry.pose import Pose
from game.level.load import load_level
from game.level.spec import LevelSpec
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.sim.moment import Moment
from game.sim.world import World


class _Walking(Still):
    """The player's body moves about in the shaft, so that its map is drawn on every frame."""

    def prepare(self) -> None:
        pose = Pose(vec3(-5.5, -7.4 + self._rig.elapsed % 0.5, 0.9))
        self._moment = replace(self._moment, player=replace(self._moment.player, pose=pose))
        super().prepare()


def shaft_in_view() -> tuple[LevelSpec, Moment]:
    """All of one portal is in the sun. The eye sees the other's whole shaft and its patch, from 5 m."""
    world = World(load_level(LEVELS / "04_ledge.glb"))
    world.gun.open("a", upright((-2.4, 14, 3.85), 180), -10.0)
    world.gun.open("b", upright((-8, -8, 2.75), -90), -10.0)
    now, eye = world.moment(), looking((-4.5, -2.5, 1.65), (-6, -8, 1.5))
    return world.level, posed(eye, now.portals, props=now.props, states=now.states, shafts=now.shafts)


def rows(size: Size, options: RenderOptions) -> list[Row]:
    level, lit = shaft_in_view()
    dark = replace(lit, shafts=())
    with ExitStack() as closing:
        rig = Rig(level, size, replace(options, quality="low"), closing)
        cases = {
            "still": rig.case(lit),
            "still dark": rig.case(dark),
            "walking": _Walking(rig, lit, rig.options),
            "walking dark": _Walking(rig, dark, rig.options),
        }
        times = interleave(cases, rounds=16)
    still, walking = (times[name].frame_ms / times[f"{name} dark"].frame_ms for name in ("still", "walking"))
    return [
        Row("Sun shaft in view, on low", still, "x", 1.15),
        Row("Sun shaft that the player is moving in, on low", walking, "x"),
    ]
