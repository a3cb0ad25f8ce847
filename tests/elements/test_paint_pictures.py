"""The paint that is drawn is the paint that the rules use."""

from dataclasses import replace

import numpy as np

from game.bench.posing import looking
from game.elements.paint.paintwork import KEY
from tests.support.paint import Painted, after, on_floor, pour, shed
from tests.support.pictures import NOBODY, PLAIN, Studio, unlike

SIDE, HEIGHT = 192, 6.0


def from_above(studio, play):
    eye = looking((0, -1e-4, HEIGHT), (0, 0, 0))
    moment = play.world.moment()  # With no drops in the way.
    return studio.film(replace(moment, eye=eye, player=NOBODY, states={KEY: moment.states[KEY]}))


def rosy(picture):
    return picture[:, :, 0] > picture[:, :, 1] + 45


def floor_points():
    """Under each pixel's centre."""
    half = HEIGHT * np.tan(np.radians(PLAIN.fov) / 2)
    steps = ((np.arange(SIDE) + 0.5) / SIDE * 2 - 1) * half
    return [[(x, y, 0) for x in steps] for y in -steps]


def steady(mask, pixels):
    """Where nothing changes within that many pixels."""
    steps = range(-pixels, pixels + 1)
    return np.all(
        [np.roll(mask, (down, across), (0, 1)) == mask for down in steps for across in steps], axis=0
    )


def test_the_picture_agrees_with_the_rules_to_a_cell_and_follows_a_wash():
    level = on_floor(shed(height=14), "resin", (-1, 1.5, 0), (2, 1))
    after(pour(level, "resin", (1.3, -1.1, 7), "shut", invert=True, spread=1.0), "shut", 0.5)
    after(pour(level, "water", (-0.5, 0.3, 12), "rinse"), "rinse", 2.5)
    play, areas = Painted(level), []
    with Studio(play.world.level, (SIDE, SIDE)) as studio:
        for _ in range(2):
            seen = rosy(from_above(studio, play.do("wait 2")))
            ruled = np.array([[play.at(point) == "resin" for point in row] for row in floor_points()])
            assert (seen == ruled)[steady(ruled, 2)].all()
            areas.append(ruled.mean())
    assert 0.03 < areas[1] < areas[0] - 0.02


def test_paint_does_not_cover_a_portal_that_opens_on_it():
    plain, coated = (Painted(on_floor(shed(material="plaster"), "resin", (x, 0, 0), (2, 2))) for x in (8, 0))
    pictures = []
    for play in (plain, coated):
        play.open("a", (0, 0, 0), (0, 0, 1), (0, 1, 0)).open("b", (-5, 10, 6), (0, -1, 0)).do("wait 1")
        with Studio(play.world.level, (SIDE, SIDE)) as studio:
            pictures.append(from_above(studio, play))
            points = np.abs(floor_points())
    inside = (points[:, :, 0] < 0.6) & (points[:, :, 1] < 0.9)
    beside = (points[:, :, 0] > 1.2) & (points.max(axis=2) < 1.8)
    assert not unlike(*pictures)[inside].any() and rosy(pictures[1])[beside].all()


def test_a_prop_shows_its_coat_until_it_is_washed():
    play = Painted(on_floor(shed(), "resin", (8, 8, 0)).element("@cube", (0, 0, 1.2), size=4.0))
    with Studio(play.world.level, (SIDE, SIDE)) as studio:
        clean = from_above(studio, play)
        play.props[0].coat = "resin"
        assert rosy(from_above(studio, play)).sum() > rosy(clean).sum() + 1000
        play.props[0].coat = ""
        assert not unlike(clean, from_above(studio, play)).any()
