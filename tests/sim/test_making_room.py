"""The player when a solid appears on them or leaves them no room, and when they come back from a death."""

from dataclasses import replace

import pytest
from pyglm import glm
from pyglm.glm import quat, vec3

from game.geometry.pose import Box, Pose
from game.level.level_builder import LevelBuilder
from game.sim import snapshot
from game.sim.player import depenetration
from game.sim.world_context import WorldContext
from tests.support.play import Play, near, room

SCALES = [0.25, 1, 4]


def corridor(scale=1.0):
    return LevelBuilder().room(vec3(-0.8, -9, 0) * scale, vec3(0.8, 9, 2.4) * scale)


def with_solid(scale, centre, half):
    play = Play(corridor(scale).element("@spawn", (0, 0, 0)))
    play.player.spawn_at(Pose(scale=scale))
    WorldContext(play.world).add_solid("solid", Box(vec3(centre) * scale, quat(), vec3(half) * scale))
    return play


def bridged():
    builder = corridor().element("@bridge on", (0, -8.9, 1.3)).element("@switch on", (0.55, 1.2, 0))
    return Play(builder.element("@spawn")).do("look 0.55 1.2 1; use; look 0 9 1.6; wait 0.5")


def test_a_bridge_that_fills_a_corridor_lets_the_player_in_it_walk():
    play = bridged()
    assert play.world.moment().beams
    assert near(play.player.feet, (0, 0, 0))
    assert near(play.do("hold back 1; wait 0.2").player.feet, (0, -4, 0), 0.1)


def test_a_save_made_inside_a_bridge_goes_on_the_same():
    play, twin = bridged(), bridged()
    twin.world = snapshot.restore(play.world.level, snapshot.take(play.world))
    assert twin.do("hold back 1").world.state() == play.do("hold back 1").world.state()
    assert twin.player.position.y < -3


@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize(
    ("centre", "half"),
    [((0, 0, 1.3), (0.6, 5, 0.03)), ((0, 0, 1), (0.03, 5, 1)), ((0, 0, 1.2), (0.8, 5, 1.2))],
    ids=["sheet", "partition", "plug"],
)
def test_they_can_walk_out_of_any_solid_and_then_it_stops_them(scale, centre, half):
    play = with_solid(scale, centre, half)
    assert play.do("hold forward 2").player.position.y > 7 * scale
    if half[0] > 0.5:
        assert play.do("hold back 2").player.position.y > 5.3 * scale
    assert depenetration.depth(play.player) <= depenetration.EMBEDDED


@pytest.mark.parametrize("scale", SCALES)
def test_where_there_is_room_they_are_moved_to_it_and_the_solid_holds(scale):
    play = with_solid(scale, (0, -0.1, 1.2), (0.8, 0.15, 1.2))
    assert play.do("hold back 1").player.position.y == pytest.approx(0.4 * scale, abs=0.01)


def test_a_cube_on_a_lift_does_not_pin_its_rider_to_the_ceiling():
    builder = room((0, 0, 0.9), height=4).element("@platform", (0, 0, 0.3), rise=1.5, pause=3)
    play = Play(builder.element("@cube", (0, 0, 0.6))).do("wait 4.5")
    assert play.props[0].position.z > 2
    assert play.do("hold forward 1").player.position.y > 2


def respawned(builder, feet):
    play = Play(builder)
    play.world.checkpoint = feet
    play.world.kill_player("fall")
    assert depenetration.depth(play.player) <= depenetration.EMBEDDED
    return play


def tunnel(roof):
    """0.6 m high, under a roof of that thickness."""
    return room((0, -4, 0)).box((-6, 0, 0.6), (6, 6, 0.6 + roof))


