"""Choosing a size, and where a portal of each size goes. A usual one is 1.5 by 2.5 m."""

from itertools import product
from random import Random

import pytest
from pyglm.glm import vec3

from game.errors import ScriptError
from game.geometry.pose import Pose, facing
from game.level.level_builder import LevelBuilder
from game.sim import snapshot
from game.sim.command import Command
from game.sim.events import EventKind
from game.sim.recording import Recorder
from game.sim.script import commands, parse_script
from tests.support.play import Play, near, room

SIZES = (0.5, 1, 2)
PAIRS = list(product(SIZES, SIZES))


def sized(builder=None, **settings):
    return (builder or room(height=9)).element("@chamber", sized_portals=True, **settings)


def metal_room():
    return sized(LevelBuilder().room((-8, -8, 0), (8, 8, 9), "metal").element("@spawn", (0, -5, 0)))


def with_panel(width, height, bottom=1.0):
    x, top = width / 2, bottom + height
    return metal_room().quad((-x, 6, bottom), (x, 6, bottom), (x, 6, top), (-x, 6, top))


def extent(opening):
    return 2 * opening.half_width, 2 * opening.half_height, opening.corner


@pytest.mark.parametrize(("size", "expected"), [(0.5, (0.75, 1.25, 0.25)), (2, (3, 5, 1))])
def test_the_size_is_that_of_the_next_shots_alone(size, expected):
    play = Play(sized()).do(f"look 0 6 4.5; fire a; size {size}; look 6 0 4.5; fire b; size 1")
    assert (extent(play.portal("a")), extent(play.portal("b"))) == ((1.5, 2.5, 0.5), expected)
    assert play.world.state()["portals"]["b"]["scale"] == size


@pytest.mark.parametrize("builder", [room, lambda: sized(gun="none")])
def test_a_script_cannot_choose_what_hands_could_not(builder):
    play = Play(builder()).do("size 2; tick 3 smaller")
    assert (play.world.gun.size, play.count(EventKind.SIZE_CHOSEN)) == (1, 0)


def test_the_wheel_goes_a_step_a_tick_and_stops_at_each_end():
    play = Play(sized())
    sizes = [world.gun.size for world in play.ticks("tick 2 larger; size 0.5; size 0.5; tick 1 smaller")]
    assert sizes == [2, 2, 1, 0.5, 0.5, 0.5]
    assert play.count(EventKind.SIZE_CHOSEN) == 3


@pytest.mark.parametrize("line", ["size 3", "size 0", "size nan", "size half", "size", "size 1 2"])
def test_any_other_size_is_an_error_that_names_the_line_and_the_sizes(line):
    with pytest.raises(ScriptError, match=r"mine, line 2: .*0\.5.*1.*2"):
        parse_script(f"jump\n{line}", "mine")


def test_a_recording_keeps_the_sizes():
    play, recorder = Play(sized()), Recorder()
    script = "size 2; look 0 6 2.6; fire a; size 0.5; look 6 0 0.7; fire b; goto 0 7; wait 0.2"
    for command in commands(parse_script(script.replace(";", "\n")), play.world):
        recorder.add(command)
        play.world.step(command)
    again = Play(play.world.level).do(recorder.text())
    assert again.world.state() == play.world.state() and again.player.scale == 0.25


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize(("narrower", "lower"), [(0, 0), (0.02, 0), (0, 0.02)])
def test_it_fits_a_panel_of_just_its_size_and_no_smaller(size, narrower, lower):
    play = Play(with_panel(1.5 * size - narrower, 2.5 * size - lower))
    play.do(f"size {size}; look {0.6 * size} 6 {1 + 0.2 * size}")
    offered, opening = play.world.aim(), play.do("fire a").portal("a")
    if narrower or lower:
        assert (offered, opening) == (False, None)
    else:
        assert offered and near(opening.centre, (0, 6, 1 + 1.25 * size), 0.003)


@pytest.mark.parametrize("size", SIZES)
def test_it_is_nudged_out_of_a_corner_by_its_own_half_size(size):
    play = Play(sized()).do(f"size {size}; look 5.9 6 8.9; fire a")
    assert near(play.portal("a").centre, (6 - 0.75 * size, 6, 9 - 1.25 * size), 0.003)


@pytest.mark.parametrize("size", SIZES)
def test_on_a_floor_it_turns_square_to_a_panel_of_its_size(size):
    x, y = 0.76 * size, 1.26 * size
    level = metal_room().quad((3 - x, -y, 0.01), (3 + x, -y, 0.01), (3 + x, y, 0.01), (3 - x, y, 0.01))
    opening = Play(level).do(f"size {size}; look 3 0 0; fire a").portal("a")
    assert near(opening.centre, (3, 0, 0.01), 0.03) and near(opening.up, (0, 1, 0))


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize(("aimed", "settled"), [(0.7, None), (0.8, 0.8)])
def test_a_low_sill_comes_down_to_where_the_smallest_player_steps(size, aimed, settled):
    play = Play(sized()).do(f"size {size}; look 0 6 {(1.25 + aimed) * size}; fire a")
    sill = play.portal("a").centre.z - 1.25 * size
    assert sill == pytest.approx(settled * size if settled else 0.05, abs=0.003)


