"""Corridors of portals: the endless tail, and the buffers behind them."""

import gc
from dataclasses import replace

import numpy as np
import pytest
from panda3d.core import GraphicsEngine

from game.bench.posing import looking, pair, posed, upright
from game.render.scene import Scene
from tests.support.pictures import NOBODY, PLAIN, Painted, Studio, unlike

NORTH, SOUTH = upright((0, 2, 1.5), 180), upright((0, -2, 1.5), 0)
GATES = pair(replace(NORTH, corner=0), replace(SOUTH, corner=0), "loop")
EYE = looking((0.2, 0, 1.7), (0, 9, 1.6))
ZOOMED = replace(PLAIN, fov=25)


@pytest.fixture(scope="module")
def level():
    """Round the north gate the wall is red on the left, green on the right, and yellow above and below."""
    builder = Painted().room((-4, -2, 0), (4, 2, 4), "teal", omit=("+y",)).element("@spawn")
    for left, right, paint in ((-4, -0.7, "red"), (-0.7, 0.7, "yellow"), (0.7, 4, "green")):
        builder.quad((left, 2, 0), (right, 2, 0), (right, 2, 4), (left, 2, 4), paint)
    return builder.level()


@pytest.fixture
def studio(level):
    with Studio(level, options=replace(ZOOMED, depth=3)) as studio:
        yield studio


def truth(level, eye, portals):
    with Studio(level, options=replace(ZOOMED, depth=32)) as deep:
        return deep.see(eye, portals, frames=2)


def test_the_tail_looks_like_the_views_that_it_stands_for(level, studio):
    deep = truth(level, EYE, GATES)
    with_tail = unlike(studio.see(EYE, GATES, frames=2), deep, 60).sum()
    studio.change(endless_tail=False)
    without = unlike(studio.see(EYE, GATES, frames=2), deep, 60).sum()
    assert without > 1500
    assert with_tail < without / 6


def test_the_tail_does_not_smear_as_the_camera_moves(studio):
    for step in range(12):
        eye = looking((0.4 - step * 0.06, step * 0.05, 1.7), (0.15 * step - 1, 9, 1.6))
        moving = studio.see(eye, GATES)
    at_rest = studio.see(eye, GATES, frames=8)
    assert unlike(moving, at_rest, 60).sum() < 0.1 * studio.renderer.views[-1].windows[0].rect.area


def test_a_portal_that_moves_keeps_nothing_of_the_old_corridor(level, studio):
    before, after = pair(upright((-1, 2, 1.5), 180), upright((-1, -2, 1.5), 0), "loop"), GATES
    studio.see(looking((-1, 0, 1.7), (-1, 9, 1.6)), before, frames=3)
    with Studio(level, options=studio.renderer.options) as fresh:
        for _ in range(2):
            assert not unlike(studio.see(EYE, after), fresh.see(EYE, after)).any()


def test_a_frame_that_was_prepared_but_never_drawn_does_not_feed_the_tail(studio):
    settled = studio.see(EYE, GATES, frames=3)
    studio.renderer.draw(posed(looking((-0.5, -1, 1), (2, 9, 2)), GATES, player=NOBODY))
    assert unlike(studio.see(EYE, GATES), settled).sum() < 10


def test_cropping_changes_no_pixel(studio):
    studio.change(endless_tail=False)
    cropped = studio.see(EYE, pair(NORTH, SOUTH))
    studio.change(cropping=False)
    assert unlike(studio.see(EYE, pair(NORTH, SOUTH)), cropped).sum() < 10


def test_no_buffer_is_made_during_play(level):
    with Studio(level, options=replace(PLAIN, depth=16)) as studio:
        studio.see(EYE, GATES)
        windows = list(GraphicsEngine.get_global_ptr().windows)
        for y in np.linspace(-1.99, 1.99, 25):
            studio.see(looking((0.1, y, 1.7), (y, 9, 1.6)), GATES)
        assert studio.renderer.stats.views > 3
        assert set(GraphicsEngine.get_global_ptr().windows) == set(windows)


def test_nothing_is_left_behind_by_a_level_change_a_resize_or_the_end(level):
    def count():
        gc.collect()
        return GraphicsEngine.get_global_ptr().get_num_windows(), sum(
            type(it) is Scene for it in gc.get_objects()
        )

    Studio(level).__exit__()  # The first one opens the context, which stays.
    before = count()
    with Studio(level) as studio:
        studio.see(EYE, GATES)
        during = count()
        studio.renderer.show(level)
        studio.output.set_size(300, 200)
        studio.see(EYE, GATES)
        assert count() == during
    assert count() == before


def test_an_idle_buffer_does_not_keep_the_last_levels_sky(level, studio):
    studio.see(EYE, GATES)
    studio.renderer.show(replace(level, about=replace(level.about, sky="dusk")))
    studio.see(EYE, frames=2)
    names = [texture.name for texture in studio.output.gsg.get_prepared_textures()]
    assert [name for name in names if name.startswith("sky")] == ["sky_dusk.jpg"]
