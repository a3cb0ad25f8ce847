"""Each exhibit in the sandbox's wings can be reached, and works."""

import math
from dataclasses import replace
from functools import cache

import pytest
from pyglm import glm

from game.geometry.pose import Pose
from game.level.catalogue import find_level
from game.level.load import load_level
from game.level.registry import ELEMENT_TYPES
from tests.support.play import Play

TO_LIGHT = "walk 0 7.5; goto 0 31; goto -6.4 31.5; goto -6.4 37.5; goto -4.85 38.5; walk -4.85 44"
TO_MOTION = "walk 0 7.5; goto 0 31; goto 4.85 32; walk 4.85 44"
NICHE = 2.1  # How far out of its room an exhibit may be.
TAKE_LENS = "walk -7.6 48.1"


@cache
def sandbox():
    return load_level(find_level("sandbox"))


class Visit(Play):
    def state(self, key):
        return self.world.moment().states[key]

    def lit(self, signal):
        return self.state(f"lamp:{signal}.1").glow == 1

    def nearest(self, kind, x, y):
        props = (prop for prop in self.props if prop.type == kind)
        return min(props, key=lambda prop: glm.distance(prop.position.xy, glm.vec2(x, y)))

    def press(self, x, y):
        return self.do(f"walk {x} {y - 1.2}; look {x} {y} 1.05; use")

    @property
    def feet(self):
        return self.player.position.z - 0.9


def visit(*rooms):
    """The player enters the first room. Elements elsewhere are left out, since they would triple the time."""
    level = sandbox()
    boxes = [next(cell.box for cell in level.of_type("cell") if cell.word == room) for room in rooms]
    kept = [
        each
        for each in level.elements
        if each.type in ("spawn", "chamber") or any(box.contains(each.pose.position, NICHE) for box in boxes)
    ]
    play, (x, y, _) = Visit(replace(level, elements=tuple(kept))), boxes[0].centre
    play.player.spawn_at(Pose(glm.vec3(math.copysign(4.85, x), y - boxes[0].half.y + 1, 0)))
    return play


@pytest.mark.parametrize(("route", "x"), [(TO_LIGHT, -4.85), (TO_MOTION, 4.85)], ids=["light", "motion"])
def test_a_wing_can_be_walked_to_its_end_from_the_spawn(route, x):
    play = Visit(sandbox()).do(f"{route}; goto {x} 76")
    assert play.player.position.y > 75 and play.world.deaths == 0


def test_it_has_every_element_but_those_that_only_a_puzzle_needs():
    others = {
        "and",
        "or",
        "delay",
        "latch",
        "exit",
        "exitgate",
        "field",
        "liquid",
        "gun",
        "portal",
        "prompt",
    }
    assert set(ELEMENT_TYPES) - {element.type for element in sandbox().elements} == others


def test_nothing_in_the_wings_runs_until_the_player_comes():
    play = Visit(sandbox()).do("wait 1")
    kinds = ("tractor", "fan", "comet", "nozzle", "lamp", "suncatcher")
    machines = [each for kind in kinds for each in sandbox().of_type(kind)]
    assert [each.key for each in machines if play.state(each.key).active] == []
    assert play.state("sentry:watch.1").awake == 0


def test_the_lens_doubles_a_cube_for_the_heavy_button():
    play = visit("lens")
    play.do(f"{TAKE_LENS}; walk -6.4 48; walk -6.4 51; walk -11.3 51.5")
    assert play.lit("lens") and not play.lit("heavy")
    play.do("look -11.4 57 1.4; fire a; size 2; look -15.6 57 2.6; fire b; look -11.2 53 0.3; use")
    play.do("look -11.4 57 1.65; goto -11.4 58; wait 0.6; look -15.6 53.5 0.2; wait 0.6; use; wait 1")
    play.do("walk -12 55.5; wait 1")
    assert play.nearest("cube", -15.6, 53.5).scale == pytest.approx(2)
    assert play.lit("heavy")


def test_a_player_of_double_size_can_walk_back_to_the_hall():
    play = visit("lens")
    play.do(f"{TAKE_LENS}; walk -6.4 48; walk -6.4 51; walk -12.2 51.5; look -11.4 57 1.4; fire a; size 2")
    play.do("look -15.6 57 2.6; fire b; walk -12.2 55; walk -11.4 55.5; goto -11.4 58")
    play.do("walk -4.85 53; walk -4.85 38.5")
    assert play.player.scale == pytest.approx(2)


