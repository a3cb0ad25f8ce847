"""What passes between portals of different sizes, what may not, and how the player is told."""

import math
from itertools import product

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.geometry.opening import portal_opening
from game.geometry.pose import UP, Pose, facing
from game.level.level_builder import LevelBuilder
from game.sim.command import Command
from game.sim.events import EventKind
from game.sound.propagation import Listener
from tests.support.play import Play, near, room

SIZES = (0.5, 1, 2)
PAIRS = list(product(SIZES, SIZES))


def hall():
    return room(half=12, height=24).element("@chamber", sized_portals=True)


def start(level, feet=(0, 0, 0), scale=1.0):
    play = Play(level)
    play.player.spawn_at(Pose(vec3(*feet), scale=scale))
    return play


def put(play, colour, size, centre, normal, up=UP):
    pose = Pose(vec3(*centre), facing(vec3(*normal), vec3(*up)), size)
    play.world.gun.open(colour, portal_opening(pose), play.world.time)
    return play


def walls(play, entry, exit_):
    """A on the north wall and B on the east, both down to the floor."""
    put(play, "a", entry, (0, 12, 1.25 * entry), (0, -1, 0))
    return put(play, "b", exit_, (12, 0, 1.25 * exit_), (-1, 0, 0))


def on_floor(play, colour, size, x=0, y=0):
    return put(play, colour, size, (x, y, 0), (0, 0, 1), (0, 1, 0))


def told(play):
    misfit = play.world.moment().hands.misfit
    return misfit and (misfit.reason, misfit.body, misfit.portal)


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_player_walks_through_shot_portals_and_back_to_their_size(entry, exit_):
    play = start(hall(), (0, 9, 0), entry)
    play.do(f"size {entry}; look 0 12 {1.5 * entry}; fire a; size {exit_}; look 12 0 {1.5 * exit_}; fire b")
    play.do("goto 0 13")
    assert play.player.scale == exit_ and near(play.player.velocity, (-4 * entry, 0, 0), 0.02)
    play.do("wait 0.5; goto 13 0; hold forward 0.5")
    assert (play.player.scale, play.player.crossings, told(play)) == (entry, 2, None)
    assert play.player.feet.z == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_prop_is_resized_with_its_mass_and_offset_and_keeps_its_speed(entry, exit_):
    play = walls(start(hall().element("@ball", (0.2 * entry, 11, 1.25 * entry))), entry, exit_)
    (ball,) = play.props
    ball.launch(vec3(0, 20, 0))
    next(world for world in play.ticks("wait 1") if ball.passed)
    ratio = exit_ / entry
    assert (ball.scale, ball.mass) == (ratio, 10 * ratio**3)
    assert near((ball.position.y, *ball.velocity.xy), (0.2 * exit_, -20, 0))


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_carried_cube_is_resized_with_its_carrier(entry, exit_):
    level = hall().element("@cube", (0, 6 + 1.5 * entry, 0.3 * entry), size=entry)
    play = walls(start(level, (0, 6, 0), entry), entry, exit_)
    play.do(
        f"look 0 {6 + 1.5 * entry} {0.3 * entry}; use; look 0 12 {1.65 * entry}; goto 0 13; hold forward 0.5"
    )
    assert (play.props[0].held, play.props[0].scale, play.player.scale) == (True, exit_, exit_)


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_beams_are_resized_with_their_height_above_the_sill(entry, exit_):
    level = hall().element("@laser", (0.1, 0, 1), yaw=0).element("@bridge", (0, 2, 0.25))
    play = walls(start(level, (-5, -5, 0)), entry, exit_).do("wait 0.1")
    ratio = exit_ / entry
    far = {beam.type: beam.pose for beam in play.world.moment().beams}
    assert [far[kind].scale for kind in ("laser", "bridge")] == [ratio, ratio]
    assert near(far["laser"].position, (12, 0.1 * ratio, ratio))
    assert near(far["bridge"].position, (12, 0, 0.25 * ratio))


