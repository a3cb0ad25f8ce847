"""A burst of sparks with its flash and ripple: one draw call, animated by the vertex shader."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from panda3d.core import BoundingSphere, NodePath

from game.geometry.pose import Pose
from game.level.materials import Colour
from game.render.effects import meshes
from game.render.effects.draw_state import Layer, Uniform, place_unscaled, set_effect
from game.render.shading.geoms import CORNERS


@dataclass(frozen=True)
class Burst:
    """Sizes are in metres."""

    seconds: float
    fly: float
    fall: float = 0.0  # Negative rises.
    source: float = 0.0  # Half the side of the cube that the sparks start in.
    spark: float = 0.022
    flash: float = 0.0
    ripple: float = 0.0
    off_surface: bool = False


STRIKE = Burst(0.5, fly=0.5, fall=0.3, spark=0.013, flash=0.3, off_surface=True)


class Sparks:
    def __init__(self, parent: NodePath, steady: bool = False) -> None:
        """A steady shower runs by itself; any other needs its `age` set."""
        self.node = _spark_mesh(22 if steady else 72).copy_to(parent)
        set_effect(self.node, "sparks", Layer.AIR, vertex="sparks", defines=["STEADY"] if steady else [])
        self.node.node().set_final(True)
        self.node.hide()
        self.age = Uniform(self.node, "progress")

    def set_style(self, burst: Burst, colour: Colour) -> None:
        self.node.set_shader_inputs(
            colour=colour,
            flight=(burst.fly, burst.fall, burst.source, burst.spark),
            flash=(burst.flash, burst.ripple, float(burst.off_surface), burst.seconds),
        )
        reach = max(1.8 * (burst.fly + burst.source) + abs(burst.fall), burst.flash, burst.ripple)
        self.node.node().set_bounds(BoundingSphere((0, 0, 0), reach))

    def lay(self, pose: Pose) -> None:
        place_unscaled(self.node, pose)
        self.node.show()


@cache
def _spark_mesh(count: int) -> NodePath:
    rng = np.random.default_rng(count)
    seeds = [(*rng.uniform(-1, 1, 3), rng.random()) for _ in range(count)]
    return meshes.quads(
        [
            (x, y, z, *corner, chance, index)
            for index, (x, y, z, chance) in enumerate(seeds)
            for corner in CORNERS
        ]
    )
