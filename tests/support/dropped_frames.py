"""Changes the quality while X11 has yet to answer a window's request, during which Panda draws nothing.

python -m tests.support.dropped_frames before|after    prints how many pixels come out wrong
"""

import sys

import numpy as np
from panda3d.core import WindowProperties

from game.bench.posing import looking, posed
from game.render import graphics
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from tests.support.lighting import yard

MOMENT = posed(looking((0, -4, 3), (2, 0, 0)))


def stall(output):
    """As a slow window manager does. X11 reads 16 bits, sees no change, and so never answers."""
    window = output.get_host()
    x, y = window.get_properties().origin
    window.request_properties(WindowProperties(origin=(x + (1 << 16), y)))
    window.engine.open_windows()
    assert output.get_screenshot() is None


def picture(renderer):
    """Once Panda has given up waiting."""
    while renderer.output.get_screenshot() is None:
        renderer.draw(MOMENT)
        graphics.render_frame()
    renderer.draw(MOMENT)
    graphics.render_frame()
    return np.asarray(graphics.read_picture(renderer.output))


if __name__ == "__main__":
    renderer = Renderer(graphics.open_offscreen((160, 90), on_display=True), RenderOptions("low"))
    renderer.show(yard().box((-1, -1, 1), (1, 1, 2)).level())
    expected = picture(renderer)
    renderer.options = RenderOptions("medium")
    if sys.argv[1] == "before":
        stall(renderer.output)
    renderer.options = RenderOptions("low")
    if sys.argv[1] == "after":
        stall(renderer.output)
    print((picture(renderer) != expected).any(axis=2).sum())
