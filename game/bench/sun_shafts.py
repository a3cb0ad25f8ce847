"""What a shaft of sunlight costs, as a ratio to the same frame without it."""

from contextlib import ExitStack
from dataclasses import replace

from pyglm.glm import vec3

from game.bench.posing import looking, posed
from game.bench.rows import Row
from game.bench.timing import Rig, Still, interleave
from game.geometry.opening import Opening
from game.geometry.pose import Pose, facing
from game.level.catalogue import campaign
from game.level.load import load_level
from game.render.graphics import Size
from game.render.options import RenderOptions
from game.sim.world import World

_CHAMBER = "04_ledge"
_INLET = Opening(Pose(vec3(-2.4, 14, 3.85), facing(vec3(0, -1, 0))))  # All of it is in the sun.
_OUTLET = Opening(Pose(vec3(-8, -8, 2.75), facing(vec3(1, 0, 0))))
_EYE = looking((-4.5, -2.5, 1.65), (-6, -8, 1.5))  # It sees the whole shaft and its patch, from 5 m.


class _Walking(Still):
    """The player's body moves about in the shaft, so that its map is drawn on every frame."""

    def prepare(self) -> None:
        pose = Pose(vec3(-5.5, -7.4 + self._rig.elapsed % 0.5, 0.9))
        self._moment = replace(self._moment, player=replace(self._moment.player, pose=pose))
        super().prepare()


def rows(size: Size, options: RenderOptions) -> list[Row]:
    found = []
    for path in (path for path in campaign() if path.stem == _CHAMBER):
        world = World(load_level(path))
        world.gun.open("a", _INLET, -10.0)
        world.gun.open("b", _OUTLET, -10.0)
        now = world.moment()
        if not now.shafts:
            raise RuntimeError(f"The sun no longer falls on the benchmark's portal in {path.stem}.")
        lit = posed(_EYE, now.portals, props=now.props, states=now.states, shafts=now.shafts)
        with ExitStack() as closing:
            rig = Rig(world.level, size, replace(options, quality="low"), closing)
            dark = replace(lit, shafts=())
            cases = {
                "still": rig.case(lit),
                "still dark": rig.case(dark),
                "walking": _Walking(rig, lit, rig.options),
                "walking dark": _Walking(rig, dark, rig.options),
            }
            times = interleave(cases, rounds=16)
        still, walking = (
            times[name].frame_ms / times[f"{name} dark"].frame_ms for name in ("still", "walking")
        )
        found += [
            Row("Sun shaft in view, on low", still, "x", 1.15),
            Row("Sun shaft that the player is moving in, on low", walking, "x"),
        ]
    return found