@pytest.mark.parametrize(("first", "second"), PAIRS)
def test_a_shot_at_the_other_portal_opens_just_beside_it(first, second):
    play = Play(sized()).do(f"size {first}; look 0 6 4.5; fire a; size {second}; look 0.1 6 4.5; fire b")
    assert near(play.portal("b").centre, (0.75 * (first + second) + 0.03, 6, 4.5), 0.004)


def test_a_small_portal_that_steps_far_aside_still_sees_the_edges_there():
    """Beside the double portal there is 0.6 m of panel above, and 0.3 m on the other three sides."""
    play = Play(with_panel(3.6, 5.9)).do("size 2; look 0 6 3.8; fire a; size 0.5; look 0 6 1.4")
    assert play.world.portals_offered() == {"a"} and play.do("fire b").portal("b") is None


@pytest.mark.parametrize("size", SIZES)
def test_it_stays_on_the_near_side_of_a_field(size):
    level = sized().element("@field", (2, 0, 0), yaw=90, scale=(6, 1, 3.6))
    play = Play(level).do(f"wait 0.1; size {size}; look 1.8 6 4; fire a; wait 0.1")
    assert 1.9 < play.portal("a").centre.x + 0.75 * size <= 2


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize(("share", "stays"), [(0.8, False), (1.3, True)])
def test_a_field_that_comes_on_closes_only_a_portal_that_it_crosses(size, share, stays):
    level = sized().element("@not on", (0, 0, 8), inputs="never").element("@delay late", inputs="on")
    level.element("@field late", (0.75 * size * share, 0, 0), yaw=90, scale=(6, 1, 3.6))
    play = Play(level.element("@button never", (-5, -5, 0)))
    play.player.spawn_at(Pose(vec3(-2, 0, 0)))
    assert play.do(f"size {size}; look 0 6 4; fire a").portal("a")
    assert bool(play.do("wait 1.5").portal("a")) == stays


def test_the_crosshair_tells_the_truth_and_the_two_never_overlap():
    level = with_panel(5, 6, 0.3).quad((4, 6, 1), (5, 6, 1), (5, 6, 2.5), (4, 6, 2.5))
    level.box((1.5, 5.8, 4), (1.7, 6, 4.2), "metal")
    play, random, outcomes = Play(level), Random(3), set()
    gun, eye = play.world.gun, play.player.eye
    for _ in range(250):
        gun.size, colour = random.choice(SIZES), random.choice("ab")
        aim = Pose(eye, facing(vec3(random.uniform(-2.6, 5), 6, random.uniform(0.3, 6.3)) - eye))
        offered, before = colour in set(gun.would_open(aim, vec3(0, 1, 0))), gun.portals_shot
        gun.fire(colour, aim, vec3(0, 1, 0), 0.0)
        assert offered == (gun.portals_shot > before)
        outcomes.add((gun.size, offered))
        if (a := play.portal("a")) and (b := play.portal("b")):
            across, _, up = a.centre - b.centre
            assert abs(across) > a.half_width + b.half_width or abs(up) > a.half_height + b.half_height
    assert len(outcomes) == 6


def test_a_level_can_place_a_portal_of_any_size_and_it_closes_one_that_it_covers():
    level = sized().element("@portal go", (0, 5.9, 4), yaw=180, size="double")
    play = Play(level.element("@switch go", (0, -1.5, 0))).do("size 0.5; look 0.4 6 4.6; fire a")
    play.do("look 0 -1.5 1; use; wait 0.1")
    assert (play.portal("a"), extent(play.portal("b"))) == (None, (3, 5, 1))


def shot_pair(level):
    return Play(level).do("walk 0 1; size 2; look 0 6 4; fire a; size 0.5; look 6 0 4; fire b")


def sizes_in(world):
    return world.gun.sized, world.gun.size, [extent(world.gun.face(colour).opening) for colour in "ab"]


KEPT = (True, 0.5, [(3, 5, 1), (0.75, 1.25, 0.25)])


@pytest.mark.parametrize("give", [sized, lambda level: level.element("@lens", (0, 1.5, 0))])
def test_a_save_a_migration_and_a_new_export_keep_the_sizes(give):
    world = shot_pair(give(room(height=9))).world
    saved, moved = snapshot.take(world), give(room(height=9, half=6.1)).level()
    worlds = snapshot.restore(world.level, saved), snapshot.migrate(moved, saved).world
    for each in (*worlds, snapshot.carry_over(world, moved)):
        assert sizes_in(each) == KEPT
        assert each.gun.face("a").through.scale == 0.25
        assert each.gun.face("a").centre.y == pytest.approx(6 if each.level is world.level else 6.1)


def test_a_changed_setting_reaches_an_old_save_and_a_new_export():
    plain, with_sizes = room(height=9).level(), sized().level()
    assert plain.digest != with_sizes.digest
    assert snapshot.migrate(with_sizes, snapshot.take(Play(plain).world)).world.gun.sized
    gun = snapshot.carry_over(shot_pair(with_sizes).world, plain).gun
    assert (gun.sized, gun.size) == (False, 1)


def test_a_size_can_be_chosen_and_shot_in_one_tick():
    play = Play(sized()).do("look 0 6 4")
    play.world.step(Command(fire_a=True, larger=True))
    assert extent(play.portal("a")) == (3, 5, 1)
