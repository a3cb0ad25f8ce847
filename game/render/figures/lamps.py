"""The colours of the figures' lamps, in linear light."""

from game.level.materials import Colour
from game.render.options import RenderOptions

OFF: Colour = (0.30, 0.035, 0.012)
ON: Colour = (0.62, 1.9, 0.42)
IDLE_GUN: Colour = (0.9, 0.8, 0.55)
PORTAL_STRENGTH = 1.8


def signal(on: bool, flash: float = 0.0) -> Colour:
    return brighter(ON if on else OFF, 1 + 3 * flash)


def portal(which: str, options: RenderOptions) -> Colour:
    """The light in a gun that last shot portal "a" or "b", or neither."""
    if not which:
        return IDLE_GUN
    return brighter(options.colour_a if which == "a" else options.colour_b, PORTAL_STRENGTH)


def brighter(colour: Colour, times: float) -> Colour:
    red, green, blue = colour
    return red * times, green * times, blue * times