@pytest.mark.parametrize("roof", [0.1, 4])
def test_a_small_player_comes_back_small_in_a_tunnel(roof):
    play = Play(tunnel(roof).element("@checkpoint", (0, 5, 0), scale=(1, 1, 0.2)))
    play.player.spawn_at(Pose(vec3(0, 3.5, 0), scale=0.25))
    play.do("hold forward 1")
    play.world = snapshot.restore(play.world.level, snapshot.take(play.world))
    play.player.spawn_at(Pose(vec3(0, -4, 0)))
    play.world.kill_player("fall")
    assert play.player.scale == 0.25
    assert near(play.player.feet, (0, 5, 0))


def test_a_giant_comes_back_a_giant():
    play = Play(room(height=9).element("@checkpoint", (0, 4, 0)))
    play.player.spawn_at(Pose(scale=2))
    play.do("hold forward 0.5").world.kill_player("fall")
    assert play.player.scale == 2
    assert near(play.player.feet, (0, 4, 0))


def test_a_checkpoint_saved_without_a_size_takes_the_players_if_only_that_fits():
    play = Play(tunnel(4))
    play.player.spawn_at(Pose(vec3(0, 3, 0), scale=0.25))
    play.world.checkpoint = Pose(vec3(0, 5, 0))
    play.world.kill_player("fall")
    assert (play.player.scale, near(play.player.feet, (0, 5, 0))) == (0.25, True)


@pytest.mark.parametrize("roof", [0.1, 4])
@pytest.mark.parametrize(("y", "feet"), [(0.5, (0, -0.5, 0)), (5, (0, -4, 0))], ids=["beside", "spawn"])
def test_a_player_who_is_too_tall_comes_back_outside_the_tunnel_and_never_in_or_on_its_roof(roof, y, feet):
    play = respawned(tunnel(roof), Pose(vec3(0, y, 0)))
    assert near(play.do("wait 1").player.feet, feet, 0.8)
    assert play.player.feet.z == pytest.approx(0, abs=0.01)


@pytest.mark.parametrize("scale", SCALES)
@pytest.mark.parametrize("size", [1, 3])
def test_they_do_not_come_back_inside_a_prop(scale, size):
    builder = room((0, -4, 0), height=12).element("@cube", (0, 0, 0.3 * size), size=size)
    play = respawned(builder, Pose(scale=scale))
    cube, player = play.props[0], play.player
    nearest = Box(cube.position, cube.rotation, vec3(cube.radius)).nearest(player.position)
    spine = vec3(player.position.xy, max(nearest.z, player.feet.z + player.radius))
    assert glm.distance(spine, nearest) > player.radius - 0.005
    assert near(play.do("wait 1").props[0].position, (0, 0, 0.3 * size), 0.02)


def test_they_do_not_come_back_inside_a_bridge():
    play = respawned(corridor().element("@bridge", (0, -8.9, 1.3)).element("@spawn", (0, 8, 0)), Pose())
    assert play.player.inside == []


def test_a_spawn_that_a_bridge_fills_gives_way_to_the_end_of_its_corridor():
    builder = room(half=12).element("@bridge", (0, -11.9, 1.3)).box((-3, -12, 2.4), (3, 7, 6))
    play = respawned(builder.box((-3, -12, 0), (-0.8, 7, 2.4)).box((0.8, -12, 0), (3, 7, 2.4)), Pose())
    assert (play.player.inside, play.player.scale) == ([], 1)


def test_they_are_not_put_over_a_drop_to_make_room():
    builder = LevelBuilder().box((-0.5, -9, -1), (0.5, 9, 0)).box((-0.5, -1, 1), (0.5, 1, 5))
    play = respawned(builder.element("@spawn", (0, -8, 0)), Pose())
    assert play.do("wait 1").player.feet.z == pytest.approx(0, abs=0.01)
    assert abs(play.player.position.y) < 3


@pytest.mark.parametrize("sunk", [0, 0.2, 0.6])
def test_a_checkpoint_left_under_the_floor_still_serves(sunk):
    builder = room((0, -4, 0), tiles=4).box((-2, 1, 0), (2, 5, 1), tiles=3)
    play = respawned(builder, replace(Pose(), position=vec3(0, 3, 1 - sunk)))
    assert near(play.do("wait 1").player.feet, (0, 3, 1))
