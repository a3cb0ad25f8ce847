import math
from itertools import product

import pytest
from pyglm import glm
from pyglm.glm import vec3

from game.sim.player import depenetration
from tests.support.play import Play, near, room

FLOOR, CEILING, NORTH = (0, 0, 1), (0, 0, -1), (0, 1, 0)


def floors(spawn=(0, 0, 3), **options):
    return Play(room(spawn, **options)).open("a", (0, 0, 0), FLOOR, NORTH).open("b", (4, 0, 0), FLOOR, NORTH)


def test_walking_through_turns_velocity_and_view_and_keeps_the_stride():
    play = Play(room()).doorway().do("hold forward 1")
    for world in play.ticks("hold forward 1"):
        assert world.player.grounded
        assert glm.length(world.player.velocity) == pytest.approx(4, abs=1e-3)
        assert world.player.eye.z == pytest.approx(1.65, abs=1e-3)
    assert play.player.crossings == 1
    assert near(play.player.velocity, (-4, 0, 0))
    assert near(play.world.moment().eye.forward, (-1, 0, 0))


def test_an_unlinked_portal_is_solid():
    play = Play(room()).do("look 0 6 1.3; fire a; hold forward 3")
    assert play.player.position.y == pytest.approx(5.65, abs=1e-3)
    assert play.world.moment().portals[0].exit is None


@pytest.mark.parametrize("x", [-0.72, -0.5, 0.45, 0.6, 0.7])
@pytest.mark.parametrize("sill", [0, 0.2, 0.33])
def test_walking_in_off_centre_costs_no_time(x, sill):
    play = (
        Play(room((x, 4, 0))).open("a", (0, 6, 1.25 + sill), (0, -1, 0)).open("b", (6, 0, 1.25), (-1, 0, 0))
    )
    play.do("until crossed forward 0.62; hold forward 0.5")
    assert play.player.position.x < 4.3


def test_the_wall_beside_a_portal_is_still_a_wall():
    assert Play(room((1.0, 4, 0))).doorway().do("hold forward 2").player.crossings == 0


@pytest.mark.parametrize("exit_height", [1.25, 4])
@pytest.mark.parametrize("offset", [0, 0.3])
def test_a_ten_metre_fall_leaves_a_wall_within_one_percent_of_the_ideal_speed(exit_height, offset):
    play = Play(room((offset, offset * 2, 9.1), height=14))
    play.do(f"look 6 3 {exit_height}; fire b; look 0 0.01 0; fire a; until crossed")
    assert -play.player.velocity.x == pytest.approx(math.sqrt(2 * 15 * 10), rel=0.001)
    assert glm.length(play.player.velocity) == pytest.approx(math.sqrt(2 * 15 * 10), rel=0.001)


def test_holding_forward_takes_nothing_from_a_fling_and_adds_nothing():
    ends = []
    for keys in ("wait", "hold forward"):
        play = Play(room((0, 0, 9), height=14, half=20)).open("a", (0, 0, 0), FLOOR, NORTH)
        ends.append(
            play.open("b", (20, 0, 9), (-1, 0, 0))
            .do(f"look 0 0 0; until crossed; {keys} 0.8")
            .player.position
        )
    assert near(*ends, 1e-3)


def test_a_floor_to_ceiling_loop_runs_for_ever():
    play = Play(room()).do("look 0.1 0.3 6; fire b; look 0 0.2 0; fire a; turn 0 85; wait 5")
    before = play.player.crossings
    play.do("wait 20")
    assert play.player.crossings - before == pytest.approx(20 * 35 / 6, abs=2)
    assert play.count("land") == 0


@pytest.mark.parametrize("height", [4, 6, 12])
def test_a_player_who_walks_into_a_loop_stays_in_it_and_can_steer_out(height):
    play = Play(room(height=height)).do(f"look 2 3 0; fire a; look 2 3 {height}; fire b; goto 2 3; wait 5")
    assert play.player.velocity.z == pytest.approx(-35, abs=0.01)
    assert play.do("until grounded left 1.5").world.deaths == 0


def test_a_hundred_bounces_between_floor_portals_keep_the_height():
    play, peaks = floors(), {}
    for world in play.ticks("until crossed;" * 101):
        peaks[world.player.crossings] = max(peaks.get(world.player.crossings, 0), world.player.position.z)
    assert [peaks[bounce] for bounce in range(101)] == pytest.approx([3.9] * 101, abs=0.01)


@pytest.mark.parametrize("spawn", [(0, 0, 3), (0.2, 0.3, 3)])
def test_funnelling_does_not_end_the_bounces_of_a_player_who_looks_at_the_portal(spawn):
    play = floors(spawn).do("look 0 0 0;" + "until crossed 2;" * 40 + "until falling")
    assert near(play.player.position, (*spawn[:2], 3.9), 0.02)


@pytest.mark.parametrize("keys", ["forward", "back", "left", "right"])
def test_a_slow_entry_into_a_floor_portal_still_lands_on_the_floor(keys):
    play = floors((0, 0, 0)).do("until crossed")
    assert play.player.velocity.z == pytest.approx(6.5, abs=1e-3)
    play.do(f"until grounded {keys} 1; wait 0.5")
    assert (play.player.crossings, play.player.grounded) == (1, True)


@pytest.mark.parametrize("yaw", [0, 90, 40])
def test_walking_onto_a_floor_portal_falls_in(yaw):
    play = floors((3 * math.sin(math.radians(yaw)), -3 * math.cos(math.radians(yaw)), 0), yaw=yaw)
    assert play.do("until crossed forward 1.5").player.crossings == 1