@pytest.mark.parametrize(
    ("entry", "exit_", "widths"), [(0.5, 1, [1, 2, 4, 4]), (1, 0.5, [1, 0.5, 0.25, 0.25])]
)
def test_a_beam_that_laps_a_pair_keeps_within_the_limits(entry, exit_, widths):
    level = room(half=4, height=9).element("@bridge", (0, 0, 4))
    play = put(start(level, (-3, 0, 0)), "a", entry, (0, 4, 4), (0, -1, 0))
    put(play, "b", exit_, (0, -4, 4), (0, 1, 0)).do("wait 0.1")
    scales = [beam.pose.scale for beam in play.world.moment().beams]
    assert scales[:4] == widths and set(scales[3:]) == {widths[3]}


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_sun_shaft_has_the_exits_size_and_the_entrys_light(entry, exit_):
    level = LevelBuilder().quad((-9, -9, 0), (9, -9, 0), (9, 9, 0), (-9, 9, 0)).element("@spawn", (0, -8, 0))
    level.box((2, -5, 4), (8, 5, 4.2)).light("sun", direction=(0, 0, -1))
    play = put(on_floor(Play(level), "a", entry, x=-5), "b", exit_, (5, 0, 4), (0, 0, -1), (0, 1, 0))
    shafts = play.world.moment().shafts
    spots = (vec3(5 + 0.75 * exit_ + past, 0, 1e-3) for past in (-0.02, 0.02))
    assert [play.world.sunlight.strength_on([spot], UP, shafts) for spot in spots] == [
        (entry / exit_) ** 2,
        0,
    ]


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_the_far_part_of_a_sounds_path_is_resized(entry, exit_):
    moment = walls(start(hall()), entry, exit_).world.moment()
    listener = Listener(Pose(vec3(0, 10, 1.25 * entry)), moment.portals)
    assert listener.hear(vec3(11, 0, 1.25 * exit_)).distance == pytest.approx(2 + entry / exit_, abs=1e-4)


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
def test_a_slow_entry_rises_out_of_a_floor_portal_and_can_land_beside_it(entry, exit_):
    play = put(start(hall(), (0, 11, 0), entry), "a", entry, (0, 12, 1.25 * entry), (0, -1, 0))
    on_floor(play, "b", exit_).do("until crossed forward=0.3")
    assert play.player.velocity.z == pytest.approx(6.5 * math.sqrt(max(exit_, 1)), abs=0.01)
    play.do("until grounded right 2")
    assert play.player.crossings == 1 and play.player.feet.z == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize(("entry", "exit_"), PAIRS)
@pytest.mark.parametrize("funnelling", [True, False])
def test_a_fall_that_would_miss_is_funnelled_in(entry, exit_, funnelling):
    play = on_floor(start(hall(), (0.75 * entry + 0.5, 0, 12), entry), "a", entry)
    put(play, "b", exit_, (12, 0, 8), (-1, 0, 0)).world.funnelling = funnelling
    play.do("look 0 0 0; wait 1.5")
    assert play.player.crossings == funnelling


def test_a_fall_is_not_funnelled_toward_a_portal_that_would_refuse_it():
    play = on_floor(start(hall(), (1.2, 0, 12), 0.25), "a", 1)
    put(play, "b", 0.5, (12, 0, 8), (-1, 0, 0)).do("look 0 0 0; until grounded")
    assert near(play.player.feet, (1.2, 0, 0))


def test_a_usual_player_drops_through_a_half_portal_in_the_floor():
    play = on_floor(start(hall(), (0.1, 0, 2)), "a", 0.5)
    put(play, "b", 2, (12, 0, 8), (-1, 0, 0)).do("wait 1")
    assert play.player.scale == 4


def test_a_loop_that_halves_ends_at_the_limit_and_says_so():
    play = on_floor(start(hall(), (0, 0, 1)), "a", 1)
    put(play, "b", 0.5, (0, 0, 24), (0, 0, -1), (0, 1, 0)).do("wait 5")
    assert (play.player.crossings, play.player.scale, play.player.grounded) == (2, 0.25, True)
    assert told(play) == ("at_smallest", "player", "a")


@pytest.mark.parametrize(
    ("scale", "entry", "exit_", "reason"),
    [
        (1, 0.5, 1, "too_large"),
        (2, 0.5, 0.5, "too_large"),  # Their centre is above it.
        (2, 1, 2, "too_large"),
        (0.25, 1, 0.5, "at_smallest"),
        (0.5, 2, 0.5, "at_smallest"),
        (0.4, 1, 0.5, "at_smallest"),
    ],
)
def test_a_player_who_does_not_fit_meets_a_wall_and_is_told_once(scale, entry, exit_, reason):
    play = walls(start(hall(), (0, 11, 0), scale), entry, exit_).do("hold forward 2")
    assert (play.player.crossings, play.player.scale) == (0, scale)
    assert play.player.position.y == pytest.approx(12 - 0.35 * scale, abs=0.01)
    assert (told(play), play.count(EventKind.MISFIT)) == ((reason, "player", "a"), 1)
    assert told(play.do("hold back 1")) and not told(play.do("wait 1.3"))


def test_walking_past_a_small_portal_says_nothing():
    play = walls(start(hall(), (-2, 11.64, 0)), 0.5, 1).do("goto 2 11.64")
    assert play.count(EventKind.MISFIT) == 0


