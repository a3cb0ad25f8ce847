"""Small levels for measuring light, and a light meter."""

import io
from dataclasses import replace

import numpy as np
from PIL import Image
from pyglm.glm import vec3

from game.bench.posing import looking
from game.geometry.pose import Pose
from game.level.level_builder import LevelBuilder
from game.level.spec import Lightmap, Picture
from game.sim.moment import Body
from tests.support.pictures import PLAIN, Studio


class Meter(Studio):
    def __init__(self, level, quality="low", size=(96, 96)):
        super().__init__(level, size, replace(PLAIN, quality=quality))

    def colour(self, point, eye=None, **moment):
        """What a point looks like, from 2 m above it unless the eye is given."""
        picture = self.see(looking(eye or vec3(point) + vec3(0, -0.01, 2), point), **moment)
        row, column = (side // 2 for side in picture.shape[:2])
        return picture[row - 1 : row + 1, column - 1 : column + 1].mean(axis=(0, 1))

    def level(self, point, eye=None, **moment):
        return self.colour(point, eye, **moment).mean()


def yard(sun=(1, 0, -1)):
    """An open floor. By default a thing's shadow falls toward +X, as far as the thing is high."""
    floor = LevelBuilder().quad((-8, -8, 0), (8, -8, 0), (8, 8, 0), (-8, 8, 0))
    return floor.light("sun", direction=sun, colour=(1.5, 1.5, 1.5)).element("@spawn", (-7, -7, 0))


def closed_room():
    return LevelBuilder().room((-4, -4, 0), (4, 4, 4)).element("@spawn", (-3, -3, 0))


def matte(builder, **changes):
    """The level with plain paint for its plaster, so that only light varies across it."""
    level = builder.level()
    paint = {"standard": None, "colour": (0.5, 0.5, 0.5), "roughness": 1.0} | changes
    batches = [
        replace(batch, material=replace(batch.material, **paint))
        if batch.material.name == "plaster"
        else batch
        for batch in level.batches
    ]
    return replace(level, batches=tuple(batches))


def picture_of(pixels):
    Image.fromarray(np.array(pixels, np.uint8)).save(data := io.BytesIO(), "PNG")
    return Picture("test", data.getvalue())


def baked(level, west, east, scale=1.0):
    """With a lightmap that is one colour where X is negative, and another where it is positive."""
    batches = [replace(batch, lightmap_uvs=batch.positions[:, :2] / 16 + 0.5) for batch in level.batches]
    return replace(
        level, batches=tuple(batches), lightmap=Lightmap(picture_of([[west] * 16 + [east] * 16]), scale)
    )


def cube(*position, inside=None):
    return Body(1, "cube", Pose(vec3(*position)), inside=inside)
