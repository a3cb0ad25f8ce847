"""One tile of a material while it is painted, and the two pictures that it becomes."""

import numpy as np
from numpy.typing import ArrayLike, NDArray
from PIL import Image

from game.level.materials import TILE_METRES, Standard
from tools.textures.noise import Field, blur, mix, ramp

SIDE = 1024
PIXEL = TILE_METRES / SIDE
BRASS = (0.62, 0.42, 0.15)

# Metres from the tile's top left corner.
X, Y = np.meshgrid(*[(np.arange(SIDE, dtype=np.float32) + 0.5) * PIXEL] * 2)


def off_grid(along: NDArray, pitch: float, shift: float = 0.0) -> Field:
    """The distance to the nearest of a row of lines."""
    return np.abs((along - shift + pitch / 2) % pitch - pitch / 2)


def within(distance: NDArray, limit: float) -> Field:
    """1 where the distance is under the limit, with an edge one pixel soft."""
    return ramp(distance, limit + PIXEL * 0.8, limit - PIXEL * 0.8)


class Sheet:
    def __init__(self, standard: Standard) -> None:
        self._mean = np.array(standard.colour, np.float32)
        self.albedo = np.tile(self._mean, (SIDE, SIDE, 1))
        self.height = np.zeros((SIDE, SIDE), np.float32)  # Metres.
        self.roughness = np.full((SIDE, SIDE), standard.roughness, np.float32)
        self.alpha: Field | None = None

    def shade(self, change: NDArray, hue: ArrayLike = (1, 1, 1)) -> None:
        """Lightens by a fraction, or darkens by a negative one, each channel as much as `hue` says."""
        self.albedo *= np.maximum(1 + change[..., None] * np.asarray(hue, np.float32), 0)

    def paint(self, cover: Field, colour: ArrayLike, roughness: float) -> None:
        self.albedo = mix(self.albedo, colour, cover)
        self.roughness += (roughness - self.roughness) * cover

    def joint(self, distance: Field, half_width: float, bevel: float, dark: float) -> None:
        """A gap between two slabs, whose edges are eased."""
        self.height -= 0.5 * bevel * ramp(distance, half_width + bevel, half_width * 0.5)
        gap = within(distance, half_width)
        self.shade(-dark * gap)
        self.roughness += (0.95 - self.roughness) * gap

    def studs(self, distance: Field, radius: float, colour: ArrayLike = BRASS) -> None:
        self.shade(-0.4 * ramp(distance, radius * 1.6, radius))
        self.height += 0.6 * np.sqrt(np.maximum(radius**2 - distance**2, 0))
        self.paint(within(distance, radius), colour, 0.3)

    def colour_picture(self) -> Image.Image:
        """With hollows darkened and a little light from above, so that relief shows with no normal map."""
        right, up = self._slopes()
        hollows = np.clip((self.height - blur(self.height, 5)) * 130, -0.45, 0.3)
        albedo = self.albedo * (1 + hollows + 0.3 * up - 0.16 * right)[..., None]
        albedo *= self._mean / np.average(albedo, axis=(0, 1), weights=self.alpha)
        albedo = np.clip(albedo, 0, 1)
        encoded = np.where(albedo < 0.0031308, albedo * 12.92, 1.055 * albedo ** (1 / 2.4) - 0.055)
        if self.alpha is None:
            return picture(encoded)
        return picture(np.dstack([encoded, self.alpha])).reduce(2)  # PNG is bulky.

    def finish_picture(self) -> Image.Image:
        right, up = self._slopes()
        level = 128 / 255
        return picture(np.dstack([level + right / 2, level + up / 2, np.clip(self.roughness, 0.08, 1)]))

    def _slopes(self) -> tuple[Field, Field]:
        """How far the unit normal leans to the right, and up."""
        right = (np.roll(self.height, 1, 1) - np.roll(self.height, -1, 1)) / (2 * PIXEL)
        up = (np.roll(self.height, -1, 0) - np.roll(self.height, 1, 0)) / (2 * PIXEL)
        length = np.sqrt(1 + right**2 + up**2)
        return right / length, up / length


def picture(values: NDArray) -> Image.Image:
    return Image.fromarray(np.rint(np.clip(values, 0, 1) * 255).astype(np.uint8))
