"""The colours of the models' lamps, in linear light."""

from game.level.materials import Colour
from game.render.options import RenderOptions

OFF: Colour = (0.17, 0.022, 0.004)
ON: Colour = (0.3, 1.8, 0.45)
IDLE_GUN: Colour = (0.16, 0.24, 0.26)


def signal(on: bool, flash: float = 0.0, hue: Colour = ON) -> Colour:
    return brighter(hue if on else OFF, 1 + 3 * flash)


def portal(which: str, options: RenderOptions) -> Colour:
    """The light in a gun that last shot portal "a" or "b", or neither."""
    if not which:
        return IDLE_GUN
    # Deepened, or tone mapping would pale amber to the colour of the brass round it.
    red, green, blue = (
        1.4 * channel**1.7 for channel in (options.colour_a if which == "a" else options.colour_b)
    )
    return red, green, blue


def brighter(colour: Colour, times: float) -> Colour:
    red, green, blue = colour
    return red * times, green * times, blue * times
