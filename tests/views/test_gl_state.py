"""What Panda leaves to chance: a texture's context, whether multisampling is on, whether a frame is drawn."""

import os
import subprocess
import sys

import numpy as np
import pytest
from panda3d.core import FrameBufferProperties, GraphicsPipe, WindowProperties

from game.assets import ROOT
from game.bench.posing import looking, pair, posed, upright
from game.render import graphics
from game.render.options import RenderOptions
from game.render.renderer import Renderer
from tests.support.lighting import baked, closed_room, matte, yard
from tests.support.pictures import Painted, Studio

VIEW = posed(looking((0, -4, 1.6), (0, 4, 1.8)))


@pytest.fixture
def new_output():
    """Opens buffers that each have a context of their own, as a window has when it is opened again."""
    spare = graphics.open_offscreen((1, 1))
    opened = [spare]

    def open_one():
        shape = FrameBufferProperties(), WindowProperties(size=(1, 1)), GraphicsPipe.BF_refuse_window
        opened.append(host := spare.engine.make_output(spare.pipe, "other", 0, *shape))
        spare.engine.open_windows()
        assert host.gsg != spare.gsg
        opened.append(graphics.open_buffer(host, "other", (160, 90), 0))
        return opened[-1]

    yield open_one
    for output in reversed(opened):
        graphics.close(output)


def picture(renderer):
    renderer.draw(VIEW)
    graphics.render_frame()
    return np.asarray(graphics.read_picture(renderer.output))


@pytest.mark.parametrize("first_is_closed", [True, False])
def test_a_second_context_draws_the_same_and_keeps_no_copy_of_the_maps(new_output, first_is_closed):
    # The floor glows with no map of its own, so it takes the white one.
    level = matte(yard().box((-3, 2, 0), (-1, 3, 3), "metal"), glow=(0.5, 0.2, 0))
    first, second = (Renderer(new_output(), RenderOptions()) for _ in range(2))
    try:
        first.show(level)
        expected = picture(first)
        assert expected[0].mean() > 100 and expected[-1].mean() > 100  # The sky and the floor.
        if first_is_closed:
            first.destroy()
        second.show(level)
        assert np.array_equal(picture(second), expected)
        maps = [each for each in second.output.gsg.get_prepared_textures() if each.name.endswith(".jpg")]
        assert len(maps) >= 3 and not any(each.has_ram_image() for each in maps)
    finally:
        second.destroy()
        if not first_is_closed:
            first.destroy()


def slanted_edges():
    builder = Painted().room((-5, -5, 0), (5, 5, 4), "blue").element("@spawn")
    for y in (-4.9, 4.9):
        builder.triangles([(-4, y, 0.2), (4, y, 1), (1, y, 3.8)], "yellow")
        builder.triangles([(4, y, 1), (-4, y, 0.2), (1, y, 3.8)], "yellow")
    return builder.level()


def test_anti_aliasing_survives_a_change_of_quality():
    level = slanted_edges()
    with Studio(level, options=RenderOptions("high")) as studio:
        expected = studio.film(VIEW)
    with Studio(level, options=RenderOptions("high")) as studio:
        studio.film(VIEW)
        studio.renderer.scene.set_options(RenderOptions("medium"))  # A new shadow map, and the same buffers.
        studio.renderer.scene.set_options(RenderOptions("high"))
        assert np.array_equal(studio.film(VIEW), expected)


@pytest.mark.parametrize("sort", [-100, -8, 100], ids=["before the views", "between them", "after them"])
def test_anti_aliasing_survives_a_plain_buffer_that_is_built_in_every_frame(sort):
    portals = pair(upright((0, 0, 1.5), 180), upright((0, -1, 1.5), 0), "gate")
    moment = posed(VIEW.eye, portals)
    with Studio(slanted_edges(), options=RenderOptions("high", depth=1, endless_tail=False)) as studio:
        expected = studio.film(moment)
        assert studio.renderer.stats.views == 1
        plain = graphics.open_buffer(studio.output, "plain", (8, 8), sort)
        plain.set_clear_color_active(False)
        try:
            for side in (9, 10):
                plain.set_size(side, side)
                assert np.array_equal(studio.film(moment), expected)
        finally:
            graphics.close(plain)
    edge = expected[60:100, 190:225, 0]
    assert ((edge > edge.min() + 30) & (edge < edge.max() - 30)).sum() > 10


@pytest.mark.parametrize("when", ["before", "after"])
def test_shadows_survive_frames_that_are_dropped_round_a_change_of_quality(when, xvfb):
    command = [sys.executable, "-m", "tests.support.dropped_frames", when]
    environment = os.environ | {"DISPLAY": xvfb}
    done = subprocess.run(command, cwd=ROOT, env=environment, capture_output=True, text=True, timeout=120)
    assert done.stdout == "0\n", done.stderr


def test_a_level_with_no_sun_draws_its_shadow_map_only_once():
    with Studio(baked(closed_room().level(), (99,) * 3, (99,) * 3)) as studio:
        studio.film(VIEW, frames=2)
        assert not any(each.active for each in studio.output.engine.windows if each.name == "sun")
