"""A level's light, exposed so that any level is readable: baked or not, with any lamps or none."""

import math
from dataclasses import dataclass, replace

import numpy as np
from panda3d.core import PTA_LVecBase4f, Texture
from PIL import Image
from pyglm import glm
from pyglm.glm import vec3

from game.level.materials import Colour
from game.level.spec import Floats, LevelSpec, Light
from game.level.sun import sun_of
from game.render.convert import bytes_of
from game.render.shading import textures
from game.render.shading.samples import LINEAR, LUMA, Samples, sample_surfaces

_LAMP_SOFTNESS = 1.0  # Added to the squared distance, so that a lamp does not blow out its own wall.
_LIGHTMAP_RANGE = 3.0
_KEY_QUANTILE = 0.75  # Exposure is metered on the brighter faces, since many faces are never seen.
_UNBAKED_SUN = 1.5
_MAX_UNDIMMED_SHARE = 0.3
_BRIGHTEST_LAMPLIGHT = 0.6  # On all but the brightest tenth of an unbaked level.


@dataclass(frozen=True)
class Mood:
    """How a level is exposed under one sky."""

    key: float  # The brightness that exposure aims for in a baked level.
    fill: Colour  # Added to a bake, so that no corner is black.
    sun_boost: float  # Multiplies a baked level's sun, to restore contrast that tone mapping loses.
    brightest_sun: float  # Any more, and sunlit plaster loses its texture.
    ambient: Colour  # Where nothing is baked.
    glare: float  # How brightly glass shines. At night it must not hide the stars.


_MOODS = {
    "day": Mood(0.52, (0.05, 0.057, 0.062), 1.4, 2.9, (0.61, 0.63, 0.65), 1.0),
    "dawn": Mood(0.5, (0.048, 0.052, 0.064), 1.4, 2.8, (0.6, 0.57, 0.61), 0.9),
    "dusk": Mood(0.46, (0.044, 0.046, 0.066), 1.5, 2.6, (0.52, 0.45, 0.52), 0.6),
    "night": Mood(0.3, (0.03, 0.06, 0.13), 2.2, 1.5, (0.29, 0.34, 0.48), 0.3),
}


