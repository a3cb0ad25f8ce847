"""A pair of portals must look like a real opening."""

from dataclasses import replace

import numpy as np
import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.bench.posing import looking
from game.geometry.pose import Pose, turned
from game.geometry.projection import Screen
from tests.support import twin_rooms
from tests.support.pictures import PLAIN, Studio, pink, strangers, unlike

MIDDLE = (0, 0, 1.3)
VIEWS = {
    "near": looking((0.2, -0.6, 1.65), (0, 0, 1.5)),
    "middling": looking((0.4, -3, 1.65), MIDDLE),
    "far": looking((1, -13, 1.65), MIDDLE),
    "grazing": looking((-3, -0.3, 1.65), MIDDLE),
    "grazing closely": looking((-0.9, -0.06, 1.65), (1, 0, 1)),
    "at the threshold": looking((0.3, -0.3, 1.65), (0.2, 0.1, 0)),
    "rolled": Pose(vec3(-0.5, -2, 1), turned(-20, 10, 50)),
    "half off the screen": looking((0, -2, 1.65), (2.4, 0, 1.3)),
}
CROSSINGS = {
    "forward": turned(3, -5),
    "sideways": turned(90, -10),
    "backward": turned(170, 5),
    "looking down": turned(20, -89),
    "aslant": turned(-55, 40),
}
MILLIMETRES = [-120, -90, -70, -55, *range(-45, -5, 4), *range(-5, 6), *range(9, 50, 4), 55, 70, 90, 120]


def assert_alike(picture, reference):
    """Only an edge may differ, by falling on the next pixel."""
    assert not pink(picture).any()
    assert strangers(picture, reference) <= 2
    assert unlike(picture, reference).mean() < 0.01


@pytest.fixture(scope="module")
def real():
    with Studio(twin_rooms.real(), (128, 72)) as studio:
        yield studio


@pytest.fixture(scope="module")
def references():
    with Studio(twin_rooms.real()) as studio:
        return {name: studio.see(eye) for name, eye in VIEWS.items()}


@pytest.mark.parametrize("holed", [False, True], ids=["on a wall", "in a doorway"])
@pytest.mark.parametrize("scale", [1, 0.25, 4])
def test_gates_look_like_a_real_opening(references, scale, holed):
    level, portals = twin_rooms.apart(replace(twin_rooms.ELSEWHERE, scale=scale), holed)
    with Studio(level) as studio:
        for name, eye in VIEWS.items():
            assert_alike(studio.see(eye, portals), references[name])


def test_gun_portals_look_like_a_real_opening_inside_their_rims(references):
    level, portals = twin_rooms.apart(corner=0.5)
    with Studio(level) as studio:
        for name, eye in VIEWS.items():
            picture = studio.see(eye, portals)
            inside = _through(studio.renderer.views[0].eye, portals[0].opening, margin=-0.12)
            assert inside.sum() > 100
            assert unlike(picture, references[name])[inside].mean() < 0.01


def test_the_box_behind_the_exit_shows_when_clipping_is_off():
    level, portals = twin_rooms.apart()
    with Studio(level, options=replace(PLAIN, clipping=False)) as studio:
        assert pink(studio.see(VIEWS["middling"], portals)).mean() > 0.05


def test_edges_are_smoothed_alike_inside_and_outside_on_high():
    high = replace(PLAIN, quality="high")
    level, portals = twin_rooms.apart()
    with Studio(twin_rooms.real(), options=high) as studio:
        reference = studio.see(VIEWS["rolled"])
        studio.change(quality="medium")
        jagged = studio.see(VIEWS["rolled"])
    with Studio(level, options=high) as studio:
        picture = studio.see(VIEWS["rolled"], portals)
    assert unlike(picture, reference).sum() < unlike(jagged, reference).sum() / 5
    assert not pink(picture).any()


@pytest.mark.parametrize("holed", [False, True], ids=["on a wall", "in a doorway"])
@pytest.mark.parametrize(
    ("heading", "scale"), [*((name, 1) for name in CROSSINGS), ("aslant", 0.25), ("aslant", 4)]
)
def test_every_frame_of_a_crossing_looks_like_a_real_one(real, heading, scale, holed):
    level, portals = twin_rooms.apart(replace(twin_rooms.ELSEWHERE, scale=scale), holed)
    through = portals[0].through
    with Studio(level, (128, 72)) as studio:
        for millimetres in MILLIMETRES:
            eye = Pose(vec3(0.2, millimetres / 1000, 1.6), CROSSINGS[heading])
            # Exactly in the plane, the eye may be counted on either side.
            for crossed in {millimetres > 0, millimetres >= 0}:
                picture = studio.see(through @ eye if crossed else eye, portals)
                drawn_from = studio.renderer.views[0].eye
                drawn_from = through.inverse() @ drawn_from if crossed else drawn_from
                assert glm.distance(drawn_from.position, eye.position) <= 0.0021
                reference = real.see(replace(drawn_from, scale=1))
                assert not pink(picture).any(), millimetres
                assert strangers(picture, reference) <= 2, millimetres


def test_views_line_up_at_odd_sizes_and_after_a_resize():
    level, portals = twin_rooms.apart()
    with Studio(twin_rooms.real()) as real, Studio(level) as studio:
        for size in ((1366, 768), (333, 517), (401, 97)):
            for each in (real, studio):
                each.output.set_size(*size)
            picture = studio.see(VIEWS["middling"], portals)
            assert picture.shape[1::-1] == size
            assert_alike(picture, real.see(VIEWS["middling"]))


@pytest.mark.parametrize("scale", [0.5, 2])
def test_render_scale_changes_the_pixels_drawn_and_not_the_picture(references, scale):
    level, portals = twin_rooms.apart()
    with Studio(level) as studio:
        studio.change(render_scale=scale)
        picture = studio.see(VIEWS["middling"], portals)
        assert studio.renderer.stats.screen_pixels == 320 * 180 * scale**2
    assert np.abs(picture - references["middling"]).mean() < 3


def _through(eye, opening, margin, size=(320, 180)):
    """Which pixels look through the opening."""
    focal = Screen.of(size, PLAIN.fov).focal
    x, z = np.meshgrid(np.arange(size[0]) + 0.5 - size[0] / 2, size[1] / 2 - 0.5 - np.arange(size[1]))
    mask = np.zeros(x.shape, bool)
    for index in np.ndindex(x.shape):
        ray = eye.direction(vec3(x[index], focal, z[index]))
        share = opening.entered(eye.position, eye.position + ray)
        mask[index] = share is not None and opening.covers(eye.position + ray * share, margin)
    return mask
