"""The skies: clouds overhead, and peaks that stand out of a sea of cloud below.

They are painted in display colours, with the sun toward +Y. The game adds the sun's disc and the stars.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np
from PIL import Image, ImageColor

from game.level.skies import SKIES
from game.render.shading.sky import FACES
from tools.textures.noise import Field, blur, look_up, mix, noise, ramp
from tools.textures.sheet import picture

_SIDE = 896
_BEARINGS, _RANGES = 3600, 1100
_EYE_HEIGHT = 1.0  # Kilometres above the clouds.


@dataclass(frozen=True)
class Palette:
    zenith: str
    middle: str
    horizon: str
    glow: str  # The horizon, under the sun.
    cloud_lit: str
    cloud_shade: str
    rock: str
    cover: float  # Deviations of the noise above which there is cloud.


PALETTES = {
    "day": Palette("#2f6fd0", "#6aa9ec", "#d3e6f7", "#f6f1e2", "#fffcf5", "#9fb5d8", "#56688e", 0.45),
    "dawn": Palette("#4a6dbb", "#9ba9dc", "#f6cdc0", "#ffe0a8", "#ffe7d0", "#9c98c4", "#62608f", 0.5),
    "dusk": Palette("#2b2f72", "#7a5c9f", "#ea9384", "#ffb65c", "#ffbb8a", "#695288", "#3f3564", 0.35),
    "night": Palette("#060b22", "#0e1c42", "#27406e", "#3c5a8c", "#7690bd", "#1a2a50", "#101a36", 0.85),
}


def _rgb(code: str) -> Field:
    return np.array(ImageColor.getrgb(code), np.float32) / 255


def paint_sky(name: str) -> Image.Image:
    palette = PALETTES[name]
    rise = np.radians(SKIES[name].sun_elevation)
    to_sun = np.array([0, np.cos(rise), np.sin(rise)], np.float32)
    land = _land_colours(palette, to_sun)
    right, down = np.meshgrid(*[np.linspace(-1, 1, _SIDE, dtype=np.float32)] * 2)
    faces = []
    for centre, across, along in FACES:
        rays = centre + right[..., None] * across + down[..., None] * along
        rays /= np.linalg.norm(rays, axis=2, keepdims=True)
        faces.append(_over_land(_clouded(_air(palette, rays, to_sun), palette, rays, to_sun), land, rays))
    dither = np.random.default_rng(1).uniform(-0.003, 0.003, (6 * _SIDE, _SIDE, 1))
    return picture(np.concatenate(faces) + dither)


def _air(palette: Palette, rays: Field, to_sun: Field) -> Field:
    height = np.maximum(rays[..., 2], 0)
    sunward = (rays[..., 1] * 0.5 + 0.5) ** 3
    upper = mix(_rgb(palette.zenith), _rgb(palette.middle), np.exp(-height * 2.6) * (1 - height))
    horizon = mix(_rgb(palette.horizon), _rgb(palette.glow), sunward)
    air = mix(upper, horizon, np.exp(-height * (7.5 - 4.2 * sunward)))
    return mix(air, _rgb(palette.glow), 0.3 * np.maximum(rays @ to_sun, 0) ** 8)


@cache
def _vapour() -> tuple[Field, Field, Field]:
    heaps = noise(200, 4, 400, 1.62)
    return heaps, blur(heaps, 2.5), noise(201, 3, 300, 1.35, 5)


def _clouded(air: Field, palette: Palette, rays: Field, to_sun: Field) -> Field:
    heaps, soft, wisps = _vapour()
    height = np.maximum(rays[..., 2], 0)
    x, y = (rays[..., axis] / (height + 0.22) * 0.115 for axis in (0, 1))
    clear_of_horizon = ramp(height, 0.02, 0.25)
    cirrus = ramp(look_up(wisps, (x + y) * 0.7, (x - y) * 0.7), 0.1, 2.8)
    air = mix(air, _rgb(palette.cloud_lit), 0.4 * cirrus * clear_of_horizon)
    near_sun = np.maximum(rays @ to_sun, 0)
    density = look_up(heaps, x, y) - palette.cover - 2.0 * near_sun**24
    # An edge is lit where the cloud thins toward the sun, or toward its top, which is nearer the zenith.
    ahead = look_up(soft, x * 0.975, y * 0.975 + 0.005) - palette.cover
    lit = ramp(density - ahead - 0.42 * density, -0.95, 0.3)
    cloud = mix(_rgb(palette.cloud_shade), _rgb(palette.cloud_lit), 0.15 + 0.85 * lit)
    return mix(air, cloud, ramp(density, -0.08, 0.6) * clear_of_horizon * 0.96)


@cache
def _terrain() -> tuple[Field, ...]:
    """On a grid of ranges by bearings: the rays to it, its heights, how rocky it is, and its normals."""
    bearing = np.linspace(0, 2 * np.pi, _BEARINGS, endpoint=False, dtype=np.float32)[None, :]
    reach = np.geomspace(0.25, 70, _RANGES, dtype=np.float32)[:, None]
    x, y = reach * np.sin(bearing), reach * np.cos(bearing)
    billows = np.sum([np.hypot(noise(210 + n, 5 * 2**n, 7 * 2**n, 0), 0.22) / 2.15**n for n in range(5)], 0)
    crags = np.sum([(1 - np.abs(noise(220 + n, 5 * 2**n, 8 * 2**n, 0))) / 2.05**n for n in range(6)], 0)
    ranges = noise(230, 3, 6, 0)

    def heights(x: Field, y: Field) -> tuple[Field, Field]:
        far = ramp(np.hypot(x, y), 6, 34) * ramp(np.hypot(x, y), 68, 45)
        massif = far * ramp(look_up(ranges, x / 90, y / 90), -1.3, 2.2)
        rock = massif * (3.9 + 1.15 * look_up(crags, x / 60, y / 60)) - 0.6
        return rock, 0.11 * look_up(billows, x / 17, y / 17)

    rock, cloud = heights(x, y)
    height = np.maximum(rock, cloud)
    step = 0.012 + reach * 0.002
    slopes = [(height - np.maximum(*heights(x + dx, y + dy))) / step for dx, dy in ((step, 0), (0, step))]
    normals = np.dstack([*slopes, np.ones_like(height)])
    rays = np.dstack([x, y, height - _EYE_HEIGHT])
    return rays, height, ramp(rock - cloud, 0, 0.3), normals / np.linalg.norm(normals, axis=2, keepdims=True)


def _land_colours(palette: Palette, to_sun: Field) -> Field:
    rays, height, rocky, normals = _terrain()
    lit, shade = _rgb(palette.cloud_lit), _rgb(palette.cloud_shade)
    low_sun = to_sun * np.array([1, 1, 0.6], np.float32) + np.array([0.45, 0, 0], np.float32)
    sunlight = normals @ (low_sun / np.linalg.norm(low_sun))
    clouds = mix(shade, lit, ramp(0.75 * sunlight + 2.3 * height, 0.05, 1.1))
    snow = ramp(normals[..., 2] + 0.13 * height, 0.78, 0.92)
    stone = mix(_rgb(palette.rock), (_rgb(palette.rock) + lit) / 2, ramp(sunlight, 0, 0.9))
    peaks = mix(stone, mix(shade, lit, ramp(sunlight, 0.1, 0.55)), snow)
    distance = np.linalg.norm(rays, axis=2)
    level = rays / distance[..., None] * np.array([1, 1, 0], np.float32)
    haze = 1 - np.exp(-distance / 36 * np.exp(-np.maximum(height - 0.3, 0) * 0.3))
    return mix(
        mix(clouds, peaks, rocky), _air(palette, level, to_sun), np.maximum(haze, ramp(distance, 45, 68))
    )


@cache
def _skyline() -> np.ndarray:
    """Each bearing's highest angle so far, outward: one rising list, with 4 added for each bearing."""
    rays = _terrain()[0]
    angles = np.arctan2(rays[..., 2], np.hypot(rays[..., 0], rays[..., 1]))
    return (np.maximum.accumulate(angles, axis=0).T + 4.0 * np.arange(_BEARINGS)[:, None]).ravel()


def _over_land(sky: Field, land: Field, rays: Field) -> Field:
    """Finds the nearest ground that rises above each ray, four times a pixel for smooth ridges."""
    bearing = np.arctan2(rays[..., 0], rays[..., 1]) / (2 * np.pi) * _BEARINGS
    angle = np.arcsin(rays[..., 2])
    total = np.zeros_like(sky)
    for across, up in ((0.125, 0.0002), (0.375, -0.0007), (0.625, 0.0007), (0.875, -0.0002)):
        column = np.floor(bearing + across).astype(int) % _BEARINGS
        row = np.searchsorted(_skyline(), angle + up + 4.0 * column) - column * _RANGES
        total += np.where((row < _RANGES)[..., None], land[np.minimum(row, _RANGES - 1), column], sky)
    nadir = land[0].mean(axis=0)
    return mix(total / 4, nadir, ramp(angle, -1.05, -1.28))


def paint_moon() -> Image.Image:
    seas = ramp(noise(240, 1.5, 14, 1.8, side=128), -0.4, 1.2)
    return picture(
        mix((0.97, 0.97, 0.94), (0.74, 0.79, 0.86), seas) + 0.012 * noise(241, 12, 40, side=128)[..., None]
    )