@dataclass(frozen=True, eq=False)
class Lighting:
    to_sun: vec3
    sun_colour: vec3  # Black if there is no sun.
    lamps: Floats  # (n, 3, 4), laid out as lighting.glsl reads them.
    ambient: vec3  # Where nothing is baked.
    lightmap: Texture | None
    samples: Samples  # With exposure applied.
    glare: float

    @property
    def baked(self) -> bool:
        return self.lightmap is not None

    @property
    def sunny(self) -> bool:
        return glm.length(self.sun_colour) > 0

    def adapted_sun(self, sunlit_share: float) -> vec3:
        """The sun's colour, dimmed when much of the floor is sunlit, so that its texture stays visible."""
        if not self.baked or sunlit_share <= _MAX_UNDIMMED_SHARE:
            return self.sun_colour
        limit = float(LUMA @ self.sun_colour.to_tuple()) * _MAX_UNDIMMED_SHARE / sunlit_share
        return _at_most(self.sun_colour, max(limit, _UNBAKED_SUN))

    def defines(self, baked: bool, most_lamps: int) -> list[str]:
        """The defines for lighting.glsl."""
        count = min(len(self.lamps), most_lamps)
        defines = [f"LAMPS {count}", f"LAMP_SOFTNESS {_LAMP_SOFTNESS}", f"LIGHTMAP_RANGE {_LIGHTMAP_RANGE}"]
        if count and self.lamps[:, 2, :3].any():
            defines.append("CONES")
        return [*defines, "BAKED"] if baked else defines

    def lamps_for(self, low: Floats, high: Floats, count: int) -> PTA_LVecBase4f:
        """The lamps that matter most to a box, padded with black ones."""
        places = self.lamps[:, 0, :3]
        outside = np.square(places - np.clip(places, low, high)).sum(axis=1)
        off_centre = np.square(places - (low + high) / 2).sum(axis=1)
        influence = self.lamps[:, 1, :3] @ LUMA / (1 + outside + 0.01 * off_centre)
        chosen = self.lamps[np.argsort(-influence, kind="stable")[:count]]
        rows = np.zeros((max(count, 1), 3, 4), np.float32)
        rows[: len(chosen)] = chosen
        packed = PTA_LVecBase4f.empty_array(rows.size // 4)
        bytes_of(packed)[:] = rows.tobytes()
        return packed


def expose(level: LevelSpec) -> Lighting:
    image = textures.decode(level.lightmap.picture) if level.lightmap else None
    samples = sample_surfaces(level.batches, image)
    lamps = np.array([_lamp_rows(light) for light in level.lights if light.kind != "sun"], np.float32)
    lamps = lamps.reshape(-1, 3, 4)
    to_sun, sun = sun_of(level)
    mood = _MOODS[level.about.sky]
    ambient = vec3(mood.ambient)

    if level.lightmap is None or image is None:
        lamplight = _lamplight(lamps, samples)
        gain = min(1.0, _BRIGHTEST_LAMPLIGHT / max(float(np.quantile(lamplight, 0.9)), 1e-6))
        lamps[:, 1] *= gain
        ambient = ambient * (1 - min(1.3 * gain * float(np.median(lamplight)), 0.35))
        return Lighting(to_sun, _at_most(sun, _UNBAKED_SUN), lamps, ambient, None, samples, mood.glare)

    # Like an eye, adapt most of the way: a dim chamber stays dimmer than a bright one.
    key = float(np.quantile(samples.light @ LUMA, _KEY_QUANTILE)) * level.lightmap.scale
    gain = glm.clamp((mood.key / max(key, 1e-4)) ** 0.85, 0.05, 12.0)
    scale, fill = level.lightmap.scale * gain * _white_balance(samples), np.array(mood.fill)
    lamps[:, 1] *= gain
    samples = replace(samples, light=samples.light * scale + fill)
    sun = _at_most(sun * max(gain, 1.0) * mood.sun_boost, mood.brightest_sun)
    return Lighting(to_sun, sun, lamps, ambient, _exposed(image, scale, fill), samples, mood.glare)


def _white_balance(samples: Samples) -> Floats:
    """Removes the mauve cast that blue sky and warm lamps add up to. Warm and cool casts are kept."""
    red, green, blue = np.median(samples.light, axis=0) + 1e-6
    cast = np.clip(1.05 * math.sqrt(red * blue) / green, 1.0, 1.14)
    return np.array([cast**-0.5, cast**0.5, cast**-0.5], np.float32)


def _exposed(lightmap: Image.Image, scale: Floats, fill: Floats) -> Texture:
    """Applies the exposure to the texels, so that the shaders need not."""
    light = np.vstack([LINEAR * scale[:, None] + fill[:, None], np.full(256, _LIGHTMAP_RANGE)])
    table = np.rint(np.sqrt(np.minimum(light / _LIGHTMAP_RANGE, 1)) * 255).astype(int)
    return textures.clamped(lightmap.point(table.ravel().tolist()), "lightmap")


def _at_most(colour: vec3, limit: float) -> vec3:
    return colour * min(1.0, limit / max(float(LUMA @ colour.to_tuple()), 1e-6))


def _lamp_rows(light: Light) -> list[tuple[float, ...]]:
    cone: tuple[float, ...] = (0.0, 0.0, 0.0, 1.0)
    if light.kind == "spot":
        outer = math.cos(light.outer_cone)
        steepness = 1 / max(math.cos(light.inner_cone) - outer, 1e-3)
        cone = (*(-light.direction * steepness), -outer * steepness)
    return [(*light.position, 0.0), (*light.colour, 0.0), cone]


def _lamplight(lamps: Floats, samples: Samples) -> Floats:
    """How brightly the lamps light each sample, as the shader works it out."""
    every = max(1, len(samples.positions) // 2000)
    positions, normals = samples.positions[::every], samples.normals[::every]
    total = np.zeros(len(positions), np.float32)
    for place, colour, axis in lamps:
        apart = place[:3] - positions
        squared = np.square(apart).sum(axis=1)
        to_light = apart / np.sqrt(squared + 1e-6)[:, None]
        cone = np.clip(to_light @ axis[:3] + axis[3], 0, 1)
        facing = np.abs((to_light * normals).sum(axis=1))
        total += colour[:3].max() * cone**2 * facing / (squared + _LAMP_SOFTNESS)
    return total