def test_a_floor_to_wall_loop_can_be_walked_out_of():
    play = Play(room((0, 5, 1))).open("a", (0, 5.2, 0), FLOOR, (1, 0, 0)).open("b", (0, 6, 1.3), (0, -1, 0))
    play.do("wait 4; goto 0 0; goto 0 0; goto 0 0; wait 0.5")
    assert near(play.player.position, (0, 0, 0.9), 0.3)


PLACES = {
    "wall": ((0, 6, 1.25), (0, -1, 0), FLOOR),
    "floor": ((0, 3, 0), FLOOR, NORTH),
    "other wall": ((6, -3, 2), (-1, 0, 0), FLOOR),
    "other floor": ((-3, -3, 0), FLOOR, (1, 1, 0)),
    "ceiling": ((3, -3, 6), CEILING, (1, 0, 0)),
}


@pytest.mark.parametrize(("entry", "exit_"), list(product(("wall", "floor"), list(PLACES)[2:])))
def test_the_camera_never_jumps_and_rights_itself(entry, exit_):
    play = Play(room()).open("a", *PLACES[entry]).open("b", *PLACES[exit_]).do("turn 0 -25")
    face, last = play.world.gun.face("a"), play.world.moment().eye
    for world in play.ticks("until crossed forward; wait 0.3"):
        for alpha in (0.25, 0.5, 0.75, 1.0):
            moment = world.moment(alpha)
            same_side = min(
                (last, face.through @ last), key=lambda e: glm.distance(e.position, moment.eye.position)
            )
            assert glm.distance(same_side.position, moment.eye.position) < 0.05
            assert (
                min(glm.dot(same_side.forward, moment.eye.forward), glm.dot(same_side.up, moment.eye.up))
                > 0.999
            )
            assert all(p.opening.distance(moment.eye.position) >= 0 for p in moment.portals)
            assert all(p.opening.distance(moment.player.pose.position) >= -1e-5 for p in moment.portals)
            last = moment.eye
    play.world.gun.close("a")
    assert play.do("wait 0.7").world.moment().eye.right.z == pytest.approx(0, abs=1e-5)


def test_the_righting_speed_changes_the_picture_and_nothing_else():
    slow, fast = floors(), floors()
    slow.world.righting_speed = 0.3
    for play in (slow, fast):
        play.do("until crossed; hold forward 0.3; fire a")
    assert slow.world.moment().eye.up.z < fast.world.moment().eye.up.z - 0.5
    assert slow.world.state() == fast.world.state()


def test_the_body_is_in_both_places_only_while_it_is_in_the_opening():
    play = Play(room()).doorway()
    assert play.do("walk 0 4").world.moment().player.inside is None
    assert play.do("walk 0 5.9").world.moment().player.inside.exit_name == "b"


@pytest.mark.parametrize("place", ["wall", "floor"])
@pytest.mark.parametrize("moved", ["a", "b", "closed"])
def test_a_portal_that_moves_with_the_player_in_it_leaves_them_whole(place, moved):
    play = Play(room()).open("a", *PLACES[place]).open("b", *PLACES["other wall"])
    next(w for w in play.ticks("hold forward 3") if play.portal("a").distance(w.player.position) < 0.08)
    before = play.player.position
    if moved == "closed":
        play.world.gun.clear()
    else:
        play.open(moved, (-6, 0, 1.25), (1, 0, 0))
    assert depenetration.depth(play.player) < 0.005
    assert glm.distance(play.player.position, before) < 1.05
    assert play.do("wait 1; goto 0 0").world.deaths == 0


@pytest.mark.parametrize(("half", "end"), [(1.5, (4, -2.1)), (5, (0, 2.3))])
def test_a_portal_that_closes_under_something_low_leaves_the_player_where_there_is_room(half, end):
    builder = (
        room(half=12)
        .box((4 - 2 * half, -9, 1.3), (4 + 2 * half, -4 + half, 1.5))
        .box((-12, -12, 0), (12, -9, 6))
    )
    play = Play(builder).open("a", *PLACES["floor"]).open("b", (4, -4, 0), FLOOR, NORTH)
    play.do("until crossed forward").world.gun.close("b")
    assert depenetration.depth(play.player) < 0.005
    assert near(play.player.feet, (*end, 0), 0.7)


def test_what_stands_at_the_exit_stops_the_player():
    play = Play(room().box((5, -2, 0), (5.8, 2, 3))).doorway().do("hold forward 3")
    assert (play.player.crossings, round(play.player.position.y, 2)) == (0, 5.85)


def test_there_is_no_coming_out_where_one_cannot_stand():
    play = (
        Play(room().box((2, -2, 5), (6, 2, 5.5)))
        .open("a", *PLACES["wall"])
        .open("b", (4, 0, 6), CEILING, NORTH)
    )
    assert max(depenetration.depth(w.player) for w in play.ticks("hold forward 3")) < 0.005
    assert play.do("hold back 1").player.position.y < 3


@pytest.mark.parametrize(
    ("on", "aimed", "through"), [(True, True, True), (False, True, False), (True, False, False)]
)
def test_funnelling_steers_a_fall_into_the_portal_that_is_aimed_at(on, aimed, through):
    play = floors((1.2, 0, 8), height=12)
    play.do(f"funnelling {'on' if on else 'off'}; look 0 {0 if aimed else 90} 0; wait 1.2")
    assert play.player.crossings == through


def test_walking_a_light_bridge_through_a_portal():
    builder = room((0, -3, 3.05), height=9).element("@bridge", (0, -6, 3))
    play = Play(builder).open("a", (0, 6, 3.7), (0, -1, 0)).open("b", (6, -3, 5.7), (-1, 0, 0))
    play.world.player.spawn_at(play.world.checkpoint)
    assert all(w.player.grounded for w in play.do("wait 0.3").ticks("goto 0 7; hold forward 1"))
    assert near(play.player.feet, vec3(2, -3, 5), 0.1)
