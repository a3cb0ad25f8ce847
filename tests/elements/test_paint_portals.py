"""Portals on limewash."""

from random import Random

import pytest

from tests.support.paint import NORTH_WALL, Painted, after, on_floor, on_north_wall, pour, shed, squirt
from tests.support.play import near


def limed(half=(1.5, 1.5), paint="limewash"):
    return on_north_wall(shed((0, 4, 0)), paint, (0, 10, 4), half)


def test_a_portal_is_nudged_wholly_onto_limewash_and_bare_metal_refuses():
    play = Painted(limed()).do("look 1.6 10 4; fire a")
    assert play.portal("a") is None
    assert near(play.do("wait 0.3; look 1.4 10 5.4; fire a").portal("a").centre, (0.75, 10, 4.25))


@pytest.mark.parametrize(
    ("half", "paint", "opens"),
    [((0.75, 1.25), "limewash", True), ((0.62, 2), "limewash", False), ((2, 2), "resin", False)],
)
def test_only_limewash_of_a_portals_size_takes_one(half, paint, opens):
    play = Painted(limed(half, paint)).do("look 0.1 10 4")
    assert play.world.aim() == bool(play.do("fire a").portal("a")) == opens


def test_a_portal_may_lie_partly_on_plaster_and_partly_on_limewash():
    level = shed((0, 0, 0)).quad((-3, 5, 0), (0, 5, 0), (0, 5, 6), (-3, 5, 6), "metal")
    level.quad((0, 5, 0), (1, 5, 0), (1, 5, 6), (0, 5, 6)).quad(
        (1, 5, 0), (3, 5, 0), (3, 5, 6), (1, 5, 6), "metal"
    )
    assert Painted(level).do("look 0.5 5 3; fire a").portal("a") is None
    on_north_wall(level, "limewash", (-0.25, 5, 3), (0.249, 1.5))
    for x in (0.5, -0.3):
        assert near(Painted(level).do(f"look {x} 5 3; fire a").portal("a").centre, (0.25, 5, 3))


def test_one_stream_makes_room_for_a_portal_that_can_be_used():
    level = on_north_wall(
        pour(shed((0, -3, 0)), "limewash", (0.3, 0.2, 6), "shut", invert=True), "limewash", (5, 10, 4), (1, 2)
    )
    play = Painted(after(level, "shut", 0.1)).do("look 0.3 0.2 0")
    assert not play.world.aim()
    assert play.do("wait 1.2").world.aim()
    assert play.do("fire a; wait 0.3; look 5 10 4; fire b; goto 0.3 0.2; wait 1").player.crossings == 1


@pytest.mark.parametrize(
    ("paint", "x", "closes"), [("water", 2.1, True), ("resin", 1.5, True), ("water", 2.6, False)]
)
def test_a_portal_closes_when_any_of_it_is_left_on_bare_metal(paint, x, closes):
    level = after(squirt(limed((4, 3)), paint, (x, 9, 4), 30, "go"), "go", 0.5)
    play = Painted(level).do("look 0 10 4; fire a")
    assert play.portal("a")
    assert (
        (play.do("wait 1").portal("a") is None) == closes == (play.at((0.7, 10, 4), NORTH_WALL) != "limewash")
    )


def test_washing_leaves_portals_on_plaster_and_those_that_the_level_placed():
    level = on_floor(
        shed((0, -3, 0), "plaster").box((3, -2, 0), (7, 2, 0.2), "metal"), "limewash", half=(8, 3)
    )
    level.element("@portal", (5, 0, 0.2), pitch=90, colour="b")
    play = Painted(pour(pour(level, "water", (1.2, 0, 3)), "water", (6.2, 0, 3))).do(
        "look 0 0 0; fire a; wait 1"
    )
    assert play.at((0.9, 0, 0)) is None and play.portal("a") and play.portal("b")


def test_a_half_size_portal_fits_a_small_patch_and_a_double_one_needs_a_large_one():
    play = Painted(limed((0.5, 0.75)).element("@chamber", sized_portals=True))
    assert play.do("look 0 10 4; fire a").portal("a") is None
    assert play.do("wait 0.3; size 0.5; fire a").portal("a")
    for half, opens in (((1.5, 2.5), True), ((1.37, 2.5), False)):
        play = Painted(limed(half).element("@chamber", sized_portals=True))
        assert bool(play.do("look 0 10 4; size 2; fire a").portal("a")) == opens


def test_the_crosshair_tells_the_truth_while_paint_comes_and_goes():
    level = squirt(shed((0, 0, 0)), "limewash", (-1, 6, 8), 8, spread=3.0)
    play, random, offers = Painted(squirt(level, "water", (3, 6, 8), 8, spread=2.0)), Random(3), []
    for _ in range(60):
        colour = random.choice("ab")
        play.do(f"wait 0.25; look {random.uniform(-4, 3)} 10 {random.uniform(3, 8)}")
        play.world.portals_offered()
        offers.append(colour in play.do("wait 0.05").world.portals_offered())
        shots = play.world.portals_shot
        assert (play.do(f"fire {colour}").world.portals_shot > shots) == offers[-1]
        for opening in filter(None, map(play.portal, "ab")):
            spots = [opening.at(x * 0.36, z * 0.4) for x in range(-2, 3) for z in range(-3, 4)]
            assert {play.at(spot, NORTH_WALL) for spot in spots if opening.covers(spot, -0.03)} == {
                "limewash"
            }
    assert 10 < sum(offers) < 50
