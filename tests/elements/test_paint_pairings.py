"""Paint with the other elements."""

import pytest
from pyglm.glm import vec3

from game.elements.paint.tiles import Plane, decode
from game.sim import snapshot
from game.sim.snapshot.migration import migrate
from tests.support.paint import NORTH_WALL, Painted, after, on_floor, on_north_wall, pour, shed, squirt


def test_a_tractor_beam_carries_drops_and_lets_them_fall_when_it_stops():
    level = pour(shed(), "resin", (0, -6, 5)).element("@tractor stop", (0, -10, 4), invert=True)
    play = Painted(after(level, "stop", 3)).do("wait 2.9")
    assert play.coats == ()
    # The first fell into it after 0.2 s, and has gone 3 m/s since.
    assert play.drops[0].position.to_tuple() == pytest.approx((0, -6 + 3 * 2.65, 4), abs=0.25)
    assert [play.do("wait 1.5").at((0, y, 0)) for y in (-5, -1, 3, 7)] == ["resin"] * 3 + [None]


def test_a_light_bridge_shelters_the_floor_and_a_field_lets_paint_by():
    level = pour(shed(), "resin", (0, 0, 5)).element("@bridge", (0, -10, 3))
    play = Painted(squirt(level, "limewash", (5, 8, 1.5), 20).element("@field", (5, 9, 0))).do("wait 1.5")
    assert (play.at((0, 0, 0)), play.at((5, 10, 1.4), NORTH_WALL)) == (None, "limewash")


def test_a_half_size_portal_halves_a_splash():
    level = pour(shed((0, 0, 0), "plaster"), "limewash", (0, 4, 6), "go").element(
        "@chamber", sized_portals=True
    )
    play = Painted(after(level, "go", 1)).do(
        "look 0 4 0; fire a; wait 0.3; size 0.5; look 5 0 12; fire b; wait 3"
    )
    assert [play.at((x, 0, 0)) for x in (4.1, 4.3, 5.7, 5.9)] == [None, "limewash", "limewash", None]


def test_a_carried_cube_is_coated_in_the_stream_and_bounces_when_let_go():
    level = pour(shed((0, -4, 0)), "resin", (0, 0, 4)).element("@cube", (0, -2.5, 0.3))
    play = Painted(level).do("look 0 -2.5 0.3; use; look 0 9 1.65; walk 0 -1.6; wait 1")
    (cube,) = play.props
    assert cube.held and cube.coat == "resin"
    assert len(play.do("hold back 1.2; wait 0.3; use").heights("wait 2", cube)) >= 2


def test_a_pad_throws_the_player_onto_resin_and_they_fly_as_far_again():
    level = shed((0, -8, 0.1)).element("@pad", (0, -8, 0), distance=6.0, arc=4.0)
    play = Painted(on_floor(level, "resin", (0, -2, 0)))
    next(world for world in play.ticks("wait 5") if play.count("bounce") and play.player.grounded)
    assert play.player.position.y == pytest.approx(4, abs=0.15)


def test_paint_on_a_panel_moves_with_it_and_is_saved():
    level = shed().element("@panel go", (0, 0, 1), pitch=90, motion="slide", distance=2.0)
    after(after(pour(level, "resin", (0, 0, 8), "shut", invert=True), "shut", 0.1), "go", 1.5)
    play = Painted(level).do("wait 1.2")
    top = play.world.space.physics.ray(vec3(0, 0, 5), vec3()).point.z
    assert play.at((0.3, 0, top)) == "resin"
    play.world = snapshot.restore(play.world.level, snapshot.take(play.do("wait 0.7").world))
    assert (play.do("wait 3").at((0.3, 0, top)), play.at((0.3, 0, top + 2))) == (None, "resin")
    play.player.launch(vec3())
    play.player.position = vec3(0, 0, top + 2 + 1.5 + 0.9)
    assert play.heights("wait 1.2") == pytest.approx([top + 3.5], abs=0.02)


def test_the_metal_back_of_a_panel_takes_a_portal_once_limewashed_and_loses_it_to_water():
    level = shed((0, -5, 0)).element("@panel idle", (0, 0, 3), scale=(1.5, 1, 1.2))
    after(squirt(level, "limewash", (0, -2, 3), 30, "shut", invert=True), "shut", 0.1)
    play = Painted(after(squirt(level, "water", (1.2, -1, 3), 30, "rinse"), "rinse", 1)).do("look 0 0 2.2")
    assert not play.world.aim()
    assert play.do("wait 0.5; fire a").world.gun.face("a").mount
    assert play.do("wait 1").portal("a") is None


def test_a_portal_on_poured_limewash_outlasts_a_change_to_the_level():
    def level():
        return squirt(shed((0, 4, 0)), "limewash", (0, 8, 6), 20)

    play = Painted(level()).do("wait 0.5; look 0 10 6; fire a")
    changed = on_north_wall(level(), "resin", (6, 10, 4), (1, 1)).element("@cube", (4, 4, 0.3)).level()
    world, lost = migrate(changed, snapshot.take(play.world))
    assert lost == [] and world.gun.face("a")


def test_a_patch_on_a_panel_passes_check_and_a_portal_on_the_panel_stays_off_the_limewash_beside_it():
    level = shed((0, 4, 0)).element("@exit", (5, 5, 0)).element("@panel", (0, 9.999, 3), yaw=180, pause=9.0)
    level = on_north_wall(level.element("@paint", (5, 0, 3), pitch=90), "limewash", (2.5, 10, 3), (1.5, 2))
    level.element("@panel", (5, 0, 3), yaw=180, pause=9.0)
    play = Painted(level).do("look 0.9 10 3; fire a")
    assert play.world.level.findings == () and play.at((5, 0, 3), NORTH_WALL) == "resin"
    assert play.portal("a").centre.x == pytest.approx(0.25, abs=0.01)


def test_no_drop_gets_through_a_panel_that_rises_to_meet_it():
    level = shed().element("@panel", (0, 0, 1), pitch=90, motion="slide", distance=5.0, speed=8.0, pause=0.0)
    play = Painted(pour(level, "resin", (0, 0, 8), spread=0.2))
    play.do("wait 6")
    assert {decode(text)[0].plane for text in play.coats} == {Plane(0, 10_000, 0, 20)}  # Its face alone.