@pytest.mark.parametrize(("ball_to", "cube_to", "lit"), [(-11.5, -14.5, True), (-14.5, -11.5, False)])
def test_the_two_buttons_each_want_their_own_prop(ball_to, cube_to, lit):
    play = visit("lens")
    for start, end in ((-11.5, ball_to), (-14.5, cube_to)):
        assert not play.lit("both")
        play.do(f"walk -10 47.8; walk {start} 47.8; look {start} 46.5 0.3; use; look {start} 44 1.5")
        play.do(
            f"walk {start} 45.5; walk {end} 45.5; look {end} 44 0.2; wait 0.6; use; wait 1; walk -10 45.5"
        )
    assert play.lit("both") == lit


def test_the_invisible_wall_keeps_the_player_from_the_trigger_until_it_is_switched_off():
    play = visit("lens")
    play.do("goto -10 48; walk -18 48.5; look -22 48.5 1.6; hold forward 1.5")
    assert play.player.position.x > -20 and not play.lit("niche")
    play.press(-18.5, 50.7).do("walk -19 48.5; walk -21 48.5; wait 1")
    assert play.lit("niche")


def test_a_shaft_lights_the_suncatcher_and_only_a_half_portal_the_other():
    play = visit("lens", "sun")
    play.do(f"{TAKE_LENS}; walk -4.85 48; walk -4.85 68.5; look -2 65.8 1.5; fire a; wait 0.5")
    assert not play.lit("sun")
    play.do("look -10 74 4.2; fire b; wait 1")
    assert play.lit("sun") and not play.lit("strong_sun")
    play.do("size 0.5; look -15 74 4.2; fire b; wait 1.5")
    assert play.lit("strong_sun") and not play.lit("sun")


def test_the_mirror_set_down_in_the_sun_lights_its_catcher():
    play = visit("sun")
    play.do("walk -4.85 62.5; walk -6.2 64; look -7.5 64 0.3; use; look -12 65.5 1.6; walk -3.3 65.5")
    assert not play.lit("mirror")
    play.do("look -4.9 65.5 0.2; wait 0.8; use; wait 1.5")
    assert play.lit("mirror")


def test_the_sundial_moves_the_sun_onto_its_catcher():
    play = visit("sun")
    play.do("walk -4.85 60")
    assert not play.lit("afternoon")
    play.press(-7.6, 61.2).do("wait 2.5")
    assert play.lit("afternoon")


def test_the_sentry_harms_only_beyond_the_glass_and_out_of_cover():
    play = visit("sentry")
    tour = "walk -4.85 76; walk -7.5 76; walk -7.5 80; walk -3 86.5; walk -7.4 86.5; wait 1"
    assert not any(play.state("sentry:watch.1").alert for _ in play.ticks(tour))
    play.do("walk -10.7 83; wait 3")
    assert play.world.deaths == 0
    play.do("walk -12.6 83; wait 1")
    assert play.lit("seen")
    play.do("wait 3")
    assert play.world.deaths == 1
    assert glm.distance(play.player.position.xy, glm.vec2(-4.85, 77)) < 0.1


def test_the_sentry_can_be_taken_from_behind_by_portal():
    play = visit("sentry")
    play.do("walk -4.85 80; walk -7.4 86; look -13 75 4; fire a")
    play.do("walk -4.85 81; look -2 81 1.4; fire b; goto 0 81; until grounded")
    play.do("walk -10 75.7; look -8.9 76.4 0.7; use; wait 2")
    assert play.world.moment().hands.carrying and play.world.deaths == 0


def test_the_tractor_beam_carries_the_player_and_its_switch_reverses_it():
    play = visit("machines")
    ride = "walk 15 50; look 16.5 50 1.65; until airborne forward; wait 1"
    assert play.do(ride).player.velocity.y == pytest.approx(-3, abs=0.1)
    play.do("look 10 47 1.65; until grounded forward").press(13.5, 52)
    assert play.do(ride).player.velocity.y == pytest.approx(3, abs=0.1)


