from dataclasses import replace

import pytest

from game.bench.posing import looking, pair, posed, upright
from game.level.level_builder import LevelBuilder
from game.ui.lab import Lab
from tests.support.pictures import PLAIN, Studio, unlike

PORTALS = pair(upright((0, 4, 1.3), 180), upright((6, 0, 1.3), 90))
MOMENT = posed(looking((0, 0, 1.65), (0, 4, 1.65)), PORTALS)


@pytest.fixture
def studio():
    with Studio(LevelBuilder().room((-6, -4, 0), (6, 4, 4)).element("@spawn").level(), (480, 270)) as studio:
        yield studio


@pytest.fixture
def lab(studio):
    lab = Lab(studio.renderer, studio.output)
    lab.toggle()
    yield lab
    lab.destroy()


def test_it_draws_a_panel_and_a_map_and_leaves_nothing_when_closed(studio, lab):
    plain = studio.film(MOMENT)
    lab.update(MOMENT, 0.02)
    covered = unlike(studio.film(MOMENT), plain)
    assert covered[20:90, 20:90].mean() > 0.9 and covered[20:90, -90:-20].mean() > 0.9
    lab.toggle()
    assert not unlike(studio.film(MOMENT), plain).any()


def test_keys_flip_switches_which_closing_puts_back(studio, lab):
    assert [lab.press(key) for key in "345==-w"] == [True] * 6 + [False]
    assert studio.renderer.options == replace(
        PLAIN, clipping=False, clones=False, endless_tail=False, depth=9
    )
    lab.toggle()
    assert not lab.press("3")
    assert studio.renderer.options == replace(PLAIN, depth=9)


@pytest.mark.parametrize(("key", "limit"), [("-", 0), ("=", 32)])
def test_depth_stays_in_range(studio, lab, key, limit):
    for _ in range(40):
        lab.press(key)
    assert studio.renderer.options.depth == limit


def test_free_flight_goes_through_portals(lab):
    assert lab.update(MOMENT, 0.02) is None
    lab.press("1")
    lab.update(MOMENT, 0.02)
    lab.steer(1, 0, 0, 0, seconds=1)
    eye = lab.update(MOMENT, 0.02)
    assert (*eye.position, *eye.forward) == pytest.approx((3, 0, 1.65, -1, 0, 0), abs=1e-4)


def test_the_outside_view_stays_in_the_room(lab):
    lab.press("2")
    assert lab.update(MOMENT, 0.02).position.y == pytest.approx(-3)
    assert -4 < lab.update(posed(looking((0, -3.5, 1.65), (0, 4, 1.65))), 0.02).position.y < -3.5
