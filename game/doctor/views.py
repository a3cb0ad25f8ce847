"""A few views of a small level, and what must be true of each on any driver, at any quality."""

import io
import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray
from PIL import Image
from pyglm.glm import vec3

from game.bench.posing import looking, pair, posed, upright
from game.geometry.pose import Pose
from game.level.level_builder import LevelBuilder, Point
from game.level.spec import LevelSpec, Lightmap, Picture
from game.sim.moment import Body, Moment
from game.ui.canvas import Canvas, Rect
from game.ui.theme import BODY, WHITE

SIZE = (320, 240)
FOV = 70.0

Pixels = NDArray[np.float64]  # Rows from the top, of red, green and blue from 0 to 255.

_SWATCH = (0.2, 0.5, 0.8)


@dataclass(frozen=True)
class Check:
    fault: str  # What is wrong if it does not hold.
    holds: Callable[[Pixels], object]
    needs_samples: bool = False


@dataclass(frozen=True)
class View:
    name: str
    level: LevelSpec
    moment: Moment
    checks: tuple[Check, ...]
    interface: bool = False  # With the gun, and what `draw_interface` draws.


def known_views() -> list[View]:
    level = _level()
    return [_courtyard(level), _portal(level), _edges(level), _interface(level), _bake(level)]


def draw_interface(canvas: Canvas) -> None:
    """In the top sixth of the picture: a word on black at the left, and a swatch at the right."""
    canvas.fill(Rect(0, 0, 480, 120), (0, 0, 0, 1))
    canvas.text(30, 60, "Elsewall", replace(BODY, size=90), WHITE)
    canvas.fill(Rect(480, 0, 480, 120), (*_SWATCH, 1))


def _level() -> LevelSpec:
    builder = LevelBuilder().quad((-8, -8, 0), (18, -8, 0), (18, 8, 0), (-8, 8, 0), "plaster_floor")
    builder.box((-6, 6, 0), (0, 6.3, 3)).box((0, 6, 0), (6, 6.3, 3), "metal")
    builder.box((-3.5, 0.5, 3), (-1.5, 2.5, 3.1))  # To cast a shadow.
    # What the portal's exit faces, and a lamp behind that exit which must not show through it.
    builder.box((11, 3, 0), (17, 3.3, 4), "metal_red").box((12, -1.3, 0), (16, -1, 3), "metal_lamp")
    builder.triangles([(-7, -6, 0.5), (-6, -6, 2.2), (-5, -6, 0.9)], "metal_lamp")
    builder.box((-8, -6.4, 0), (-4, -6.1, 3), "metal_plain")
    return builder.light("sun", direction=(0, 0.2, -1), colour=(1.5, 1.5, 1.5)).element("@spawn").level()


def _patch(pixels: Pixels, eye: Pose, point: Point, reach: int = 2) -> Pixels:
    """The pixels round a point of the level."""
    x, ahead, up = eye.inverse().point(vec3(*point))
    focal = SIZE[1] / 2 / math.tan(math.radians(FOV / 2))
    column, row = int(SIZE[0] / 2 + focal * x / ahead), int(SIZE[1] / 2 - focal * up / ahead)
    return pixels[row - reach : row + reach + 1, column - reach : column + reach + 1].reshape(-1, 3)


def _blueness(patch: Pixels) -> Pixels:
    return patch[..., 2] - patch[..., 0]