def test_the_tractor_beam_reaches_the_ledge_through_portals():
    play = visit("machines")
    play.do("walk 14 50; look 18.8 55.5 0; fire b; look 16.5 42 1.5; fire a; look 16.5 50 1.65")
    play.do("until airborne forward; until crossed; wait 2; look 24 55.5 6; until grounded forward; wait 1")
    assert play.feet == pytest.approx(3.5, abs=0.05) and play.lit("ledge")


def test_the_fan_lifts_the_player_to_the_ledge():
    play = visit("machines")
    play.do("walk 14 49; look 22 49 1.65; hold forward 1; until grounded forward; walk 22 48")
    assert not play.lit("ledge")
    play.do("goto 22 50.6; wait 3; until grounded forward; hold forward 0.2; wait 1")
    assert play.feet == pytest.approx(3.5, abs=0.05) and play.lit("ledge")


def test_the_comet_passes_overhead_and_portals_bring_it_to_the_cradle():
    play = visit("machines")
    play.press(9, 54).do("; ".join(["jump; wait 0.7"] * 6))
    assert play.world.deaths == 0 and not play.lit("caught")
    play.do("look 9 42 3.4; fire a; look 12.4 42 3.4; fire b; wait 15")
    assert play.lit("caught")


def test_resin_bounces_the_player_onto_the_block():
    play = visit("paint")
    play.do("walk 4.85 65").press(8.5, 67).do("wait 3; walk 7.5 66; walk 7.5 68; walk 9 70; look 9 74 2")
    play.do("jump; wait 0.4; until grounded forward")
    assert play.feet == pytest.approx(2.4, abs=0.05)


def top_speed(play, lines):
    return max(glm.length(play.player.velocity.xy) for _ in play.ticks(lines))


def test_the_lane_of_quicksilver_triples_a_run():
    play = visit("paint")
    assert top_speed(play.do("walk 4.85 62"), "goto 20 62") == pytest.approx(12, abs=0.2)


def test_the_quicksilver_nozzle_coats_the_floor():
    play = visit("paint")
    play.do("walk 4.85 65").press(12.5, 67).do("wait 3; walk 11 66; walk 11 70")
    assert top_speed(play, "goto 14.5 70") > 6


@pytest.mark.parametrize(("wash", "height"), [(False, 3.33), (True, 0.83)])
def test_water_washes_the_resin_away(wash, height):
    play = visit("paint")
    play.do("walk 4.85 65; walk 15.5 65")
    if wash:
        play.press(16.5, 67).do("wait 3")
    play.do("walk 15.5 66; walk 15.5 68; walk 17 70")
    assert max(play.feet for _ in play.ticks("jump; wait 1")) == pytest.approx(height, abs=0.1)


def test_limewash_makes_the_metal_wall_take_a_portal():
    play = visit("paint")
    shoot = "look 24 70 1.5; fire a; wait 0.3"
    play.do(f"walk 4.85 65; walk 20.5 65.8; {shoot}")
    assert play.portal("a") is None
    play.press(20.5, 67).do(f"wait 3; {shoot}")
    assert play.portal("a").centre.x == pytest.approx(24, abs=0.05)


@pytest.mark.parametrize(
    ("x", "normal", "rise"),
    [(7, (0, -0.707, 0.707), 0.44), (11.5, (0, -1, 0), 2.5), (16, (0, 1, 0), 0)],
    ids=["tilt", "slide", "flip"],
)
def test_each_panel_carries_a_portal(x, normal, rise):
    play = visit("panels")
    play.do(f"walk 4.85 81; walk {x} 81; look {x} 86 1.55; fire a")
    before = play.portal("a").centre.z
    play.press(x + 1.4, 83).do("wait 4")
    assert play.portal("a").normal.to_list() == pytest.approx(normal, abs=0.01)
    assert play.portal("a").centre.z - before == pytest.approx(rise, abs=0.1)


def test_the_door_and_the_lift_with_their_own_meshes_move():
    play = visit("panels")
    (door,) = (each for each in sandbox().of_type("door") if each.meshes)
    assert len(door.meshes) == 2 and play.state(door.key).opened == 0
    play.do("walk 4.85 79; walk 24.4 79")
    assert play.state(door.key).opened == 1
    play.do("walk 21.5 81; walk 21.5 84.5; wait 3")
    assert play.feet == pytest.approx(3.5, abs=0.05)
    assert [each.word for each in sandbox().of_type("platform") if each.meshes] == ["dish"]
