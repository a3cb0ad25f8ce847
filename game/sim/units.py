"""The constants and small functions that the player, props and elements share."""

from itertools import product

from pyglm import glm
from pyglm.glm import vec3

GRAVITY = 15.0
FALL = vec3(0, 0, -GRAVITY)
TOP_SPEED = 35.0
SMALLEST, LARGEST = 0.25, 4.0  # What gates may resize a body to.

# The 26 directions to a cube's faces, edges and corners, upward first, for searches for free space.
EVERY_WAY = sorted(
    (glm.normalize(vec3(way)) for way in product((0, 1, -1), repeat=3) if any(way)), key=lambda way: -way.z
)


def capped(vector: vec3, limit: float = TOP_SPEED) -> vec3:
    length = glm.length(vector)
    # A hair under, so that rounding never leaves it over.
    return vector * (limit / length * 0.999999) if length > limit else vector


def horizontal(vector: vec3) -> vec3:
    return vec3(vector.x, vector.y, 0.0)


def resized(scale: float, ratio: float) -> float:
    return min(max(scale * ratio, SMALLEST), LARGEST)