def test_a_player_is_told_when_the_far_side_has_no_room():
    level = hall().box((3, -5, 1.5), (11, 5, 2), "metal")
    play = put(start(level, (0, 11, 0)), "a", 1, (0, 12, 1.25), (0, -1, 0))
    on_floor(play, "b", 2, x=7).do("hold forward 1")
    assert (play.player.crossings, told(play)) == (0, ("no_room", "player", "a"))


@pytest.mark.parametrize("speed", [4, 12, 34])
@pytest.mark.parametrize(
    ("kind", "scale", "entry", "exit_", "reason"),
    [
        ("cube", 1.5, 0.5, 1, "too_large"),
        ("ball", 2, 0.5, 0.5, "too_large"),
        ("cube", 0.25, 2, 1, "at_smallest"),
        ("ball", 0.3, 2, 1, "at_smallest"),
        ("ball", 2.5, 1, 2, "at_largest"),
    ],
)
def test_a_thrown_prop_that_does_not_fit_stays_and_is_named(speed, kind, scale, entry, exit_, reason):
    level = hall().element(f"@{kind}", (0, 11.2 - 0.3 * scale, 1.25 * entry + 0.1), size=scale)
    play = walls(start(level), entry, exit_).do("tick 1 -")
    play.props[0].launch(vec3(0, speed, 0))
    play.do("wait 0.5")
    assert (play.props[0].scale, play.count(EventKind.CROSS)) == (pytest.approx(scale), 0)
    assert told(play) == (reason, kind, "a")


@pytest.mark.parametrize(("scale", "entry", "reason"), [(2, 0.5, "too_large"), (0.25, 1, "at_smallest")])
def test_a_carried_prop_that_does_not_fit_is_named(scale, entry, reason):
    play = walls(start(hall().element("@cube", (0, 8, 0.3 * scale), size=scale), (0, 6.2, 0)), entry, 0.5)
    play.do(f"look 0 8 {0.3 * scale}; use; look 0 12 1.5; walk 0 10.3; look 0 12 1; wait 0.5")
    assert (told(play), play.props[0].scale) == ((reason, "cube", "a"), scale)


def test_a_prop_that_a_portal_opens_under_is_named_once_and_then_left_in_peace():
    play = start(hall().element("@cube", (0, 4, 0.6), size=2)).do("wait 1; look 12 0 2; fire b")
    play.do("size 0.5; look 0 3.6 0; fire a")
    assert told(play) == ("too_large", "cube", "a") and not told(play.do("wait 2.1"))


def test_no_number_of_trips_against_a_limit_changes_a_size():
    """A clamp would take 0.3 to 0.25 on the way in, and so to 0.5 on the way back."""
    play = walls(start(hall(), (0, 11, 0), 0.3), 1, 0.5)
    for _ in range(3):
        play.do("hold forward 1.5; hold back 0.5")
    assert play.player.scale == pytest.approx(0.3)


def test_the_practice_ball_cannot_be_recalled_past_a_limit():
    level = room(half=12).element("@chamber", sized_portals=True, practice_ball=True)
    play = walls(start(level, (0, 11.85, 0), 0.25), 1, 0.5).do("recall; hold back 1.5")
    assert (play.props[0].held, play.props[0].scale) == (True, 0.25)


def test_bodies_in_a_portal_are_put_out_when_a_new_exit_would_take_them_past_a_limit():
    level = hall().element("@cube", (0.4, 11.8, 0.1), size=0.25)
    play = walls(start(level, (0, 11.5, 0), 0.25), 1, 1)
    play.props[0].launch(vec3(0, 1.6, 0.9))
    while play.player.position.y < 11.97:
        play.world.step(Command(forward=1))
        if play.props[0].position.y > 11.96:
            play.props[0].set_motion(vec3(), vec3())
    assert play.player.mouth and play.props[0].mouth
    put(play, "b", 0.5, (12, 0, 0.7), (-1, 0, 0))
    play.props[0].launch(vec3(0, 3, 0))
    play.do("hold forward 0.5")
    assert play.count(EventKind.CROSS) == 0
    assert play.player.position.y < 11.92 and play.props[0].position.y < 11.93


def test_a_bounce_between_two_floors_of_different_sizes_gains_no_energy():
    play = on_floor(start(hall().element("@ball", (0, 0, 4)), (-8, -8, 0)), "a", 0.5)
    on_floor(play, "b", 2, x=6)
    (ball,) = play.props
    tops = {}
    for _ in play.ticks("wait 12"):
        lap = play.count(EventKind.CROSS)
        tops[lap] = max(tops.get(lap, 0), ball.position.z + glm.length2(ball.velocity) / 30)
    assert len(tops) > 7 and list(tops.values()) == pytest.approx([4] * len(tops), abs=0.1)