def _courtyard(level: LevelSpec) -> View:
    eye = looking((0, -3, 1.7), (0, 6, 1.7))
    cube = Body(1, "cube", Pose(vec3(1.2, 0.5, 2.2)))

    def shaded(pixels: Pixels, point: Point) -> bool:
        return 60 < _patch(pixels, eye, point, 1).mean() < _patch(pixels, eye, (0, 2, 0)).mean() - 15

    def ribbed(pixels: Pixels) -> bool:
        wall = _patch(pixels, eye, (4, 6, 1.2), 10).mean(axis=1)
        return 25 < wall.mean() < 130 and wall.std() > 1

    def has_cube(pixels: Pixels) -> bool:
        blueness = _blueness(_patch(pixels, eye, cube.pose.position, 14))
        return bool((blueness < -40).sum() > 30)  # Its brass.

    checks = (
        Check("the sky is not blue", lambda p: _blueness(p[:20]).mean() > 30),
        Check("plaster is not pale", lambda p: 140 < _patch(p, eye, (-3, 6, 1.5), 8).mean() < 245),
        Check("metal is not dark and ribbed", ribbed),
        Check("the level casts no shadow", lambda p: shaded(p, (-2.5, 2.1, 0))),
        Check("a cube is missing", has_cube),
        Check("a cube casts no shadow", lambda p: shaded(p, (1.2, 0.94, 0))),
    )
    return View("Light and materials", level, posed(eye, props=(cube,)), checks)


def _portal(level: LevelSpec) -> View:
    eye = looking((-3, 3, 1.5), (-3, 6, 1.5))

    def shows_red_wall(pixels: Pixels) -> bool:
        red, green, blue = _patch(pixels, eye, (-3, 6, 1.5), 15).mean(axis=0)
        return red > 1.3 * max(green, blue, 30)

    checks = (
        Check("a portal does not show what is beyond it", shows_red_wall),
        Check("a portal has no rim", lambda p: _blueness(_patch(p, eye, (-2.2, 6, 1.5), 6)).max() > 100),
    )
    return View(
        "Portals", level, posed(eye, pair(upright((-3, 6, 1.5), 180), upright((14, 0, 1.5), 0))), checks
    )


def _edges(level: LevelSpec) -> View:
    """A bright triangle on a dark wall."""

    def sharp(pixels: Pixels) -> bool:
        return pixels[120, 160].min() > 180 and 10 < pixels[10, 10].max() < 130

    def smooth(pixels: Pixels) -> bool:
        red = pixels[..., 0]
        return bool(((red > 130) & (red < 210)).sum() > 100)

    checks = (Check("a lamp does not shine", sharp), Check("edges are jagged", smooth, needs_samples=True))
    return View("Edges", level, posed(looking((-6, -4.5, 1.3), (-6, -6, 1.3))), checks)


def _interface(level: LevelSpec) -> View:
    def true_colour(pixels: Pixels) -> bool:
        return np.abs(pixels[5:35, 170:310] - np.array(_SWATCH) * 255).max() < 2

    checks = (
        Check("text is missing", lambda p: 0.04 < (p[:40, :160] > 128).mean() < 0.3),
        Check("a plain colour comes out changed", true_colour),
        Check("the gun is missing", lambda p: (_blueness(p[120:, 160:]) < -60).sum() > 100),  # Its brass.
    )
    return View("Gun and menus", level, posed(looking((3, 4.5, 1.7), (3, 6, 1.7))), checks, interface=True)


def _bake(level: LevelSpec) -> View:
    """The wall is lit blue where X is under -3, and orange beyond."""
    lightmap, file = Image.new("RGB", (32, 1), (220, 140, 60)), io.BytesIO()
    lightmap.paste((60, 140, 220), (0, 0, 16, 1))
    lightmap.save(file, "PNG")
    batches = tuple(
        replace(each, lightmap_uvs=(each.positions[:, :2] / 50 + 0.56).astype(np.float32))
        for each in level.batches
    )
    baked = replace(level, batches=batches, lightmap=Lightmap(Picture("bake", file.getvalue()), 1.0))
    eye = looking((-3, 3.5, 1.5), (-3, 6, 1.5))

    def two_tones(pixels: Pixels) -> bool:
        left, right = (_blueness(_patch(pixels, eye, (x, 6, 1.5))).mean() for x in (-4.5, -1.5))
        return left > 20 and right < -20

    return View("Baked light", baked, posed(eye), (Check("baked light is missing", two_tones),))
