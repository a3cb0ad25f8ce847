"""The linear colours of light that several effects share."""

from game.level.materials import Colour
from game.render.options import RenderOptions

FIELD = (0.5, 0.16, 1.0)
EMBER = (1.0, 0.6, 0.2)
MINT = (0.2, 1.0, 0.55)


def portal(style: str, options: RenderOptions) -> Colour:
    return options.colour_a if style == "a" else options.colour_b


def from_linear(colour: Colour) -> tuple[float, float, float, float]:
    """Gamma-encoded RGBA, fully opaque."""
    red, green, blue = (channel ** (1 / 2.2) for channel in colour)
    return red, green, blue, 1.0
