"""A level's sun, and what stops its light. The rules and the picture both ask here, so that they agree."""

import io
import math

from PIL import Image
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.pose import facing
from game.level.materials import Surface
from game.level.skies import SKIES
from game.level.spec import LevelSpec, Material

EARLIEST, NOON, LATEST = 7.0, 12.0, 17.0
DEGREES_AN_HOUR = 15.0

_SKY_SUN_YAW = math.radians(-124)


def sun_of(level: LevelSpec) -> tuple[vec3, vec3]:
    """The way to the level's first sun, and its colour, which is black if there is no sun.

    An unbaked level with none of its own has its sky's.
    """
    for light in level.lights:
        if light.kind == "sun":
            return -glm.normalize(light.direction), light.colour
    sky = SKIES[level.about.sky]
    rise = math.radians(sky.sun_elevation)
    to_sun = vec3(math.cos(_SKY_SUN_YAW), math.sin(_SKY_SUN_YAW), math.tan(rise)) * math.cos(rise)
    return to_sun, vec3() if level.lightmap else vec3(sky.sun_colour) * sky.sun_strength / math.pi


def sun_at(noon: vec3, hour: float) -> vec3:
    """The way to the sun on the equinox. It sets at 18:00, to the right of someone who faces it at noon."""
    if hour == NOON:
        return noon
    angle = math.radians((hour - NOON) * DEGREES_AN_HOUR)
    west = facing(noon) * vec3(1, 0, 0)
    return noon * math.cos(angle) + west * math.sin(angle)


def casts_shadow(material: Material) -> bool:
    return material.surface != Surface.GLASS and not (material.blend == "blend" and material.alpha < 0.5)


def stops_sunlight(material: Material) -> bool:
    """For the rules, a cut-out that is mostly holes stops none. Nor does a grate, whatever its pattern."""
    if not casts_shadow(material):
        return False
    if material.blend == "opaque" or (material.colour_map is None and material.standard is None):
        return True
    if material.surface == Surface.GRATE or material.colour_map is None:
        return False
    try:
        counts = Image.open(io.BytesIO(material.colour_map.data)).convert("RGBA").getchannel("A").histogram()
    except (OSError, SyntaxError, ValueError):
        return True  # A damaged picture is drawn plain grey.
    return sum(counts[128:]) > sum(counts[:128])
