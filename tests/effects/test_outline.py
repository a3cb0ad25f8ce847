"""A portal's outline shows only where that portal is."""

from dataclasses import replace

import pytest
from pyglm.glm import vec3

from game.geometry.opening import Opening, crossing
from game.level.catalogue import find_level
from game.level.level_builder import LevelBuilder
from game.level.load import load_level
from game.render.effects.outline import Regions
from game.sim.moment import Portal
from tests.effects.test_pictures import LEFT, RIGHT, WALL, drawn, hall, see
from tests.support.moments import pose
from tests.support.pictures import Studio, unlike

HIDDEN = Portal("a", "a", Opening(pose((15, WALL, 2), (0, -1, 0))))
EYE = (15, WALL - 7, 2)


def gate(name, centre, half_width=2.0):
    entry, exit_ = (
        Opening(pose(centre, (0, -1, 0)), half_width, 2, 0),
        Opening(pose((0, 0, 2)), half_width, 2, 0),
    )
    return Portal(name, "gate", entry, exit_, crossing(entry, exit_))


@pytest.fixture
def studio():
    with Studio(hall().level()) as studio:
        studio.change(show_gun=True, depth=0)
        yield studio


def test_it_is_cut_out_wherever_an_open_gate_is_in_front_of_it(studio):
    whole = drawn(studio, EYE, portals=(HIDDEN,))
    assert whole[LEFT].sum() > 50 and whole[RIGHT].sum() > 50
    over_the_left = gate("near", (13, WALL - 4, 2))
    aside = [gate(f"aside {index}", (22 + index, WALL - 5, 2), 0.4) for index in range(6)]
    cut = drawn(studio, EYE, portals=(HIDDEN, *aside, over_the_left))
    assert not cut[LEFT].any()
    assert (cut[RIGHT] == whole[RIGHT]).all()


def test_a_gate_that_is_off_or_behind_it_cuts_nothing(studio):
    whole = drawn(studio, EYE, portals=(HIDDEN,))
    off = replace(gate("off", (15, WALL - 4, 2)), exit=None, through=None)
    assert (drawn(studio, EYE, portals=(HIDDEN, off, gate("behind", (15, WALL + 1, 2)))) == whole).all()


def test_halls_that_only_gates_join_are_apart():
    regions = Regions(load_level(find_level("16_overlap")))
    for here in range(3):
        for there in range(3):
            eye, before_a_wall = vec3(here * 40 + 3, 4, 1.65), vec3(there * 40 - 9.7, 6.5, 5.4)
            assert regions.apart(eye, before_a_wall) == (here != there)


def test_rooms_that_doorways_join_are_not_apart_nor_are_any_without_gates():
    def rooms(*omit):
        builder = LevelBuilder().element("@spawn", (2, 2, 0))
        for index, open_sides in enumerate(omit):
            low, high = (index * 4, 0, 0), (index * 4 + 4, 4, 4)
            builder.room(low, high, omit=open_sides).cell(f"room_{index}", low, high)
        return builder

    def gated(builder):
        return builder.element("@gate g", (2, 0.1, 1.25)).element("@gate g", (10, 0.1, 1.25))

    ends = vec3(2, 2, 2), vec3(10, 2, 2)
    assert not Regions(gated(rooms(["+x"], ["-x", "+x"], ["-x"])).level()).apart(*ends)
    assert not Regions(rooms([], [], []).level()).apart(*ends)
    assert Regions(gated(rooms([], [], [])).level()).apart(*ends)


@pytest.mark.parametrize(("wall", "shown"), [(30, True), (-10, False)])
def test_it_shows_through_its_own_halls_pillar_but_not_from_another_hall(wall, shown):
    portal = Portal("a", "a", Opening(pose((wall, 0, 1.5), (1, 0, 0))))
    with Studio(load_level(find_level("16_overlap"))) as studio:
        studio.change(show_gun=True)
        pictures = [see(studio, (43, 0, 1.65), (-1, 0, 0), portals=each) for each in ((portal,), ())]
    assert unlike(*pictures, 4).any() == shown
